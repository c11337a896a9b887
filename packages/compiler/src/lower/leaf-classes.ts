import { classesOf, takesObjectValue } from '@csszyx/core';
import type { Spelling } from '../api';
import { NESTING_TOO_DEEP } from '../parse/limits';
import { LimitExceeded } from './findings';

/** A path of keys, with the classes that values under it have given. */
export interface KeyPath {
  readonly prefix: string;
  readonly keys: readonly string[];
  /** Whether the entries of an object under it are lowered one by one. */
  readonly isBranch: boolean;
  readonly byKey: Map<string, KeyPath>;
  readonly byValue: Map<unknown, readonly string[]>;
  /** By their text in a source: `p: 4, `. */
  readonly byText: Map<string, Entry>;
}

/** One entry of a literal object. */
export interface Entry {
  readonly path: KeyPath;
  /** Those of `spellings`, joined. */
  readonly classes: string;
  /** Missing if its value is an object, whose entries follow. */
  readonly spellings: readonly Spelling[] | undefined;
}

// An app repeats a few hundred leaves thousands of times.
const MAX_CACHED = 20_000;
const roots = new Map<string, KeyPath>();
let cached = 0;

export function rootKeyPath(prefix: string): KeyPath {
  if (cached > MAX_CACHED) {
    roots.clear();
    cached = 0;
  }
  let root = roots.get(prefix);
  if (!root) roots.set(prefix, (root = createKeyPath(prefix, [])));
  return root;
}

export function keyPathBelow(parent: KeyPath, key: string): KeyPath {
  let path = parent.byKey.get(key);
  if (!path) parent.byKey.set(key, (path = createKeyPath(parent.prefix, [...parent.keys, key])));
  return path;
}

/** The classes of one value under a path of keys, or nothing if it cannot be a value. */
export function classesAt(path: KeyPath, value: unknown): readonly string[] | undefined {
  const known = path.byValue.get(value);
  if (known) return known;
  const classes = lowerLeaf(path, value);
  if (classes && typeof value !== 'object') {
    path.byValue.set(value, classes);
    cached++;
  }
  return classes;
}

export function rememberEntry(parent: KeyPath, text: string, entry: Entry): Entry {
  cached++;
  parent.byText.set(text, entry);
  return entry;
}

export function classesOfLeaf(
  keys: readonly string[],
  value: unknown,
  prefix: string,
): readonly string[] | undefined {
  return classesAt(keys.reduce(keyPathBelow, rootKeyPath(prefix)), value);
}

function lowerLeaf({ keys, prefix }: KeyPath, value: unknown): string[] | undefined {
  try {
    const sz = keys.reduceRight((inner, key) => ({ [key]: inner }), value);
    return classesOf(sz as object, prefix);
  } catch (error) {
    if (error instanceof RangeError) throw new LimitExceeded(NESTING_TOO_DEEP);
    return undefined;
  }
}

function createKeyPath(prefix: string, keys: readonly string[]): KeyPath {
  cached++;
  const isBranch = !takesObjectValue(keys.at(-1) ?? '');
  return { prefix, keys, isBranch, byKey: new Map(), byValue: new Map(), byText: new Map() };
}
