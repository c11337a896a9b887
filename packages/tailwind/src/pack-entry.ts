import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import type { PortableStylesheet } from '@csszyx/core';
import { loadWith, type LoadOptions } from './design-system';
import { findInstallation, type Loaders } from './installation';
import { readText } from './read-text';
import { resolvePackage, resolveScript } from './resolve';
import { withoutComments } from './without-comments';

/** A `@plugin` or a `@config`. */
export interface PackedModule {
  /** Its key in the `modules` of a portable stylesheet. */
  readonly key: string;
  readonly file: string;
  /** Its name, if that gives the same file from the project's root. */
  readonly packageName: string | undefined;
  /** A module of Node that it imports, and that keeps it out of a browser. */
  readonly builtin: string | undefined;
}

export interface PackedEntry extends Omit<PortableStylesheet, 'modules'> {
  readonly modules: readonly PackedModule[];
  /** The words that Tailwind's own scan tries as classes. */
  readonly candidates: readonly string[];
}

interface PackOptions extends LoadOptions {
  readonly skippedFolders: readonly string[];
}

const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"]+)['"]/g;

/** Gathers all that an entry stylesheet loads. The result's text holds no path and no comment. */
export async function packEntry(path: string, options: PackOptions): Promise<PackedEntry> {
  const { root, skippedFolders } = options;
  const { compile, Scanner } = await findInstallation(root);
  const imports: Record<string, PortableStylesheet['imports'][string]> = {};
  const modules: PackedModule[] = [];

  // Tailwind loads imports side by side, so a folder is named for its place and not for its turn.
  const bases = new Map([[dirname(path), '0']]);
  const keyOf = (folder: string, specifier: string): string => `${bases.get(folder)} ${specifier}`;
  const loads: { folder: string; specifier: string; base: string; content: string }[] = [];
  const moduleLoads: { folder: string; specifier: string; file: string }[] = [];

  const recording = (css: string, loaders: Loaders): ReturnType<typeof compile> =>
    compile(css, {
      base: loaders.base,
      async loadStylesheet(specifier, folder) {
        const loaded = await loaders.loadStylesheet(specifier, folder);
        loads.push({ folder, specifier, ...loaded });
        return loaded;
      },
      async loadModule(specifier, folder) {
        const loaded = await loaders.loadModule(specifier, folder);
        moduleLoads.push({ folder, specifier, file: loaded.path });
        return loaded;
      },
    });
  const compiler = await loadWith(recording, path, options);

  const bySpecifier = (a: { specifier: string }, b: { specifier: string }): number =>
    a.specifier < b.specifier ? -1 : 1;
  for (const folder of bases.keys()) {
    for (const { specifier, base, content } of loads
      .filter((each) => each.folder === folder)
      .sort(bySpecifier)) {
      const name = bases.get(base) ?? String(bases.size);
      bases.set(base, name);
      imports[keyOf(folder, specifier)] = { base: name, content: compact(content) };
    }
    for (const { specifier, file } of moduleLoads
      .filter((each) => each.folder === folder)
      .sort(bySpecifier)) {
      const isPackage = !specifier.startsWith('.') && resolvePackage(specifier, root) === file;
      modules.push({
        key: keyOf(folder, specifier),
        file,
        packageName: isPackage ? specifier : undefined,
        builtin: builtinIn(file),
      });
    }
  }

  const start = compiler.root ?? { base: root, pattern: '**/*' };
  const sources = [
    ...(start === 'none' ? [] : [{ ...start, negated: false }]),
    ...compiler.sources,
    ...skippedFolders.map((base) => ({ base, pattern: '**/*', negated: true })),
  ];
  const candidates = new Scanner({ sources }).scan();
  return { css: compact(readText(path).text), imports, modules, candidates };
}

function compact(css: string): string {
  return withoutComments(css).replace(/\s*\n\s*/g, '\n');
}

/** Looks in the file, and in those that it imports by a relative path. */
function builtinIn(file: string, seen = new Set<string>()): string | undefined {
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const [, specifier = ''] of readText(file).text.matchAll(IMPORT)) {
    if (isBuiltin(specifier)) return specifier;
    const imported = specifier.startsWith('.') && resolveScript(specifier, dirname(file));
    const builtin = imported && builtinIn(imported, seen);
    if (builtin) return builtin;
  }
  return undefined;
}
