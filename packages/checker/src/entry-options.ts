// What the fronts share. It is bundled from source, and no public entry.
import { resolve } from 'node:path';

type Fields = Readonly<Record<string, unknown>>;

/** The names of the one option that gives the entry stylesheets. */
export const ENTRY_OPTIONS: readonly string[] = ['css', 'cssPath', 'globalCss'];

/** For options, not yet validated, that will be merged with others which start from another folder. */
export function withAbsoluteEntries(options: Fields, folder: string): Fields {
  const bases = [options.cwd, options.baseDir].filter((base) => typeof base === 'string');
  const absolute = (path: unknown): unknown => {
    if (Array.isArray(path)) return path.map(absolute);
    return typeof path === 'string' && path ? resolve(folder, ...bases, path) : path;
  };
  return Object.fromEntries(
    Object.entries(options).map(([key, value]) => [
      key,
      ENTRY_OPTIONS.includes(key) ? absolute(value) : value,
    ]),
  );
}
