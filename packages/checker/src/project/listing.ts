import { readdirSync, type Dirent } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { createGitIgnore } from '../disk/git-ignore';
import { ignoreTopOf, isSourceFolder } from '../disk/source-folders';

/** The files of one package that bear on its styles. Each list is sorted. */
export interface Listing {
  readonly stylesheets: readonly string[];
  /** Scripts and templates, which may import a stylesheet or hold one. */
  readonly sources: readonly string[];
  /** Tailwind 3 configs. */
  readonly configs: readonly string[];
  /** The packages inside it. Their files are not listed. */
  readonly packages: readonly string[];
}

export const STYLESHEET = /\.(css|pcss|postcss|scss|less)$/i;
const CONFIG = /^tailwind\.config\.[cm]?[jt]s$/;
const SOURCE = /(?<!\.d|\.min)\.([cm]?[jt]sx?|vue|svelte|astro|html?)$/i;

export function listPackage(root: string, cwd: string, onFolder: (path: string) => void): Listing {
  const stylesheets: string[] = [];
  const sources: string[] = [];
  const configs: string[] = [];
  const packages: string[] = [];
  const isIgnored = createGitIgnore(ignoreTopOf(root, cwd));
  // A stray file there does not make the whole disk its project.
  const goesDeep = root !== homedir() && root !== dirname(root);

  function visit(folder: string): void {
    onFolder(folder);
    const entries = entriesOf(folder);
    if (folder !== root && entries.some(({ name }) => name === 'package.json')) {
      packages.push(folder);
      return;
    }
    for (const entry of entries) {
      const { name } = entry;
      const path = join(folder, name);
      if (entry.isDirectory()) {
        if (goesDeep && isSourceFolder(folder, name) && !isIgnored(path, true)) visit(path);
      } else if (CONFIG.test(name)) configs.push(path);
      else if (SOURCE.test(name)) sources.push(path);
      else if (STYLESHEET.test(name) && !isIgnored(path, false)) stylesheets.push(path);
    }
  }

  visit(root);
  return { stylesheets, sources, configs, packages };
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}
