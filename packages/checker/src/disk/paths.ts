import { isAbsolute, relative, sep } from 'node:path';

/** A path as messages and globs spell it: from `folder`, with forward slashes. */
export function nameFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/') || '.';
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep, 1)[0] !== '..' && !isAbsolute(way);
}

export function isInNodeModules(path: string): boolean {
  return path.split(sep).includes('node_modules');
}
