import { classesOf, keysOverrideEachOther } from '@csszyx/core';
import { parseSz } from './parse-sz';

/** A page that animates through `sz` makes new texts for ever. */
const CACHE_SIZE = 10_000;

function remember(cache: Map<string, string[]>, key: string, classes: string[]): string[] {
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(key, classes);
  return classes;
}

/** Makes the function that gives the classes of an `sz` attribute, or throws as `parseSz` does. */
export function createCompiler(prefix: string): (text: string) => string[] {
  const byText = new Map<string, string[]>();
  // Attributes that differ still share most of their entries, such as `p: 4`.
  const byEntry = new Map<string, string[]>();

  const compile = (text: string): string[] => {
    const sources = new Map<string, string>();
    const sz = parseSz(text, sources);
    const classes: string[] = [];
    for (const key in sz) {
      const entry = sources.get(key) as string;
      const known = byEntry.get(entry);
      if (!known && keysOverrideEachOther(key, 'touch')) return classesOf(sz, prefix);
      classes.push(...(known ?? remember(byEntry, entry, classesOf({ [key]: sz[key] }, prefix))));
    }
    return classes;
  };

  return (text) => byText.get(text) ?? remember(byText, text, compile(text));
}
