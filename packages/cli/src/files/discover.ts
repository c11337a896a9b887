import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, extname, join, normalize, resolve } from 'node:path';
import {
  createGitIgnore,
  ignoreTopOf,
  isInNodeModules,
  isSourceFolder,
  matcher,
  nameFrom,
} from '@csszyx/checker/disk';
import { isInside } from '@csszyx/tailwind';
import fastGlob from 'fast-glob';
import { Failure, messageOf } from '../failure';

export interface DiscoverOptions {
  readonly cwd: string;
  /** In lower case, with no dot. */
  readonly extensions: readonly string[];
  /** Globs from `cwd` or from a given folder. One string may hold several, between commas. */
  readonly pattern?: readonly string[];
  readonly ignore?: readonly string[];
}

export interface FoundFile {
  /** Absolute, with no link in it. */
  readonly path: string;
  /** The given folder that it was found in, or its own. */
  readonly folder: string;
}

export interface Discovery {
  /** Sorted, each once. */
  readonly files: FoundFile[];
  /** A sentence for each given path that was skipped, and each folder that could not be read. */
  readonly notices: string[];
  /** Those of `notices` that are about a folder that could not be read. */
  readonly unreadable: string[];
}

const GENERATED = /\.(min\.js|d\.[cm]?ts)$/i;

/**
 * The user's own files under `paths`: none that git ignores, none in `node_modules`, and none behind
 * a link. Dot folders and a package's output folders are entered only when they are given.
 */
export function discover(paths: readonly string[], options: DiscoverOptions): Discovery {
  const { cwd, extensions, pattern = [], ignore = [] } = options;
  const isWanted = pattern.length > 0 ? matcher(pattern) : () => true;
  const isUnwanted = matcher(ignore);
  const found = new Map<string, FoundFile>();
  const notices: string[] = [];
  const unreadable: string[] = [];

  for (const given of paths) {
    if (!existsSync(resolve(cwd, given))) {
      throw new Failure(
        `${given} does not exist. Give a file or a folder, and globs to --pattern.`,
      );
    }
    const start = realpathSync(resolve(cwd, given));
    const stats = statSync(start);
    const isFolder = stats.isDirectory();
    if (!isFolder && !(stats.isFile() && extensions.includes(extensionOf(start)))) {
      const kinds = extensions.map((extension) => `.${extension}`).join(', ');
      throw new Failure(`${given} is not a kind of file that this command reads: ${kinds}.`);
    }
    const folder = isFolder ? start : dirname(start);
    const isIgnored = createGitIgnore(ignoreTopOf(folder, cwd));
    if (isInNodeModules(relativeIfInside(cwd, start)) || isIgnored(start, isFolder)) {
      notices.push(`Skipped ${given}: it is in node_modules, or git ignores it.`);
      continue;
    }

    function entriesOf(parent: string): Dirent[] {
      try {
        return readdirSync(parent, { withFileTypes: true }).filter((entry) =>
          entry.isDirectory()
            ? isSourceFolder(parent, entry.name) && !isIgnored(join(parent, entry.name), true)
            : extensions.includes(extensionOf(entry.name)) && !GENERATED.test(entry.name),
        );
      } catch (error) {
        unreadable.push(`Skipped ${nameFrom(cwd, parent)}: ${messageOf(error)}`);
        return [];
      }
    }

    for (const path of isFolder ? walk(folder, entriesOf) : [start]) {
      const names = [nameFrom(cwd, path), nameFrom(folder, path)];
      if (!names.some(isWanted) || names.some(isUnwanted) || isIgnored(path, false)) continue;
      if (!found.has(path)) found.set(path, { path, folder });
    }
  }
  const files = [...found.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  return { files, notices: [...notices, ...unreadable], unreadable };
}

function walk(folder: string, entriesOf: (parent: string) => Dirent[]): string[] {
  // Filtering each listing keeps the walk out of ignored folders, however large they are.
  const fs = { readdirSync: entriesOf } as unknown as fastGlob.FileSystemAdapter;
  return fastGlob
    .sync('**', { cwd: folder, dot: true, followSymbolicLinks: false, fs })
    .map((name) => normalize(join(folder, name)));
}

function relativeIfInside(cwd: string, path: string): string {
  return isInside(cwd, path) ? path.slice(cwd.length) : path;
}

function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}
