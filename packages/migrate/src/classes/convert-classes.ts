import { SEALED } from '@csszyx/core';
import type { CsszyxTodoMap, MigrateOptions } from '../api';
import { assemble } from './assemble';
import { lexiconOf, mayCompete, overlap, wordsOf, type ClassFacts, type Lexicon } from './lexicon';
import { remember } from './remember';
import { applyTodos, isKeptOnPurpose } from './todos';

/** A class string, parted into an sz object and the classes that stay as they are. */
export interface Conversion {
  /** Lowers to the converted classes, and `SzObject` accepts it. Absent if none converts. */
  readonly sz: Record<string, unknown> | undefined;
  readonly kept: readonly string[];
  /** Whether `kept` belongs before the object. */
  readonly isKeptFirst: boolean;
  /** Whether `kept` and `sz` can stand side by side: merging them, in either order, drops nothing. */
  readonly mergesWhole: boolean;
  /** The classes after the todo map, as written and in order. */
  readonly classes: readonly string[];
  /** Of `classes`, those whose sz compiles to a newer name. */
  readonly renamed: readonly string[];
  /** Of `kept`, those with no CSS and no decision. */
  readonly unknown: readonly string[];
  /** Of `kept`, Tailwind's own: those that have no typed spelling here. */
  readonly unspelled: readonly string[];
  /** How many Tailwind classes the string has, and how many of them are in `sz`. */
  readonly found: number;
  readonly converted: number;
  /** Whether there is anything to write: an object, or a decision of the todo map. */
  readonly isChanged: boolean;
}

export interface Converter {
  /** For an element, where the order of classes means nothing. */
  readonly unordered: (text: string) => Conversion;
  /** For where a merger may read the classes later. Those that may compete keep their order. */
  readonly ordered: (text: string) => Conversion;
}

const NO_TODOS: CsszyxTodoMap = {};

const converters = new WeakMap<Lexicon, WeakMap<CsszyxTodoMap, Converter>>();

export function converterOf({ system, todos = NO_TODOS }: MigrateOptions): Converter {
  const lexicon = lexiconOf(system);
  const byTodos = converters.get(lexicon) ?? new WeakMap<CsszyxTodoMap, Converter>();
  const converter = byTodos.get(todos) ?? createConverter(lexicon, todos);
  converters.set(lexicon, byTodos.set(todos, converter));
  return converter;
}

function createConverter(lexicon: Lexicon, todos: CsszyxTodoMap): Converter {
  const unordered = remember((text) => convert(text, { lexicon, todos, isOrdered: false }));
  const ordered = remember((text) => convert(text, { lexicon, todos, isOrdered: true }));
  // The two differ only in where the kept classes go.
  return {
    unordered,
    ordered: (text) => (unordered(text).kept.length > 0 ? ordered : unordered)(text),
  };
}

/** Converts the classes of an element, with the todo map applied. */
export function convertClasses(text: string, options: MigrateOptions): Conversion {
  return converterOf(options).unordered(text);
}

interface Setting {
  readonly lexicon: Lexicon;
  readonly todos: CsszyxTodoMap;
  readonly isOrdered: boolean;
}

/** A repeated class counts where it stands last, as it does to a merger. */
function withoutRepeats(names: readonly string[]): string[] {
  return [...new Set(names.toReversed())].reverse();
}

/** A new name has a new place in the stylesheet, which may change the winner of a conflict. */
function isRenamedInConflict(facts: ClassFacts, all: readonly ClassFacts[]): boolean {
  return (
    facts.compiled !== facts.name &&
    all.some(
      (other) => other !== facts && (other.compiled === facts.compiled || overlap(facts, other)),
    )
  );
}

/** The most of these classes that one object can hold. */
function fit(wanted: ClassFacts[], lexicon: Lexicon): [ClassFacts[], Conversion['sz']] {
  if (wanted.length === 0) return [[], undefined];
  let sz = assemble(wanted, lexicon);
  if (sz) return [wanted, sz];
  const taken: ClassFacts[] = [];
  for (const facts of wanted) {
    const larger = assemble([...taken, facts], lexicon);
    if (larger) taken.push(facts);
    sz = larger ?? sz;
  }
  return [taken, sz];
}

/** The classes that would pass one that they compete with, if the rest moved to the front. */
function overtaken(all: readonly ClassFacts[], taken: readonly ClassFacts[]): ClassFacts[] {
  return all.filter(
    (facts, index) =>
      taken.includes(facts) &&
      all.some((other, at) => at > index && !taken.includes(other) && mayCompete(facts, other)),
  );
}

function mergeWhole(
  kept: readonly string[],
  taken: readonly ClassFacts[],
  { merge }: Lexicon,
): boolean {
  const layers = [kept.join(' '), SEALED + taken.map(({ compiled }) => compiled).join(' ')];
  return [layers, layers.toReversed()].every(
    (order) => wordsOf(merge(order)).length === kept.length + taken.length,
  );
}

function convert(text: string, { lexicon, todos, isOrdered }: Setting): Conversion {
  const written = wordsOf(text);
  const classes =
    todos === NO_TODOS
      ? written
      : written.flatMap((name) => applyTodos(name, todos, lexicon.prefix));
  const all = withoutRepeats(classes).map(lexicon.factsOf);
  const open = all.filter(({ name }) => !isKeptOnPurpose(name, todos));
  let [taken, sz] = fit(
    open.filter((facts) => facts.sz && !isRenamedInConflict(facts, all)),
    lexicon,
  );

  let isKeptFirst = all[0] !== taken[0];
  while (isOrdered && taken.length < all.length) {
    const ifFirst = overtaken(all, taken);
    const ifLast = overtaken(all.toReversed(), taken);
    if (ifFirst.length !== ifLast.length) isKeptFirst = ifFirst.length < ifLast.length;
    const passed = isKeptFirst ? ifFirst : ifLast;
    if (passed.length === 0) break;
    [taken, sz] = fit(
      taken.filter((facts) => !passed.includes(facts)),
      lexicon,
    );
  }

  const kept = all.filter((facts) => !taken.includes(facts)).map(({ name }) => name);
  const left = open.filter((facts) => !taken.includes(facts));
  const unspelled = left.filter(({ isTailwind }) => isTailwind).map(({ name }) => name);
  return {
    sz,
    kept,
    isKeptFirst,
    mergesWhole: kept.length === 0 || mergeWhole(kept, taken, lexicon),
    classes,
    renamed: all.filter(({ name, compiled }) => name !== compiled).map(({ name }) => name),
    unknown: left.filter(({ isTailwind }) => !isTailwind).map(({ name }) => name),
    unspelled,
    found: taken.length + unspelled.length,
    converted: taken.length,
    isChanged: sz !== undefined || classes.join(' ') !== written.join(' '),
  };
}
