import { existsSync } from 'node:fs';
import { dirname, join, normalize, relative, sep } from 'node:path';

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

/** The nearest folder, from `folder` upwards, that holds `name`. */
export function findUp(name: string, folder: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  return dirname(folder) === folder ? undefined : findUp(name, dirname(folder));
}
