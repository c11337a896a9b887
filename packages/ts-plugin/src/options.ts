import { resolve } from 'node:path';
import { isRecord } from '@csszyx/core/is-record';

type Fields = Readonly<Record<string, unknown>>;

const ENTRY_NAMES = ['css', 'cssPath', 'globalCss'];

/**
 * A plugin's entry, without what tsserver puts there, and what an editor sends for "not set".
 * Its stylesheets become absolute, since the options merged over it may start from another folder.
 */
export function optionsOf(config: unknown, folder: string): Fields {
  const fields = isRecord(config) ? config : {};
  const bases = [fields.cwd, fields.baseDir].filter((base) => typeof base === 'string');
  const absolute = (path: unknown): unknown => {
    if (Array.isArray(path)) return path.map(absolute);
    return typeof path === 'string' ? resolve(folder, ...bases, path) : path;
  };
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([key, value]) => key !== 'name' && key !== 'global' && (value ?? '') !== '')
      .map(([key, value]) => [key, ENTRY_NAMES.includes(key) ? absolute(value) : value]),
  );
}

/** `over` wins, field by field. The names of the entry option are one option in this. */
export function mergeOptions(under: Fields, over: Fields): Fields {
  const namesEntry = ENTRY_NAMES.some((name) => name in over);
  const merged = new Map(
    Object.entries(under).filter(([key]) => !(namesEntry && ENTRY_NAMES.includes(key))),
  );
  for (const [key, value] of Object.entries(over)) {
    const below = merged.get(key);
    merged.set(key, isRecord(below) && isRecord(value) ? mergeOptions(below, value) : value);
  }
  return Object.fromEntries(merged);
}
