import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findUp, isInside } from '@csszyx/tailwind';
import { workspaceOf } from './manifest';

const OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];

/** Dot folders and a package's output folders hold nothing that its authors wrote. */
export function isSourceFolder(parent: string, name: string): boolean {
  if (name === 'node_modules' || name.startsWith('.')) return false;
  return !OUTPUT_FOLDERS.includes(name) || !existsSync(join(parent, 'package.json'));
}

/** The outermost folder whose ignore file counts. */
export function ignoreTopOf(folder: string, cwd: string): string {
  const repository = findUp('.git', folder);
  if (repository) return repository;
  const base = isInside(cwd, folder) ? cwd : folder;
  return workspaceOf(base) ?? findUp('package.json', base) ?? base;
}
