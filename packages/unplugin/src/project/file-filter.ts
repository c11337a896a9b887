import { readdirSync, type Dirent } from 'node:fs';
import { join, normalize, sep } from 'node:path';
import type { ResolvedOptions } from '../options';
import { isCompilable, isPage, isStylesheet } from './file-kinds';
import { createMatcher, filesMatching } from './globs';
import type { Host } from './host';
import { isInNodeModules, relativePath } from './paths';

/** In the root. A file in a skipped folder is still scanned if another file imports it. */
export const USUAL_OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];
const SKIPPED_ANYWHERE = /(^|\/)(node_modules\/|\.)/;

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
  const skipped = [
    ...USUAL_OUTPUT_FOLDERS,
    ...host.skippedFolders.map((each) => relativePath(root, each)),
  ]
    .filter((folder) => folder !== '' && !folder.startsWith('..'))
    .map((folder) => `${folder}/`);
  const isIncluded = createMatcher(include, root);
  const isExcluded = createMatcher(exclude, root);

  /** `name` is relative to the root, and ends in a slash if it is a folder's. */
  function isSkipped(name: string): boolean {
    if (name.startsWith('../')) return false;
    return SKIPPED_ANYWHERE.test(name) || skipped.some((folder) => name.startsWith(folder));
  }

  /** Follows no link, and passes over hidden files. */
  function filesUnder(folder: string): string[] {
    const base = join(root, folder, sep);
    return entriesOf(base).flatMap((entry) => {
      if (entry.isFile()) return entry.name.startsWith('.') ? [] : base + entry.name;
      const inner = `${folder}${entry.name}/`;
      return entry.isDirectory() && !isSkipped(inner) ? filesUnder(inner) : [];
    });
  }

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
      const included = filesMatching(include, { cwd: root, dot: true });
      return [...filesUnder(''), ...included.map((path) => normalize(path))].filter(accepts);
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

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // Gone or unreadable. If the app imports from it, the bundler says so.
    return [];
  }
}
