import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Theme } from '@csszyx/core';
import type { ThemeToken } from './authority/authority';
import { findInstallation, type Loaders } from './installation';
import { readText } from './read-text';
import { resolveStylesheet, type Resolvers } from './resolve';
import { wrapSystem } from './wrap-system';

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
  return wrapSystem(path, await loadWith(installation.loadSystem, path, options), installation);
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
  const raw = await installation.loadWholeStock();
  return wrapSystem(join(installation.folder, 'index.css'), raw, installation);
}
