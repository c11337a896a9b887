import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Theme } from '@csszyx/core';
import {
  findEntries,
  loadDesignSystem,
  reachesTailwind,
  readText,
  themeWithPlainClasses,
  versionOf,
  type DesignSystem,
} from '@csszyx/tailwind';
import type { Host } from './host';
import { pathOf } from './paths';

/** A stylesheet that Tailwind writes its utilities into. */
export interface Entry {
  readonly path: string;
  readonly source: string;
  /** Missing if it failed to load. */
  readonly system?: DesignSystem;
  /** Why it failed to load. */
  readonly failure?: string;
  /** The last that loaded. It is one object for as long as it is the same. */
  readonly theme: Theme | undefined;
  /** The files that it was loaded from, each with a mark of its version. */
  readonly dependencies: ReadonlyMap<string, string>;
}

interface LoadEntriesOptions {
  /** The `css` option. If it is empty, the entries are found among `stylesheets`. */
  readonly named: readonly string[];
  readonly stylesheets: ReadonlySet<string>;
  /** Those that are still current are given back as they are. */
  readonly previous: readonly Entry[];
}

export async function loadEntries(
  host: Host,
  { named, stylesheets, previous }: LoadEntriesOptions,
): Promise<Entry[]> {
  const paths =
    named.length > 0
      ? await Promise.all(named.map((name) => locate(name, host)))
      : await findEntries(stylesheets, host.resolvers);
  const texts = [...stylesheets].filter(existsSync).map((path) => readText(path).text);
  return Promise.all(
    paths.map(async (path) => {
      const old = previous.find((entry) => entry.path === path);
      const entry = old && isCurrent(old) ? old : await loadEntry(path, host);
      const theme = entry.system && themeWithPlainClasses(entry.system, texts);
      return {
        ...entry,
        theme: !theme || isDeepStrictEqual(theme, old?.theme) ? old?.theme : theme,
      };
    }),
  );
}

async function locate(name: string, { root, resolvers }: Host): Promise<string> {
  return pathOf((await resolvers.stylesheet?.(name, root)) ?? resolve(root, name));
}

function isCurrent({ system, dependencies }: Entry): boolean {
  return !!system && [...dependencies].every(([path, version]) => versionOf(path) === version);
}

async function loadEntry(path: string, { root, resolvers }: Host): Promise<Omit<Entry, 'theme'>> {
  const dependencies = new Map([[path, versionOf(path)]]);
  const onDependency = (file: string): void => void dependencies.set(file, versionOf(file));
  let source = '';
  try {
    if (!existsSync(path)) throw new Error('there is no such file');
    source = readText(path).text;
    const system = await loadDesignSystem(path, { root, resolvers, onDependency });
    if (!(await reachesTailwind(path, source, resolvers))) {
      throw new Error('it does not import Tailwind');
    }
    return { path, source, system, dependencies };
  } catch (error) {
    const failure = error instanceof Error ? error.message : String(error);
    return { path, source, failure, dependencies };
  }
}
