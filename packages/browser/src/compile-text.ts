import { classesOf, mayCancelOthers } from '@csszyx/core';
import { parseSz } from './parse-sz';

/** A page that animates through `sz` makes new texts for ever. */
const CACHE_SIZE = 10_000;

/** `COMMA` looks ahead from each comma, which is slow in a long text. */
const SHORT_TEXT = 1000;
const BRACED = /^\s*{(.*)}\s*$/s;
/** Most likely one between entries. If not, the text on either side does not parse. */
const COMMA = /,(?![^{]*}|\s*$)/;

function cached<Result>(compute: (text: string) => Result): typeof compute {
  const cache = new Map<string, Result>();
  return (text) => {
    let result = cache.get(text);
    if (result === undefined) {
      if (cache.size >= CACHE_SIZE) cache.clear();
      cache.set(text, (result = compute(text)));
    }
    return result;
  };
}

/** Makes the function that gives the classes of an `sz` attribute, or throws as `parseSz` does. */
export function createCompiler(prefix: string): (text: string) => string[] {
  /** `null` unless the text is one entry, whose classes and place depend on no other. */
  const compileEntry = cached((text) => {
    try {
      const sz = parseSz(`{${text}}`);
      const [key, other] = Object.keys(sz);
      // JavaScript moves a key that is a number to the front.
      if (!key || other !== undefined || +key >= 0 || mayCancelOthers(key)) return null;
      return { key, classes: classesOf(sz, prefix) };
    } catch {
      return null;
    }
  });

  // Attributes that differ still share most of their entries, such as `p: 4`.
  const compileByEntry = (text: string): string[] | undefined => {
    // A line comment may hide the entries after it.
    if (text.length > SHORT_TEXT || text.includes('//')) return undefined;
    const keys: string[] = [];
    const classes: string[] = [];
    for (const part of (BRACED.exec(text)?.[1] ?? text).split(COMMA)) {
      const entry = compileEntry(part);
      if (!entry || keys.includes(entry.key)) return undefined;
      keys.push(entry.key);
      classes.push(...entry.classes);
    }
    return classes;
  };

  return cached((text) => compileByEntry(text) ?? classesOf(parseSz(text), prefix));
}
