import { dirname, join } from 'node:path';
import type { SourceFile } from '@csszyx/core';
import { findUp } from '@csszyx/tailwind';
import { ResolverFactory, type NapiResolveOptions } from 'oxc-resolver';
import { isInNodeModules } from '../files/paths';
import { readTextFile } from '../files/text-file';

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

/** Finds the project's own files, also by the aliases of a tsconfig.json or jsconfig.json. */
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

  return (specifier, importer) => {
    const folder = dirname(importer);
    // A tsconfig that cannot be read fails every look-up, so the plain resolver has the last word.
    const path =
      withTsconfig.resolveFileSync(importer, specifier).path ??
      byJsconfig(specifier, folder) ??
      plain.sync(folder, specifier).path;
    return path && !isInNodeModules(path) ? path : undefined;
  };
}

export function createModuleLoader(): (
  specifier: string,
  importer: string,
) => SourceFile | undefined {
  const resolve = createResolver();
  const recent = new Map<string, SourceFile | undefined>();
  return (specifier, importer) => {
    const path = resolve(specifier, importer);
    if (!path || !/\.[cm]?[jt]sx?$/.test(path)) return undefined;
    const file = recent.get(path) ?? readModule(path);
    recent.delete(path);
    recent.set(path, file);
    const [oldest = ''] = recent.keys();
    if (recent.size > KEPT_MODULES) recent.delete(oldest);
    return file;
  };
}

function readModule(filename: string): SourceFile | undefined {
  try {
    return { filename, source: readTextFile(filename).text };
  } catch {
    // What it exports is then unknown, and its users are left as they are.
    return undefined;
  }
}
