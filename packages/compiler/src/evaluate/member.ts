import type { Place } from '@csszyx/core';
import { writtenKey, type Ast } from '../parse/ast';
import { isSzType, type DeclaredType } from '../source/declared-type';
import { placeOf } from '../source/module';
import type { Context } from './context';
import { evaluate } from './evaluate';
import { readsKey } from './test';
import {
  ABSENT,
  choice,
  isNothing,
  leavesOf,
  literal,
  mapLeaves,
  missing,
  oneOf,
  runtime,
  unknown,
  type Leaf,
  type Runtime,
  type Value,
} from './value';

// A longer table is read at run time, rather than through one comparison for each of its keys.
const MAX_COMPARED_KEYS = 256;

export function evaluateMember(node: Ast.MemberExpression, context: Context): Value {
  const place = placeOf(context.module, node);
  const owner = evaluate(node.object, context);
  if (!node.computed) {
    const key = writtenKey(node.property, false);
    return key === undefined ? unknown('expression', place) : member(owner, key, place);
  }
  return mapLeaves(evaluate(node.property, context), (key) => {
    if (key.kind === 'literal') return member(owner, String(key.value), place);
    if (key.kind === 'runtime') return mapLeaves(owner, (table) => lookUp(table, key, place));
    return oneOf([anyMember(owner, place), missing(place)]);
  });
}

export function member(owner: Value, key: string, place: Place): Value {
  return mapLeaves(owner, (leaf) => {
    if (leaf.kind === 'namespace') return leaf.exportOf(key);
    if (leaf.kind === 'runtime') return memberOfRuntime(leaf, place, key);
    if (leaf.kind === 'falsy' || leaf.kind === 'absent') return missing(place);
    if (leaf.kind === 'literal' && typeof leaf.value !== 'string') return missing(place);
    if (leaf.kind === 'array' && leaf.indexed) {
      if (key === 'length')
        return leaf.fixed ? literal(leaf.items.length, place) : unknown('expression', place);
      if (/^\d+$/.test(key)) return leaf.items[Number(key)] ?? missing(place);
    }
    if (leaf.kind === 'array' && leaf.anyItem && /^\d+$/.test(key)) {
      return oneOf([leaf.anyItem, missing(place)]);
    }
    if (leaf.kind !== 'object') return unknown('expression', place);
    const found = leaf.entries.get(key)?.value;
    const [hidden] = leaf.hidden;
    if (hidden) {
      const value = memberOfRuntime(hidden, place, key);
      return found
        ? { ...value, seen: [found, ...value.seen], type: undefined, isLowered: false }
        : value;
    }
    if (!found) return key in Object.prototype ? unknown('expression', place) : missing(place);
    return mapLeaves(found, (each) => (each === ABSENT ? missing(place) : each));
  });
}

/** Any one item or entry, as a loop would see them. */
export function anyMember(owner: Value, place: Place): Value {
  return mapLeaves(owner, (leaf) => {
    if (leaf.kind === 'array' && leaf.anyItem) return leaf.anyItem;
    const keys = keysOf(leaf);
    if (keys) return oneOf(keys.map((key) => member(leaf, key, place)));
    return leaf.kind === 'runtime' ? memberOfRuntime(leaf, place) : unknown('expression', place);
  });
}

/** `table[key]`, where the key is known only at run time. */
function lookUp(table: Leaf, { ref }: Runtime, place: Place): Value {
  const keys = keysOf(table);
  if (!keys || !ref || keys.length > MAX_COMPARED_KEYS) {
    return oneOf([anyMember(table, place), missing(place)]);
  }
  return keys.reduceRight<Value>(
    (rest, key) => choice(readsKey(ref, key), member(table, key, place), rest),
    missing(place),
  );
}

function keysOf(leaf: Leaf): string[] | undefined {
  if (leaf.kind === 'object' && leaf.hidden.length === 0) return [...leaf.entries.keys()];
  if (leaf.kind === 'array' && leaf.indexed) return Object.keys(leaf.items);
  const isEmpty = leaf.kind === 'literal' ? !leaf.value : leaf.kind === 'falsy';
  return isEmpty ? [] : undefined;
}

function memberOfRuntime(owner: Runtime, place: Place, key?: string): Runtime {
  if (owner.hasSlots) return runtime({ place, seen: owner.seen, isLowered: true });
  const { type, unknown: cause = { reason: 'call', subject: owner.place } } = owner;
  const seen = (owner.unknown ? owner.seen : [])
    .map((each) => (key === undefined ? anyMember(each, place) : member(each, key, place)))
    .flatMap(leavesOf)
    .filter((leaf) => leaf.kind !== 'runtime' && !isNothing(leaf));
  const isSzProp = key === 'sz' && cause.reason === 'parameter';
  const value = runtime({
    place,
    seen,
    // With no better cause than "an expression", the whole of it is what to name.
    unknown:
      isSzProp || cause.reason === 'expression'
        ? { reason: isSzProp ? 'sz-prop' : 'expression', subject: place }
        : cause,
  });
  return key === undefined
    ? value
    : describe(value, key, type && { ...type, steps: [...type.steps, key] });
}

/**
 * Adds what a value's name and declared type tell. A `className` is taken for a string, which spares
 * the app the code that lowers objects.
 */
export function describe(value: Runtime, name: string, type: DeclaredType | undefined): Runtime {
  const isClassName =
    value.seen.length === 0 && /^class$|[cC]lassName$/.test(name) && !(type && isSzType(type));
  return { ...value, type, isLowered: value.isLowered === true || isClassName };
}
