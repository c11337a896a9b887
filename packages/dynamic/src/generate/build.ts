import type { PortableStylesheet } from '@csszyx/core';
import { classesIn } from '../selectors';
import { compileStylesheet } from './compile';
import { isSelfContained } from './css-text';
import { layerOrderOf, rulesOf, type Rule } from './rules';

/** One Tailwind compiler, which never forgets a class that it is given. */
export interface Build {
  /** How many classes it holds, and about how many characters they have. */
  readonly load: { classes: number; characters: number };
  readonly layerOrder: string;
  /** Whether the stylesheet has a rule even with no class given: one written by hand, say. */
  isOwn(rule: Rule): boolean;
  /** Whether such a rule selects the class. */
  selects(className: string): boolean;
  /** The rules for these classes and all earlier ones, in Tailwind's order. */
  rulesWith(classes: Iterable<string>): readonly Rule[];
}

const keyOf = ({ path, head, body }: Rule): string => [...path, head, body].join('{');

export async function startBuild(stylesheet: PortableStylesheet): Promise<Build> {
  const compiler = await compileStylesheet(stylesheet);
  let css = compiler.build([]);
  let rules = rulesOf(css);
  const own = new Set(rules.map(keyOf));
  const selected = new Set(rules.flatMap(({ head }) => classesIn(head)));
  const given = new Set<string>();
  const load = { classes: 0, characters: 0 };

  return {
    load,
    layerOrder: layerOrderOf(css),
    isOwn: (rule) => own.has(keyOf(rule)),
    selects: (className) => selected.has(className),
    rulesWith(classes) {
      const added: string[] = [];
      for (const name of classes) {
        if (given.has(name)) continue;
        given.add(name);
        load.classes++;
        load.characters += name.length;
        if (isSelfContained(name)) added.push(name);
      }
      try {
        const next = added.length > 0 ? compiler.build(added) : css;
        if (next !== css) rules = rulesOf((css = next));
      } catch (error) {
        // It would throw for every later call too, so it is made to count as full.
        load.characters = Infinity;
        throw error;
      }
      return rules;
    },
  };
}
