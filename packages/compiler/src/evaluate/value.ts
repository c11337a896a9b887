import type { Place } from '@csszyx/core';
import type { FunctionNode } from '../parse/ast';
import type { DeclaredType } from '../source/declared-type';
import type { Module } from '../source/module';
import type { Path } from '../source/path';
import type { Primitive, Ref, Test } from './test';

/** All that the build can know about an expression without running it. */
export type Value = Leaf | Choice;
export type Leaf = Literal | Nothing | ObjectValue | ArrayValue | Runtime | Callable | Namespace;

interface Traits {
  /** It is the same on every run. */
  readonly fixed: boolean;
  /** It depends on code that ran elsewhere, so it has no tests that could be emitted here. */
  readonly detached: boolean;
}

export interface Literal extends Traits {
  readonly kind: 'literal';
  readonly value: Primitive;
  /** The `undefined` that ends a list of choices. Text built from it is `undefined` as well. */
  readonly isFallback?: boolean;
  readonly place: Place;
}

/** `falsy` is what `a && b` gives when `a` fails; `absent` is a key that an object lacks. */
export interface Nothing extends Traits {
  readonly kind: 'falsy' | 'absent';
}

export interface Entry {
  readonly value: Value;
  readonly keyPlace: Place;
}

export interface ObjectValue extends Traits {
  readonly kind: 'object';
  /** Set if it is one of Vue's refs, which stands for this in markup. */
  readonly refValue?: Value;
  readonly entries: ReadonlyMap<string, Entry>;
  /** Spreads and computed keys that may add or replace any entry. */
  readonly hidden: readonly Runtime[];
  readonly place: Place;
}

export interface ArrayValue extends Traits {
  readonly kind: 'array';
  readonly items: readonly Value[];
  /** False if it is not known which item is where, as after a filter or a spread of unknown length. */
  readonly indexed: boolean;
  /** What each item is, in a list of unknown length. */
  readonly anyItem?: Value;
  readonly place: Place;
}

export interface Choice extends Traits {
  readonly kind: 'choice';
  readonly test: Test | undefined;
  readonly ifTrue: Value;
  readonly ifFalse: Value;
  /** The number of leaves, repeats included. */
  readonly size: number;
}

export type Reason =
  | 'parameter'
  | 'reassigned'
  | 'mutated'
  | 'handed-out'
  | 'import'
  | 'call'
  | 'computed-key'
  | 'circular'
  | 'partial-class'
  | 'sz-prop'
  | 'expression';

/** A value that exists only at run time. */
export interface Runtime extends Traits {
  readonly kind: 'runtime';
  readonly place: Place;
  readonly ref?: Ref;
  /** Why it is unknown, and the code that this is said of. None if `seen` is all it can be. */
  readonly unknown?: { readonly reason: Reason; readonly subject: Place };
  /** Values that it may be, or be merged from. */
  readonly seen: readonly Value[];
  /** It is a string, or an object that carries its classes. */
  readonly isLowered?: boolean;
  /** Each of its members is lowered: the result of an `szv` with slots, or a CSS module. */
  readonly hasSlots?: boolean;
  readonly type?: DeclaredType;
}

export type Callable = Traits &
  (
    | { readonly kind: 'function'; readonly module: Module; readonly path: Path<FunctionNode> }
    | { readonly kind: 'helper'; readonly name: string }
    | { readonly kind: 'variants'; readonly config: Value }
  ) & { readonly place: Place };

/** `import * as name`. Our own runtime has no module to read. */
export interface Namespace extends Traits {
  readonly kind: 'namespace';
  readonly exportOf: (name: string) => Value;
  readonly place: Place;
}

export const FIXED = { fixed: true, detached: false } as const;
export const FALSY: Nothing = { kind: 'falsy', ...FIXED };
export const ABSENT: Nothing = { kind: 'absent', ...FIXED };

export function literal(value: Primitive, place: Place): Literal {
  return { kind: 'literal', value, place, fixed: true, detached: false };
}

