import { classesOf } from '@csszyx/core';
import { NESTING_TOO_DEEP } from '../parse/limits';
import { LimitExceeded } from './findings';

interface CacheNode {
  readonly byKey: Map<string, CacheNode>;
  readonly byValue: Map<unknown, readonly string[]>;
}

// An app repeats a few hundred leaves thousands of times.
const MAX_CACHED = 20_000;
let cache = emptyNode();
let cached = 0;

/** The classes of one value under a path of keys, or nothing if it cannot be a value. */
export function classesOfLeaf(
  keys: readonly string[],
  value: unknown,
  prefix: string,
): readonly string[] | undefined {
  if (typeof value === 'object') return lowerLeaf(keys, value, prefix);
  let node = childOf(cache, prefix);
  for (const key of keys) node = childOf(node, key);
  const known = node.byValue.get(value);
  if (known) return known;
  const classes = lowerLeaf(keys, value, prefix);
  if (classes) node.byValue.set(value, classes);
  if (++cached > MAX_CACHED) [cache, cached] = [emptyNode(), 0];
  return classes;
}

function lowerLeaf(keys: readonly string[], value: unknown, prefix: string): string[] | undefined {
  try {
    return classesOf(keys.reduceRight((inner, key) => ({ [key]: inner }), value) as object, prefix);
  } catch (error) {
    if (error instanceof RangeError) throw new LimitExceeded(NESTING_TOO_DEEP);
    return undefined;
  }
}

function childOf(node: CacheNode, key: string): CacheNode {
  let child = node.byKey.get(key);
  if (!child) node.byKey.set(key, (child = emptyNode()));
  return child;
}

function emptyNode(): CacheNode {
  return { byKey: new Map(), byValue: new Map() };
}
