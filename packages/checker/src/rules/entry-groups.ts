import type { ClassUse } from '@csszyx/compiler';
import type { Span } from '@csszyx/core';
import { removing, type Context, type Written } from './context';
import type { Group } from './group';
import { spanOfEntry, writtenEntry } from './written-entry';

const BRACKET = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\/|[{}]/g;

/** The entries that are written out in each sz object of the file. They all apply at once. */
export function entriesByObject({ reading, file, authority }: Context): Written[][] {
  const byStart = new Map<number, { use: ClassUse; span: Span } | undefined>();
  for (const use of reading.uses) {
    const span = use.valuePlace.file.filename === file.filename && spanOfEntry(use);
    if (!span) continue;
    // An entry that gives several classes, or is used under several variants, is not one class.
    const known = byStart.get(span.start);
    const isOne = !byStart.has(span.start) || known?.use.className === use.className;
    byStart.set(span.start, isOne ? { use, span } : undefined);
  }
  const entries = [...byStart.values()]
    .filter((entry) => entry !== undefined)
    .sort((a, b) => a.span.start - b.span.start);

  const objects: Written[][] = [];
  // One place for each brace that is open.
  const open: (Written[] | undefined)[] = [];
  let position = entries[0]?.span.start ?? 0;
  for (const { use, span } of entries) {
    const gap = file.source.slice(position, span.start);
    // In HTML an attribute needs no braces.
    if (/sz\s*=/i.test(gap)) open.length = 0;
    for (const [mark] of gap.matchAll(BRACKET)) {
      // Past the outermost object is markup, in which a quote starts no string.
      if (open.length === 0) break;
      if (mark === '{') open.push(undefined);
      else if (mark === '}') open.pop();
    }
    let object = open.pop();
    if (!object) objects.push((object = []));
    open.push(object);
    object.push(writtenEntry(use, span, authority));
    position = span.end;
  }
  return objects;
}

/** No removal is a safe fix: a spread of the object may override one key and not the other. */
export function groupOfEntries(entries: readonly Written[]): Group<Written> {
  return {
    items: entries,
    nameOf: ({ name }) => name,
    writtenOf: (entry) => entry,
    together: () => true,
    implies: () => true,
    isMerged: () => false,
    removalOf({ original, place: { file, start, end } }) {
      const after = /^\s*,\s*/.exec(file.source.slice(end, end + 200))?.[0];
      const before = /,\s*$/.exec(file.source.slice(Math.max(start - 200, 0), start))?.[0];
      const span = after
        ? { start, end: end + after.length }
        : { start: start - (before?.length ?? 0), end };
      return removing(original, span);
    },
    removalOfRepeat: () => undefined,
    isIdle: () => false,
  };
}
