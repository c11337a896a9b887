import { classesOf } from '@csszyx/core';
import { readSzText, type Attribute } from '@csszyx/templates';
import { joinObjects, type Sz } from '../classes/assemble';
import type { ClassFacts } from '../classes/lexicon';
import { flat } from '../print/layout';
import { entryDocs } from '../print/print-sz';

/** The object of an `sz` attribute, unless it is malformed or a template prints a part of it. */
export function readSz({ value, islands }: Attribute): Sz | undefined {
  const read = islands.length === 0 ? readSzText(value) : undefined;
  return read?.kind === 'object' ? read.sz : undefined;
}

export function givesExactly(sz: Sz, names: Iterable<string>, prefix: string): boolean {
  const [given, wanted] = [new Set(classesOf(sz, prefix)), new Set(names)];
  return given.size === wanted.size && [...given].every((name) => wanted.has(name));
}

/** The object with one more class, if its key is free. */
export function withClass(sz: Sz, facts: ClassFacts, prefix: string): Sz | undefined {
  const names = classesOf(sz, prefix);
  if (names.includes(facts.name)) return sz;
  const joined = facts.sz && joinObjects(sz, facts.sz);
  return joined && givesExactly(joined, [...names, facts.name], prefix) ? joined : undefined;
}

/** On one line, where the space inside each brace keeps `} }` from being template syntax. */
export function printSzText(sz: Sz, braces: boolean): string {
  const entries = entryDocs(sz, "'").map(flat).join(', ');
  return braces ? `{ ${entries} }` : entries;
}
