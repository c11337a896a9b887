import { dirname } from 'node:path';
import { workspaceOf } from '@csszyx/checker/disk';
import type { SourceFile } from '@csszyx/core';
import { findUp, readText } from '@csszyx/tailwind';
import { discover } from '../files/discover';

const IMPORTERS = 'tsx jsx ts js mts mjs cts cjs vue svelte astro mdx'.split(' ');

/** Searches a file's whole monorepo or package, whichever paths the command was given. */
export function createMentionFinder(cwd: string): (word: string, filename: string) => SourceFile[] {
  const byRoot = new Map<string, SourceFile[]>();
  return (word, filename) => {
    const folder = dirname(filename);
    const root = workspaceOf(folder) ?? findUp('package.json', folder) ?? cwd;
    const files =
      byRoot.get(root) ??
      discover([root], { cwd: root, extensions: IMPORTERS }).files.map(({ path }) => ({
        filename: path,
        source: readText(path).text,
      }));
    byRoot.set(root, files);
    return files.filter(({ source }) => source.includes(word));
  };
}
