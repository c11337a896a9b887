import { classesOf, classesToSz, takesObjectValue } from '@csszyx/core';
import { isRecord } from '@csszyx/core/is-record';
import { mayCompete, type ClassFacts, type Lexicon } from './lexicon';

export type Sz = Record<string, unknown>;

/** Both objects in one, or nothing if they need the same key for different things. */
export function joinObjects(first: Sz, second: Sz): Sz | undefined {
  const joined = { ...first };
  return addTo(joined, second) ? joined : undefined;
}

function addTo(target: Sz, source: Sz): boolean {
  for (const [key, value] of Object.entries(source)) {
    const present = target[key];
    if (present === undefined) target[key] = value;
    else if (!isRecord(present) || !isRecord(value) || takesObjectValue(key)) return false;
    else if (!(target[key] = joinObjects(present, value))) return false;
  }
  return true;
}

/** Whether the object gives just these classes, with those that may compete in the same order. */
function gives(sz: Sz, classes: readonly ClassFacts[], { prefix }: Lexicon): boolean {
  const compiled = classesOf(sz, prefix);
  if (compiled.length !== classes.length) return false;
  if (classes.every((facts, index) => facts.compiled === compiled[index])) return true;
  const places = classes.map((facts) => compiled.indexOf(facts.compiled));
  return classes.every((facts, index) => {
    const place = places[index] ?? -1;
    const isSwapped = (other: ClassFacts, at: number): boolean =>
      at < index && (places[at] ?? -1) > place && mayCompete(facts, other);
    return place >= 0 && !classes.some(isSwapped);
  });
}

/**
 * Whether the joined spellings need no check. Each was lowered alone, and a value's class depends only
 * on the keys above it, but for `touch`. Under a container, TypeScript takes names or styles, not both.
 */
function isPlain(classes: readonly ClassFacts[]): boolean {
  return classes.every(
    (facts, index) =>
      !/touch|@/.test(facts.name) &&
      classes.every(
        (other, at) => at >= index || !mayMove(facts, other) || !mayCompete(facts, other),
      ),
  );
}

/** Two keys of one object stay in order, unless one of them went into a group such as `css`. */
function mayMove(a: ClassFacts, b: ClassFacts): boolean {
  return a.isGrouped || b.isGrouped || a.variants !== b.variants;
}

/** One typed object that gives all the classes, if there is one. */
export function assemble(classes: readonly ClassFacts[], lexicon: Lexicon): Sz | undefined {
  const joined: Sz = {};
  const isJoined = classes.every(({ sz }) => sz && addTo(joined, sz));
  if (
    isJoined &&
    (isPlain(classes) || (gives(joined, classes, lexicon) && lexicon.isTyped(joined)))
  ) {
    return joined;
  }
  // Two classes want one key, and the second may have another spelling.
  const { sz } = classesToSz(classes.map(({ name }) => name).join(' '), lexicon.system.theme);
  return lexicon.isTyped(sz) && gives(sz, classes, lexicon) ? sz : undefined;
}
