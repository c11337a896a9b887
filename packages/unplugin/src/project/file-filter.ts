import { normalize } from 'node:path';
import { mayHoldSz } from '@csszyx/compiler';
import { isTemplate, mayHoldSzAttribute, TEMPLATE_EXTENSIONS } from '@csszyx/templates';
import fastGlob from 'fast-glob';
import picomatch from 'picomatch';
import type { ResolvedOptions } from '../options';
import type { Host } from './host';
import { isInNodeModules, relativePath, withSlashes } from './paths';

const SCANNED = `**/*.{js,jsx,mjs,ts,tsx,mts,css,pcss,postcss,html,htm,${TEMPLATE_EXTENSIONS.join()}}`;

/** A file in one of these is still scanned if another file imports it. */
const SKIPPED = ['**/node_modules', '**/.*', 'dist', 'build', 'out', 'coverage'];

export const TEMPLATE = new RegExp(`\\.(${TEMPLATE_EXTENSIONS.join('|')})(\\?|$)`);

/** Under Vite and Rollup: one block of a template, which its framework cut from the compiled file. */
export function isBlock(id: string): boolean {
  return /\?(vue|svelte|astro)(&|$)/.test(id);
}

export function isScript(path: string): boolean {
  return /(?<!\.d)\.(m?[jt]s|[jt]sx)$/.test(path);
}

export function isPage(path: string): boolean {
  return /\.html?$/.test(path);
}

/** A quick look at the text of a script, a template or a page. */
export function mayNeedCompiling(path: string, source: string): boolean {
  return isPage(path) ? mayHoldSzAttribute(source) : mayHoldSz(source);
}

/** A script, a template or a page. */
export function isCompilable(path: string): boolean {
  return isScript(path) || isTemplate(path) || isPage(path);
}

export function isStylesheet(path: string): boolean {
  return /\.(p|post)?css$/.test(path);
}

export interface FileFilter {
  /** Where a scan starts: the root's scripts and stylesheets, and those of `include`. */
  list(): string[];
  /** Whether `list` would give this file. */
  isListed(path: string): boolean;
  /** Whether the file is ours to read, once it is listed or imported. */
  accepts(path: string): boolean;
  /** Whether it is a script that an earlier build wrote, which a server's code may import. */
  isBundle(path: string): boolean;
}

export function createFileFilter(host: Host, { include, exclude }: ResolvedOptions): FileFilter {
  const { root } = host;
  const ignore = [
    ...SKIPPED,
    ...host.skippedFolders
      .map((folder) => relativePath(root, folder))
      .filter((folder) => folder !== '' && !folder.startsWith('..'))
      .map((folder) => fastGlob.posix.escapePath(folder)),
  ].map((folder) => `${folder}/**`);
  const isSkipped = picomatch(ignore, { dot: true });
  const isIncluded = matcher(include, root);
  const isExcluded = matcher(exclude, root);

  function accepts(path: string): boolean {
    if (isExcluded(path) || (isPage(path) && !host.compilesPages)) return false;
    if (isStylesheet(path)) return true;
    // A package's `.js` is compiled already; only one that ships its sources can hold `sz`.
    const isCompiled = /\.m?js$/.test(path) && isInNodeModules(relativePath(root, path));
    return isCompilable(path) && (!isCompiled || isIncluded(path));
  }

  return {
    accepts,

    list() {
      const options = { cwd: root, absolute: true, suppressErrors: true };
      return [
        ...fastGlob.sync(SCANNED, { ...options, ignore, followSymbolicLinks: false }),
        ...fastGlob.sync([...include], { ...options, dot: true }),
      ]
        .map((path) => normalize(path))
        .filter(accepts);
    },

    isBundle(path) {
      return /\.m?js$/.test(path) && isSkipped(relativePath(root, path)) && !isIncluded(path);
    },

    isListed(path) {
      const name = relativePath(root, path);
      return accepts(path) && (isIncluded(path) || !(name.startsWith('../') || isSkipped(name)));
    },
  };
}

function matcher(globs: readonly string[], root: string): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const matches = picomatch([...globs], { dot: true });
  return (path) => {
    const name = relativePath(root, path);
    // `**` does not match `..`, yet `**/*.stories.tsx` should reach into a linked package.
    return matches(name) || (name.startsWith('../') && matches(withSlashes(path)));
  };
}
