import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isInside, versionOf } from '@csszyx/tailwind';
import { messageOf } from '../failure';
import { RECORD, type Folders } from './folders';

export interface Source {
  /** From the source folder, with forward slashes. The output has the same. */
  readonly name: string;
  /** With no link in it. */
  readonly path: string;
  /** Differs after any edit. */
  readonly version: string;
}

export interface Listing {
  readonly sources: Source[];
  /** The targets of the links that were followed. */
  readonly linked: string[];
  /** What could not be listed, by name, with the reason. */
  readonly failed: Map<string, string>;
  readonly hidden: string[];
}

/** Those that web servers read. Any other may be a secret, as `.env` is. */
const PUBLIC_DOT_NAMES = new Set(['.well-known', '.htaccess', '.nojekyll', '.domains']);
const TOOLS_OWN = /^(node_modules|\.git.*|\.csszyx.*|\.DS_Store|\..*\.sw.|\.#.*)$/;

export function isPrivate(name: string): boolean {
  return name === 'node_modules' || (name.startsWith('.') && !PUBLIC_DOT_NAMES.has(name));
}

/** Every file of the site, in order. Git's ignore rules do not count: a site has generated files. */
export function listSources({ source, out, project }: Folders): Listing {
  const listing: Listing = { sources: [], linked: [], failed: new Map(), hidden: [] };

  function follow(link: string, above: readonly string[]): string {
    if (!existsSync(link)) throw new Error('It is a link that leads nowhere. Remove it.');
    const path = realpathSync.native(link);
    if (!isInside(project, path)) {
      throw new Error(
        `It is a link that leaves the project. Copy ${path} in, if it is to be published.`,
      );
    }
    if (isInside(out, path) || above.some((folder) => isInside(path, folder))) {
      throw new Error('It is a link to the output, or to a folder that holds it. Remove it.');
    }
    listing.linked.push(path);
    return path;
  }

  function visit(folder: string, prefix: string, above: readonly string[]): void {
    const entries = readdirSync(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = prefix + entry.name;
      let path = join(folder, entry.name);
      if (path === out || TOOLS_OWN.test(entry.name)) continue;
      try {
        if (isPrivate(entry.name)) {
          listing.hidden.push(name);
          continue;
        }
        if (entry.isSymbolicLink()) path = follow(path, above);
        const stats = statSync(path);
        if (stats.isFile()) listing.sources.push({ name, path, version: versionOf(path) });
        else if (stats.isDirectory() && !existsSync(join(path, RECORD))) {
          visit(path, `${name}/`, [...above, path]);
        }
      } catch (error) {
        listing.failed.set(name, messageOf(error));
      }
    }
  }

  visit(source, '', [source]);
  return listing;
}
