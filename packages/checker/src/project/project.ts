import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { flavorOfImportSource, type JsxFlavor } from '@csszyx/compiler/syntax';
import type { SourceFile } from '@csszyx/core';
import {
  findUp,
  isInside,
  jsxImportSourceOf,
  loadStockSystem,
  nearestEntries,
} from '@csszyx/tailwind';
import { authorityOf } from '@csszyx/tailwind/authority';
import picomatch from 'picomatch';
import { declaredRange } from '../disk/manifest';
import { loadsTailwind3 } from '../disk/old-tailwind';
import { isFolder, nameFrom, realPathOf } from '../disk/paths';
import { createStylesheetResolvers } from '../disk/stylesheet-resolvers';
import { CheckFailure } from '../result';
import type { Settings } from '../settings';
import { createFactsReader } from './file-facts';
import { STYLESHEET } from './listing';
import { loadEntry, type Entry } from './load-entry';
import { createPackages, type Candidates } from './packages';
import { entryOfPage } from './page-entry';
import { collectPlainCss, joinPlainCss, type PlainCss } from './plain-css';
import { createStyles, type Styles } from './styles';
import { watchedBy, type Inputs, type Watched } from './watched';

interface Judges {
  /** Those that are equally near, the shallowest first. None if no Tailwind was found. */
  readonly judges: readonly Styles[];
  readonly plain: PlainCss;
  /** Whether the package depends on Tailwind, or the page loads it. */
  readonly asksForTailwind: boolean;
  readonly jsx: JsxFlavor | undefined;
  readonly dependencies: readonly string[];
}

/** All that one file is judged by. */
export interface Setup extends Judges {
  /** The other entries of the judges' packages, less those that fail to load. */
  readonly loadFarther: () => Promise<Entry[]>;
}

/** Each keystroke in a page's `<style>` makes another. */
const KEPT_PAGE_ENTRIES = 16;

