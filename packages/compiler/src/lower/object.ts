import { classesOf, MAX_DEPTH, takesObjectValue, mayCancelOthers, type Place } from '@csszyx/core';
import { narrow } from '../evaluate/narrow';
import { dataOf, type Entry, type ObjectValue, type Value } from '../evaluate/value';
import { NESTING_TOO_DEEP } from '../parse/limits';
import { invalidValue, LimitExceeded, unresolved } from './findings';
import { collectSeen } from './layers';
import { classesOfLeaf } from './leaf-classes';
import { eachLeaf, type Lowering, type Position } from './lowering';
import { append, type Piece } from './piece';
import { lowerRuntimeValue } from './runtime-value';

/** Goes on with one outcome of a value, as plain data. */
export type WithData = (data: unknown, at: Position) => readonly Piece[];

const VALUE_HELP = 'A key takes a string, a number, a boolean, or an object if it is a variant.';

/** An object's classes are those of its leaves, so each leaf can have conditions of its own. */
export function lowerObject(
  lowering: Lowering,
  object: ObjectValue,
  at: Position,
): readonly Piece[] {
  if (at.keys.length >= MAX_DEPTH) throw new LimitExceeded(NESTING_TOO_DEEP);
  for (const hidden of object.hidden) {
    lowering.isIncomplete = true;
    if (hidden.unknown) lowering.report.findings.push(unresolved(hidden));
    collectSeen(lowering, hidden, at);
  }
  const pieces: Piece[] = [];
  const rivals = object.entries.size > 1 ? touchEntries(object) : [];
  for (const [key, { value, keyPlace }] of object.entries) {
    const inner = {
      keys: [...at.keys, key],
      keyPlaces: [...at.keyPlaces, keyPlace],
      guard: at.guard,
    };
    const isContested = rivals.length > 1 && rivals.some(([rival]) => rival === key);
    append(
      pieces,
      isContested ? lowerContested(lowering, rivals, inner) : lowerUnderKey(lowering, value, inner),
    );
  }
  return pieces;
}

export function lowerUnderKey(lowering: Lowering, value: Value, at: Position): readonly Piece[] {
  return eachLeaf(lowering, { value: narrow(value), at }, (leaf, inner) => {
    if (!('place' in leaf)) return [];
    if (leaf.kind === 'object' && !takesObjectValue(inner.keys.at(-1) ?? '')) {
      return lowerObject(lowering, leaf, inner);
    }
    return eachData(lowering, { value: leaf, at: inner }, (data, final) =>
      lowerData(lowering, { data, place: leaf.place }, final),
    );
  });
}

/** Each combination of what a key's value can be: `{ color, op }` makes one class of two fields. */
function eachData(
  lowering: Lowering,
  { value, at, field }: { value: Value; at: Position; field?: string },
  then: WithData,
): readonly Piece[] {
  return eachLeaf(lowering, { value: narrow(value), at }, (leaf, inner) => {
    if (leaf.kind === 'runtime')
      return lowerRuntimeValue(lowering, { value: leaf, at: inner, field }, then);
    if (leaf.kind === 'object') {
      lowering.report.findings.push(...leaf.hidden.map(unresolved));
      lowering.isIncomplete ||= leaf.hidden.length > 0;
      return eachFields(lowering, { entries: [...leaf.entries], at: inner }, then);
    }
    if (leaf.kind === 'literal' || !('place' in leaf)) return then(dataOf(leaf), inner);
    lowering.report.findings.push(invalidValue(leaf.place, VALUE_HELP));
    return [];
  });
}

function eachFields(
  lowering: Lowering,
  { entries, at }: { entries: readonly [string, Entry][]; at: Position },
  then: WithData,
): readonly Piece[] {
  const fill = (done: readonly [string, unknown][], inner: Position): readonly Piece[] => {
    const next = entries[done.length];
    if (!next) return then(Object.fromEntries(done), inner);
    const [field, { value }] = next;
    return eachData(lowering, { value, at: inner, field }, (data, deeper) =>
      fill([...done, [field, data]], deeper),
    );
  };
  return fill([], at);
}

function lowerData(
  lowering: Lowering,
  { data, place }: { data: unknown; place: Place },
  { keys, keyPlaces }: Position,
): Piece[] {
  const classes = classesOfLeaf(keys, data, lowering.prefix);
  if (!classes) lowering.report.findings.push(invalidValue(place, VALUE_HELP));
  return (classes ?? []).map((name) => {
    lowering.report.uses.push({ className: name, keys, keyPlaces, value: data, valuePlace: place });
    return { kind: 'class', name, layer: lowering.layers };
  });
}

function touchEntries({ entries }: ObjectValue): [string, Entry][] {
  const found: [string, Entry][] = [];
  for (const entry of entries) if (mayCancelOthers(entry[0])) found.push(entry);
  return found;
}

function lowerContested(
  lowering: Lowering,
  rivals: [string, Entry][],
  at: Position,
): readonly Piece[] {
  const key = at.keys.at(-1) ?? '';
  const place = at.keyPlaces.at(-1);
  return eachFields(lowering, { entries: rivals, at }, (fields, inner) => {
    const data = (fields as Record<string, unknown>)[key];
    const survivors = classesOf(fields as object);
    const survives = classesOf({ [key]: data }).every((name) => survivors.includes(name));
    return survives && place ? lowerData(lowering, { data, place }, inner) : [];
  });
}
