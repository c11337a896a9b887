import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SourceFile } from '@csszyx/core';
import { findUp, readText, versionOf } from '@csszyx/tailwind';
import { ResolverFactory, type NapiResolveOptions } from 'oxc-resolver';
import { RecentMap } from '../recent-map';
import { isInNodeModules } from './paths';

export type Resolve = (specifier: string, importer: string) => string | undefined;

const SCRIPTS: NapiResolveOptions = {
  extensions: ['.tsx', '.ts', '.jsx', '.js', '.mts', '.mjs'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs'],
  },
  conditionNames: ['import', 'module'],
  mainFields: ['module', 'main'],
};

/** Helpers such as `cn` are few and asked for often. The bound keeps memory flat. */
const KEPT_MODULES = 200;

/** Finds the file behind an import, also by the aliases of a tsconfig.json or jsconfig.json. */
export function createResolver(options: NapiResolveOptions = SCRIPTS): Resolve {
  const plain = new ResolverFactory(options);
  const withTsconfig = plain.cloneWithOptions({ ...options, tsconfig: 'auto' });
  const withJsconfig = new Map<string, ResolverFactory>();

  function byJsconfig(specifier: string, folder: string): string | undefined {
    const root = findUp('jsconfig.json', folder);
    if (!root) return undefined;
    const tsconfig = { configFile: join(root, 'jsconfig.json') };
    const resolver = withJsconfig.get(root) ?? plain.cloneWithOptions({ ...options, tsconfig });
    withJsconfig.set(root, resolver);
    return resolver.sync(folder, specifier).path;
  }

  const find: Resolve = (specifier, importer) => {
    const folder = dirname(importer);
    // A tsconfig that cannot be read fails every look-up, so the plain resolver has the last word.
    return (
      withTsconfig.resolveFileSync(importer, specifier).path ??
      byJsconfig(specifier, folder) ??
      plain.sync(folder, specifier).path
    );
  };

  return (specifier, importer) => {
    const path = find(specifier, importer);
    if (path && existsSync(path)) return path;
    // The resolvers remember the disk as it was, and the file may have come or moved since.
    for (const resolver of [plain, withTsconfig, ...withJsconfig.values()]) resolver.clearCache();
    return find(specifier, importer);
  };
}

export type LoadModule = (specifier: string, importer: string) => SourceFile | undefined;

/** Gives the same object for as long as a file is unchanged, so that it is parsed once. */
export function createModuleLoader({ readsPackages = false } = {}): LoadModule {
  const resolve = createResolver();
  const recent = new RecentMap<{ version: string; file: SourceFile | undefined }>(KEPT_MODULES);
  return (specifier, importer) => {
    // With a query (`?raw`, `?url`) the module is not the file's own code.
    const path = specifier.includes('?') ? undefined : resolve(specifier, importer);
    if (!path || !/\.([cm]?[jt]sx?|json)$/.test(path)) return undefined;
    if (!readsPackages && isInNodeModules(path)) return undefined;
    const version = versionOf(path);
    const known = recent.get(path);
    const module = known?.version === version ? known : { version, file: readModule(path) };
    recent.set(path, module);
    return module.file;
  };
}

function readModule(filename: string): SourceFile | undefined {
  try {
    const { text } = readText(filename);
    return { filename, source: filename.endsWith('.json') ? `export default ${text}` : text };
  } catch {
    // What it exports is then unknown.
    return undefined;
  }
}