/** Tells what judges each file. It rejects with a `CheckFailure` if that fails to load. */
export function createProject(settings: Settings): (file: SourceFile) => Promise<Setup> {
  const { cssFiles, excludePatterns } = settings;
  const cwd = realPathOf(settings.root);
  const resolvers = createStylesheetResolvers();
  const factsOf = createFactsReader();
  const excludes = picomatch([...excludePatterns], { dot: true });
  const isExcluded = (path: string): boolean => excludes(nameFrom(cwd, path)) || excludes(path);
  const { listingOf, candidatesOf } = createPackages({ cwd, resolvers, isExcluded });
  const stylesheetNames = watchedBy(async (root, { use }) =>
    (await use(listingOf(root))).stylesheets.join('\0'),
  );
  const entryAt = watchedBy(async (path, inputs) => {
    // A Tailwind 3 config takes the layers of every stylesheet near it.
    if (!STYLESHEET.test(path)) await inputs.use(stylesheetNames(packageOf(path)));
    return loadEntry(path, { cwd, resolvers, inputs });
  });

  const pageEntryAt = watchedBy((key, inputs) => {
    const [path = '', ...css] = key.split('\0');
    return loadEntry(path, { cwd, resolvers, inputs, css: css.join('') });
  }, KEPT_PAGE_ENTRIES);

  function packageOf(path: string): string {
    const folder = dirname(path);
    return findUp('package.json', folder) ?? (isInside(cwd, path) ? cwd : folder);
  }

  function collect(paths: readonly string[], { watch }: Inputs): Promise<PlainCss> {
    // What a stylesheet imports is part of it, even from `node_modules`.
    const isSkipped = (path: string): boolean => !path.includes('node_modules') && isExcluded(path);
    return collectPlainCss(paths, { factsOf, isExcluded: isSkipped, resolvers, watch });
  }

  function plainIn(kind: 'stylesheets' | 'sources'): (root: string) => Watched<PlainCss> {
    return watchedBy(async (root, inputs) => {
      const listing = await inputs.use(listingOf(root));
      const paths = listing[kind].filter((path) => !isExcluded(path));
      return collect(paths, inputs);
    });
  }
  // Apart, so that a few stylesheets are looked at for every file, however many scripts there are.
  const plainInPackage = [plainIn('stylesheets'), plainIn('sources')];

  const plainInGlobs = watchedBy(async (root, inputs) => {
    await inputs.use(listingOf(root));
    const { default: glob } = await import('fast-glob');
    const namesPackage = cssFiles?.some((pattern) => pattern.includes('node_modules'));
    const ignore = [...excludePatterns, ...(namesPackage ? [] : ['**/node_modules/**'])];
    const options = { cwd, ignore, absolute: true, suppressErrors: true };
    return collect(glob.sync([...(cssFiles ?? [])], options).sort(), inputs);
  });

  const judgesOf = watchedBy(async (key, inputs): Promise<Judges | CheckFailure> => {
    const [root = '', ...paths] = key.split('\0');
    const entries: Entry[] = [];
    for (const path of paths) {
      const entry = await inputs.use(entryAt(path));
      if (entry instanceof CheckFailure) return entry;
      entries.push(entry);
    }
    if (entries.length === 0 && settings.assumesTailwind) {
      entries.push({ authority: authorityOf(await loadStockSystem(root)), dependencies: [] });
    }

    const parts = [
      await collect(
        paths.filter((path) => STYLESHEET.test(path)),
        inputs,
      ),
    ];
    for (const home of new Set([root, ...paths.map(packageOf)])) {
      for (const plainOf of cssFiles ? [plainInGlobs] : plainInPackage) {
        parts.push(await inputs.use(plainOf(home)));
      }
    }
    const plain = joinPlainCss(parts);
    const judges = entries.map((entry) => createStyles(entry, plain));
    const jsx = flavorOfImportSource(jsxImportSourceOf(root));
    const asksForTailwind = declaredRange('tailwindcss', root) !== undefined;
    const read = [...judges.flatMap(({ dependencies }) => dependencies), ...plain.files];
    return { judges, plain, asksForTailwind, jsx, dependencies: [...new Set(read)] };
  });

  async function candidatesFor(root: string): Promise<Candidates> {
    if (settings.entries.length === 0) return candidatesOf(root)();
    const paths = settings.entries.map(realPathOf);
    // A name that is wrong must not go unseen because another entry is nearer.
    const missing = paths.filter((path) => !existsSync(path));
    return { paths: missing.length > 0 ? missing : paths, areAllNear: false };
  }

  return async (file) => {
    const real = realPathOf(resolve(settings.root, file.filename));
    const path = isFolder(real) ? join(real, 'index') : real;
    const root = packageOf(path);
    const { paths, areAllNear } = await candidatesFor(root);
    const near = areAllNear ? paths : nearestPaths(path, paths);
    const judges = await judgesOf([root, ...near].join('\0'))();
    if (judges instanceof CheckFailure) throw judges;

    const css = settings.entries.length > 0 ? undefined : entryOfPage(file, near.length > 0);
    if (css !== undefined) {
      // The pages of a site mostly have the same stylesheet, so only a failure is loaded for each.
      const shared = await pageEntryAt(`${dirname(path)}/page.css\0${css}`)();
      const entry =
        shared instanceof CheckFailure ? await pageEntryAt(`${path}\0${css}`)() : shared;
      if (entry instanceof CheckFailure) throw entry;
      return {
        ...judges,
        judges: [createStyles(entry, judges.plain)],
        loadFarther: () => Promise.resolve([]),
      };
    }

    async function loadFarther(): Promise<Entry[]> {
      const homes = near.map(packageOf);
      const others = paths.filter((to) => !near.includes(to) && homes.includes(packageOf(to)));
      const entries = await Promise.all(others.map((other) => entryAt(other)()));
      return entries.flatMap((entry) => (entry instanceof CheckFailure ? [] : entry));
    }
    const asksForTailwind = judges.asksForTailwind || loadsTailwind3(file.source);
    return { ...judges, asksForTailwind, loadFarther };
  };
}

function nearestPaths(file: string, paths: readonly string[]): string[] {
  const entries = paths.map((path) => ({ path }));
  return nearestEntries(file, entries).map(({ path }) => path);
}
