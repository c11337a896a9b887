import type { Place } from '@csszyx/core';
import { around, equals, memberOf, type Ref } from './test';
import {
  ABSENT,
  array,
  choice,
  FALSY,
  isNothing,
  leavesOf,
  literal,
  object,
  oneOf,
  runtime,
  unknown,
  type ArrayValue,
  type Entry,
  type Leaf,
  type Literal,
  type ObjectValue,
  type Runtime,
  type Value,
} from './value';

/**
 * Turns what a value can be into tests on what it is.
 *
 * After `const look = { p: isBig() ? 4 : 2 }` the condition has run and must not run again, so
 * `sz={look}` asks the result: `look?.p === 4 ? 'p-4' : 'p-2'`.
 */
export function reread(value: Value, ref: Ref, place: Place): Value {
  if (value.fixed) return value;
  const leaves = leavesOf(value);
  if (!leaves.every(isReadable)) return leftToRuntime(leaves, ref, place);

  const objects = leaves.filter((leaf) => leaf.kind === 'object');
  const arrays = leaves.filter((leaf) => leaf.kind === 'array');
  const others = leaves.filter((leaf) => leaf.kind !== 'object' && leaf.kind !== 'array');
  let containers: Value | undefined;
  if (objects[0]) containers = rereadObjects(objects, ref, objects[0].place);
  if (arrays[0]) {
    const list = rereadArrays(arrays, ref, arrays[0].place);
    containers = containers ? choice(around('Array.isArray(', ref, ')'), list, containers) : list;
  }
  if (containers && others.length === 0) return containers;
  const primitives = rereadPrimitives(others, ref);
  if (!containers) return primitives;
  const test = others.every(isNothing) ? ref : around('typeof (', ref, ' ?? 0) === "object"');
  return choice(test, containers, primitives);
}

function isReadable(leaf: Leaf): boolean {
  if (leaf.kind === 'object') return leaf.hidden.length === 0;
  if (leaf.kind === 'array') return leaf.indexed;
  return leaf.kind === 'literal' || leaf.kind === 'falsy' || leaf.kind === 'absent';
}

function rereadPrimitives(leaves: readonly Leaf[], ref: Ref): Value {
  const literals = new Map<unknown, Literal>();
  for (const leaf of leaves) {
    if (leaf.kind === 'literal' && !literals.has(leaf.value)) literals.set(leaf.value, leaf);
  }
  const mayBeAbsent = leaves.includes(ABSENT);
  if (mayBeAbsent) literals.delete(undefined);
  const tested = [...literals.values()];
  let otherwise: Value = FALSY;
  if (!leaves.includes(FALSY)) otherwise = mayBeAbsent ? ABSENT : (tested.pop() ?? ABSENT);
  else if (mayBeAbsent) otherwise = choice(equals(ref, undefined), ABSENT, FALSY);
  return tested.reduceRight<Value>(
    (rest, leaf) => choice(equals(ref, leaf.value), leaf, rest),
    otherwise,
  );
}

function rereadObjects(objects: readonly ObjectValue[], ref: Ref, place: Place): Value {
  const byKey = new Map<string, Entry[]>();
  for (const { entries } of objects) {
    for (const [key, entry] of entries) {
      if (!byKey.get(key)?.push(entry)) byKey.set(key, [entry]);
    }
  }
  const entries = new Map<string, Entry>();
  for (const [key, found] of byKey) {
    const values = found.map((entry) => entry.value);
    if (found.length < objects.length) values.push(ABSENT);
    const keyPlace = found[0]?.keyPlace ?? place;
    entries.set(key, { keyPlace, value: reread(oneOf(values), memberOf(ref, key), keyPlace) });
  }
  return object(entries, place);
}

function rereadArrays(arrays: readonly ArrayValue[], ref: Ref, place: Place): Value {
  const length = Math.max(...arrays.map(({ items }) => items.length));
  const items = Array.from({ length }, (_, index) => {
    const values = arrays.map((each) => each.items[index] ?? literal(undefined, place));
    return reread(oneOf(values), memberOf(ref, String(index)), place);
  });
  return array(items, place);
}

/** Some of `leaves` cannot be told apart by their contents. */
function leftToRuntime(leaves: readonly Leaf[], ref: Ref, place: Place): Value {
  const runtimes = leaves.filter((leaf) => leaf.kind === 'runtime');
  const rest = leaves.filter((leaf) => leaf.kind !== 'runtime' && !isNothing(leaf));
  const hidden = rest.flatMap((leaf) => (leaf.kind === 'object' ? leaf.hidden : []));
  const isCallable = rest.some((leaf) => !['literal', 'object', 'array'].includes(leaf.kind));
  const blocker: Runtime | undefined = isCallable
    ? unknown('expression', place)
    : [...runtimes, ...hidden].find((each) => each.unknown);
  const isAlone = rest.length === 0 && runtimes.length === 1;
  const value = runtime({
    place,
    ref,
    unknown: blocker?.unknown,
    seen: [...(isCallable ? [] : rest), ...runtimes.flatMap((each) => each.seen)],
    isLowered:
      runtimes.every((each) => each.isLowered) && rest.every((leaf) => leaf.kind === 'literal'),
    hasSlots: rest.length === 0 && runtimes.every((each) => each.hasSlots),
    type: isAlone ? runtimes[0]?.type : undefined,
  });
  return leaves.includes(ABSENT) ? choice(equals(ref, undefined), ABSENT, value) : value;
}
