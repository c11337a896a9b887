import { keysOverrideEachOther, mayCancelOthers } from '../transform/key-facts';
import type { Leaf } from './spell-utility';

/** An sz object under construction. A map, because any text may be a key. */
export type SzTree = Map<string, SzTree | Leaf>;

/** A mask's stop holds a position and a colour, which are two classes. */
function joinStop(a: Leaf, b: Leaf): Leaf | undefined {
  const [at, color] = typeof a === 'object' ? [b, a] : [a, b];
  if (typeof at === 'object' || typeof color !== 'object' || 'at' in color) return undefined;
  return { at, ...color };
}

/** Sets a value, unless that would cost a class that is already there. Says whether it did. */
export function place(
  tree: SzTree,
  path: readonly string[],
  value: Leaf,
  isStop: boolean,
): boolean {
  const [key = '', ...rest] = path;
  const present = tree.get(key);
  if (rest.length > 0) {
    const branch = present ?? new Map<string, Leaf>();
    if (!(branch instanceof Map)) return false;
    tree.set(key, branch);
    return place(branch, rest, value, isStop);
  }
  if (present instanceof Map) return false;
  if (mayCancelOthers(key) && [...tree.keys()].some((other) => keysOverrideEachOther(key, other))) {
    return false;
  }
  const joined = present === undefined ? value : isStop ? joinStop(present, value) : undefined;
  if (joined !== undefined) tree.set(key, joined);
  return joined !== undefined;
}

export function toObject(tree: SzTree): Record<string, unknown> {
  return Object.fromEntries(
    [...tree].map(([key, node]) => [key, node instanceof Map ? toObject(node) : node]),
  );
}
