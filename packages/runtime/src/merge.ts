import { createMerger, SEALED, type Theme } from '@csszyx/core';
import type { SzInput } from './join';
import { lowerObject } from './lower';
import { getState } from './state';
import { readTag } from './tag';

/** The characters that the cache of sealed layers may hold, where an entry costs 64 more. */
const SEALED_LIMIT = 1e6;

let merger: ReturnType<typeof createMerger> | undefined;
let mergerTheme: Theme | undefined;
let sealedLayers: Map<string, string> | undefined;
let sealedSize = 0;

/** Remembered, since a newly joined string must be copied and hashed before it can be looked up. */
function seal(classes: string): string {
  let layer = sealedLayers?.get(classes);
  if (!layer) {
    if (!sealedLayers || (sealedSize += classes.length + 64) > SEALED_LIMIT) {
      sealedLayers = new Map();
      sealedSize = 0;
    }
    sealedLayers.set(classes, (layer = SEALED + classes));
  }
  return layer;
}

/** Turns `items`, which it may overwrite, into layers and merges them. */
function merge(items: SzInput[], classesOf: (sz: object) => string, sealsAll?: boolean): string {
  const { theme } = getState();
  if (!merger || theme !== mergerTheme) merger = createMerger((mergerTheme = theme));

  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (!item) continue;
    if (typeof item === 'string') {
      if (sealsAll) items[index] = seal(item);
    } else if (Array.isArray(item)) items.splice(index--, 1, ...(item as SzInput[]));
    else
      items[index] = item !== true && seal(typeof item === 'number' ? `${item}` : classesOf(item));
  }
  return merger(items as string[]);
}

/**
 * Joins class strings, sz objects and arrays of them, without the classes that later ones override.
 * The classes of one object never remove one another.
 */
export function _szMerge(...items: SzInput[]): string {
  return merge(items, lowerObject);
}

/** `_szMerge`, where every object is tagged. */
export function __szMerge(...items: SzInput[]): string {
  return merge(items, readTag);
}

/** `__szMerge`, where a string counts as one object: it may be a caller's compiled `sz`. */
export function __szLayers(...items: SzInput[]): string {
  return merge(items, readTag, true);
}
