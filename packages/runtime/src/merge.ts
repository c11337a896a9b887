import { createMerger, SEALED, type Theme } from '@csszyx/core';
import type { SzInput } from './join';
import { lowerObject } from './lower';
import { getState } from './state';
import { readTag } from './tag';

/** The characters that the trie may hold before it starts afresh, where a node costs 256 more. */
const CALLS_LIMIT = 3e6;

/**
 * A node in a trie of the calls that have a sealed layer. The merger has such a trie too, but it
 * takes the layer with its mark, and a newly joined string is slow to look up.
 */
interface Call {
  readonly layer?: string;
  sealed?: Map<string, Call>;
  open?: Map<string, Call>;
  result?: string;
}

let merger: ReturnType<typeof createMerger> | undefined;
let mergerTheme: Theme | undefined;
let root: Call;
let room = 0;

function currentMerger(): ReturnType<typeof createMerger> {
  const { theme } = getState();
  if (!merger || theme !== mergerTheme) {
    merger = createMerger((mergerTheme = theme));
    room = 0;
  }
  return merger;
}

/** Turns `items` into layers, in place, and merges them. */
function merge(items: SzInput[], classesOf: (sz: object) => string, sealsAll?: boolean): string {
  const resolve = currentMerger();
  if (room <= 0) {
    root = {};
    room = CALLS_LIMIT;
  }
  let call = root;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (Array.isArray(item)) items.splice(index--, 1, ...(item as SzInput[]));
    else if (item && item !== true) {
      const isObject = typeof item === 'object';
      const isSealed = sealsAll || isObject;
      const classes = isObject ? classesOf(item) : `${item}`;
      const children = isSealed
        ? (call.sealed ??= new Map<string, Call>())
        : (call.open ??= new Map<string, Call>());
      let child = children.get(classes);
      if (!child) {
        children.set(classes, (child = { layer: isSealed ? SEALED + classes : classes }));
        room -= classes.length + 256;
      }
      items[index] = (call = child).layer;
    } else items[index] = '';
  }
  return (call.result ??= resolve(items as string[]));
}

function areStrings(items: SzInput[]): items is (string | undefined)[] {
  for (const item of items) if (typeof item !== 'string' && item) return false;
  return true;
}

/**
 * Joins class strings, sz objects and arrays of them, without the classes that later ones override.
 * The classes of one object never remove one another.
 */
export function _szMerge(...items: SzInput[]): string {
  return areStrings(items) ? currentMerger()(items) : merge(items, lowerObject);
}

/** `_szMerge`, where every object is tagged. */
export function __szMerge(...items: SzInput[]): string {
  return areStrings(items) ? currentMerger()(items) : merge(items, readTag);
}

/** `__szMerge`, where a string counts as one object: it may be a caller's compiled `sz`. */
export function __szLayers(...items: SzInput[]): string {
  return merge(items, readTag, true);
}