/** The `undefined` of a key that is not there, or of a function that returns nothing. */
export function missing(place: Place): Literal {
  return { ...literal(undefined, place), isFallback: true };
}

export function object(
  entries: ReadonlyMap<string, Entry>,
  place: Place,
  hidden: readonly Runtime[] = [],
): ObjectValue {
  let fixed = hidden.length === 0;
  let detached = hidden.some((part) => part.detached);
  for (const { value } of entries.values()) {
    fixed &&= value.fixed;
    detached ||= value.detached;
  }
  return { kind: 'object', entries, hidden, place, fixed, detached };
}

export function array(items: readonly Value[], place: Place, indexed = true): ArrayValue {
  const fixed = items.every((item) => item.fixed);
  const detached = items.some((item) => item.detached);
  return { kind: 'array', items, indexed, place, fixed, detached };
}

/** A list of any length, whose items are each what `anyItem` can be. */
export function someOf(anyItem: Value, place: Place): ArrayValue {
  return { ...array([anyItem], place, false), anyItem, fixed: false, detached: true };
}

export function choice(test: Test | undefined, ifTrue: Value, ifFalse: Value): Value {
  if (ifTrue === ifFalse) return ifTrue;
  const detached = !test || ifTrue.detached || ifFalse.detached;
  const size = sizeOf(ifTrue) + sizeOf(ifFalse);
  return { kind: 'choice', test, ifTrue, ifFalse, size, fixed: false, detached };
}

export function runtime(fields: Omit<Runtime, 'kind' | keyof Traits>): Runtime {
  return { ...fields, kind: 'runtime', fixed: false, detached: !fields.ref };
}

export function unknown(reason: Reason, place: Place, more?: Partial<Runtime>): Runtime {
  return runtime({ place, unknown: { reason, subject: place }, seen: [], ...more });
}

/** One of `values`, with no way to tell which. Balanced, so that a long list is not a deep one. */
export function oneOf(values: readonly Value[]): Value {
  if (values.length <= 1) return values[0] ?? ABSENT;
  const half = values.length >> 1;
  return choice(undefined, oneOf(values.slice(0, half)), oneOf(values.slice(half)));
}

export function sizeOf(value: Value): number {
  return value.kind === 'choice' ? value.size : 1;
}

/** The distinct values that `value` can be, in source order. */
export function leavesOf(value: Value): Leaf[] {
  if (value.kind !== 'choice') return [value];
  const leaves: Leaf[] = [];
  const visited = new Set<Value>();
  const pending: Value[] = [value];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (visited.has(next)) continue;
    visited.add(next);
    if (next.kind === 'choice') pending.push(next.ifFalse, next.ifTrue);
    else leaves.push(next);
  }
  return leaves;
}

/** Replaces each leaf, and keeps the choices between them. Shared branches stay shared. */
export function mapLeaves(value: Value, replace: (leaf: Leaf) => Value): Value {
  if (value.kind !== 'choice') return replace(value);
  const done = new Map<Value, Value>();
  const visit = (each: Value): Value => {
    let result = done.get(each);
    if (!result) {
      result =
        each.kind === 'choice'
          ? choice(each.test, visit(each.ifTrue), visit(each.ifFalse))
          : replace(each);
      done.set(each, result);
    }
    return result;
  };
  return visit(value);
}

/** A leaf that gives no class, whatever key it stands under. */
export function isNothing(leaf: Leaf): boolean {
  if (leaf.kind === 'literal') return !leaf.value && leaf.value !== 0;
  return leaf.kind === 'falsy' || leaf.kind === 'absent';
}

/** The plain data of a fixed value. What is not data becomes `undefined`. */
export function dataOf(value: Value): unknown {
  if (value.kind === 'literal') return value.value;
  if (value.kind === 'array') return value.items.map(dataOf);
  if (value.kind !== 'object') return undefined;
  return Object.fromEntries([...value.entries].map(([key, entry]) => [key, dataOf(entry.value)]));
}
