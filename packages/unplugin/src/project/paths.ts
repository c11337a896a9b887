import { normalize, relative, sep } from 'node:path';

/** Names with one separator between them, none of which starts with a dot. */
const PLAIN_STEPS = /^[^./\\][^/\\]*(?:[/\\][^./\\][^/\\]*)*$/;

/** The file behind a module id: `src\Tile.tsx` and `src/Tile.tsx?v=2` are one. */
export function pathOf(id: string): string {
  return normalize(id.replace(/\?.*/, '').replaceAll('\\', '/'));
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** With forward slashes on every system. */
export function relativePath(folder: string, path: string): string {
  // A build asks this of every file, and `relative` is slow.
  const below = path.startsWith(folder + sep) ? path.slice(folder.length + 1) : '';
  return withSlashes(PLAIN_STEPS.test(below) ? below : relative(folder, path));
}

export function isInNodeModules(path: string): boolean {
  return /(^|[\\/])node_modules[\\/]/.test(path);
}
