import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Theme } from '@csszyx/core';
import type { ThemeToken } from './authority/authority';
import { sortByOrder } from './authority/class-order';
import { createCanonicalizer } from './canonical';
import { deriveTheme, listTokens } from './derive-theme';
import { findInstallation, type Installation, type Loaders, type RawSystem } from './installation';
import { readText } from './read-text';
import { resolveStylesheet, type Resolvers } from './resolve';

/** What one entry stylesheet makes of Tailwind. Answers are cached: load anew after an edit. */
export interface DesignSystem {
  /** The entry stylesheet. */
  readonly path: string;
  readonly theme: Theme;
  /** The variants and breakpoints that the project adds, sorted. */
  readonly ownVariants: readonly string[];
  /** Whether `cssOf` gives anything, without the cost of printing it. */
  hasCss(className: string): boolean;
  cssOf(className: string): string | undefined;
  /** Whether `root` starts any utility: `bg`, `flex`. */
  hasUtility(root: string): boolean;
  /** Every class that Tailwind can list, unprefixed. The first call takes about 0.3 s. */
  listClasses(): readonly string[];
  listVariants(): readonly string[];
  listTokens(): readonly ThemeToken[];
  /** Those that have CSS, in the stylesheet's order. */
  inStylesheetOrder(classes: readonly string[]): string[];
  /**
   * Tailwind's own choice of spelling, given the pixels in one `rem`. The first calls take a second.
   * A Tailwind too old to have an opinion gives the class back.
   */
  canonicalize(className: string, rootFontSize: number): string;
  /** The theme variables, with their prefix, that a pattern such as `--color-*` stands for. */
  variablesMatching(pattern: string): string[];
  /** The value of a theme variable, which is named with its prefix. */
  valueOfVariable(name: string): string | undefined;
  /** The classes that Tailwind's scanner would not find in a file that lists them. */
  missedByScanner(classes: readonly string[]): string[];
}

export interface LoadOptions {
  /** The project's folder, whose own Tailwind is used. */
  readonly root: string;
  readonly resolvers?: Resolvers;
  /** The stylesheet's text, if it is not that of the file. */
  readonly css?: string;
  /** Called with each file that is read, the entry included, even if loading then fails. */
  readonly onDependency?: (path: string) => void;
}

/** Loads an entry stylesheet. Rejects with Tailwind's own error if Tailwind cannot. */
export async function loadDesignSystem(path: string, options: LoadOptions): Promise<DesignSystem> {
  options.onDependency?.(path);
  const installation = await findInstallation(options.root);
  return wrap(path, await loadWith(installation.loadSystem, path, options), installation);
}

/** Hands a stylesheet to one of Tailwind's functions, with the means to follow its imports. */
export async function loadWith<Loaded>(
  load: (css: string, loaders: Loaders) => Promise<Loaded>,
  path: string,
  { root, css, resolvers = {}, onDependency }: LoadOptions,
): Promise<Loaded> {
  const installation = await findInstallation(root);
  const modules: string[] = [];
  try {
    return await load(css ?? readText(path).text, {
      base: dirname(path),
      async loadStylesheet(specifier, folder) {
        const file = await resolveStylesheet(specifier, folder, resolvers);
        if (!file) throw new Error(`Could not resolve '${specifier}'`);
        onDependency?.(file);
        return { path: file, base: dirname(file), content: readText(file).text };
      },
      loadModule(specifier, folder) {
        const onModule = (file: string): void => {
          modules.push(file);
          onDependency?.(file);
        };
        return installation.loadModule(specifier, folder, onModule, resolvers.module);
      },
    });
  } finally {
    // Otherwise the next load would get a CommonJS config or plugin as it is now.
    const { cache } = createRequire(path);
    for (const file of modules) Reflect.deleteProperty(cache, file);
  }
}

/** The system of a project with no stylesheet. Its `path` is Tailwind's own `index.css`. */
export async function loadStockSystem(root: string): Promise<DesignSystem> {
  const installation = await findInstallation(root);
  return wrap(join(installation.folder, 'index.css'), installation.stock, installation);
}

function wrap(path: string, raw: RawSystem, { stock, Scanner }: Installation): DesignSystem {
  const verdicts = new Map<string, boolean>();
  const css = new Map<string, string | undefined>();
  let classes: string[] | undefined;
  let variants: string[] | undefined;
  let variables: Map<string, { value: string }> | undefined;
  let tokens: ThemeToken[] | undefined;

  return {
    path,
    theme: deriveTheme(raw, stock),
    ownVariants: [...raw.variants.keys()]
      .filter((name) => !stock.variants.has(name))
      .flatMap((name) => [name, ...raw.variants.getCompletions(name).map((v) => `${name}-${v}`)])
      .sort(),

    hasCss(className) {
      let verdict = verdicts.get(className);
      if (verdict === undefined) {
        verdict =
          !raw.invalidCandidates.has(className) &&
          raw.parseCandidate(className).some((parsed) => raw.compileAstNodes(parsed).length > 0);
        verdicts.set(className, verdict);
      }
      return verdict;
    },

    cssOf(className) {
      if (!css.has(className)) css.set(className, raw.candidatesToCss([className])[0] ?? undefined);
      return css.get(className);
    },

    hasUtility: (root) =>
      raw.utilities.has(root, 'static') || raw.utilities.has(root, 'functional'),

    listClasses: () => (classes ??= raw.getClassList().map(([name]) => name)),

    listVariants: () =>
      (variants ??= raw
        .getVariants()
        .flatMap(({ name, values, hasDash }) => [
          name,
          ...values.map((value) => `${name}${hasDash ? '-' : ''}${value}`),
        ])),

    listTokens: () => (tokens ??= listTokens(raw, stock)),

    inStylesheetOrder: (list) => sortByOrder(raw.getClassOrder([...new Set(list)])),

    canonicalize: createCanonicalizer(raw),

    variablesMatching(pattern) {
      const { prefix } = raw.theme;
      const wanted = prefix ? pattern.replace('--', `--${prefix}-`) : pattern;
      return [...raw.theme.entries()]
        .map(([name]) => name)
        .filter((name) =>
          wanted.endsWith('*') ? name.startsWith(wanted.slice(0, -1)) : name === wanted,
        );
    },

    valueOfVariable: (name) => (variables ??= new Map(raw.theme.entries())).get(name)?.value,

    missedByScanner(list) {
      const content = `${list.join('\n')}\n`;
      const found = new Set(new Scanner({}).scanFiles([{ content, extension: 'txt' }]));
      return list.filter((className) => !found.has(className));
    },
  };
}
