import { normalize, relative, sep } from 'node:path';

/** The file behind a module id: `src\Tile.tsx` and `src/Tile.tsx?v=2` are one. */
export function pathOf(id: string): string {
  return normalize(id.replace(/\?.*/, '').replaceAll('\\', '/'));
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** With forward slashes on every system. */
export function relativePath(folder: string, path: string): string {
  return withSlashes(relative(folder, path));
}

export function isInNodeModules(path: string): boolean {
  return /(^|[\\/])node_modules[\\/]/.test(path);
}
