import type { DynamicProject } from '@csszyx/core';
import type { Page } from '../page/read-page';
import { isMarker, replaceClasses } from '../selectors';
import { startBuild, type Build } from './build';
import { printRules, type Rule } from './rules';
import { selectDefinitions, selectStyles } from './select';

export interface Generated {
  /** For one sheet that follows the page's own. It depends on no earlier call. */
  readonly css: string;
  readonly rejected: string[];
}

export interface Generator {
  /** With no `page`, it goes by what the build knew. */
  generate(classes: readonly string[], page?: Page): Promise<Generated>;
}

// How much a compiler may hold for earlier calls before a new one takes its place. It sorts and
// prints all of that again for each class that is new.
const SPARE_CLASSES = 2000;
const SPARE_CHARACTERS = 2e6;

export async function createGenerator(project: DynamicProject): Promise<Generator> {
  const shortNames = new Map(Object.entries(project.renamed));
  const longNames = new Map([...shortNames].map(([long, short]) => [short, long]));
  const built = new Set(project.built);
  const known = [...project.built, ...project.found, ...shortNames.keys()];
  let current = Promise.resolve(await startBuild(project));

  /** The classes whose rules the page has, by their long names. */
  function classesOn(page: Page | undefined): Set<string> {
    const read = Array.from(page?.utilities ?? [], (name) => longNames.get(name) ?? name);
    const isComplete = page && !page.isPartial && read.length > 0;
    return new Set(isComplete ? read : [...read, ...known]);
  }

  async function buildFor(classCount: number): Promise<Build> {
    const used = current;
    const { load } = await used;
    const isFull = load.classes > classCount + SPARE_CLASSES || load.characters > SPARE_CHARACTERS;
    if (isFull && used === current) current = startBuild(project);
    return current;
  }

  /** An element may carry a mangled class under either name. */
  function withShortNames(rule: Rule): Rule {
    const spell = (ownersAs: 'long' | 'short'): string =>
      replaceClasses(rule.head, (name, text) => {
        const short = shortNames.get(name);
        if (!short) return text;
        if (!rule.owners.includes(name)) return `:is(${text},.${short})`;
        return ownersAs === 'short' ? `.${short}` : text;
      });
    return { ...rule, head: [...new Set([spell('long'), spell('short')])].join() };
  }

  return {
    async generate(classes, page) {
      const lacking = new Set(classes.filter((name) => !(page?.utilities ?? built).has(name)));
      if (lacking.size === 0) return { css: '', rejected: [] };
      const onPage = classesOn(page);
      const build = await buildFor(lacking.size + onPage.size);
      const rules = build.rulesWith([...lacking, ...onPage]);

      const isNew = (rule: Rule): boolean =>
        rule.owners.some((name) => lacking.has(name)) && !build.isOwn(rule);
      const styles = selectStyles(rules, {
        isNew,
        isOnPage: (rule) => rule.owners.some((name) => onPage.has(name)) || build.isOwn(rule),
      });
      const added = rules.filter(isNew);
      const definitions = selectDefinitions(rules, added).filter((rule) =>
        page && !page.isPartial ? !page.definitions.has(rule.defines ?? '') : !build.isOwn(rule),
      );

      const styled = new Set(added.flatMap(({ owners }) => owners));
      const isKnown = (name: string): boolean =>
        styled.has(name) || isMarker(name) || build.selects(name) || !!page?.named.has(name);
      const css = printRules([...definitions.map(asDefault), ...styles.map(withShortNames)]);
      return {
        css: css && build.layerOrder + css,
        rejected: [...lacking].filter((name) => !isKnown(name)),
      };
    },
  };
}

/** In a layer of its own, a variable gives way to any value that the page sets for it. */
function asDefault(rule: Rule): Rule {
  return rule.defines?.startsWith('--') ? { ...rule, path: [...rule.path, '@layer'] } : rule;
}
