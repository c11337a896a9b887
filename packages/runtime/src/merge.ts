import { createMerger, type Theme } from '@csszyx/core';
import type { SzInput } from './join';
import { lowerObject } from './lower';
import { getState } from './state';
import { readTag } from './tag';

let merger: ReturnType<typeof createMerger> | undefined;
let theme: Theme | undefined;

export const currentMerger = (): ReturnType<typeof createMerger> =>
  merger && theme === getState().theme
    ? merger
    : (merger = createMerger((theme = getState().theme)));

/**
 * Joins class strings, sz objects and arrays of them, without the classes that later ones override.
 * The classes of one object never remove one another.
 */
export const _szMerge = (...items: SzInput[]): string => currentMerger()(items, lowerObject);

/** `_szMerge`, where every object is tagged. */
export const __szMerge = (...items: SzInput[]): string => currentMerger()(items, readTag);

/** `__szMerge`, where a string counts as one object: it may be a caller's compiled `sz`. */
export const __szLayers = (...items: SzInput[]): string => currentMerger()(items, readTag, true);
