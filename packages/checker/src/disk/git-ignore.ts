import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readText } from '@csszyx/tailwind';
import ignore, { type Ignore } from 'ignore';
import { nameFrom } from './paths';

interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

export type IsIgnored = (path: string, isFolder: boolean) => boolean;

/** Judges paths under `top` by the ignore files from there down. It needs no git. */
export function createGitIgnore(top: string): IsIgnored {
  const chains = new Map<string, Rules[]>();

  /** The rules that hold in a folder, those that win first. */
  function chainOf(folder: string): Rules[] {
    let chain = chains.get(folder);
    if (!chain) {
      const isTop = folder === top || dirname(folder) === folder;
      const outer = isTop ? readRules(folder, '.git/info/exclude') : chainOf(dirname(folder));
      chain = [...readRules(folder, '.gitignore'), ...outer];
      chains.set(folder, chain);
    }
    return chain;
  }

  return (path, isFolder) => {
    if (path === top) return false;
    for (const { folder, patterns } of chainOf(dirname(path))) {
      const { ignored, unignored } = patterns.test(nameFrom(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}

function readRules(folder: string, name: string): Rules[] {
  const path = join(folder, name);
  if (!isFile(path)) return [];
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
  return [{ folder, patterns: patterns.add(readText(path).text) }];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Also where `.git` is a file, as in a worktree.
    return false;
  }
}
