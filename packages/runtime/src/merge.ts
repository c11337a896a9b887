import { createMerger, type Theme } from '@csszyx/core';
import type { SzInput } from './join';
import { lowerObject } from './lower';
import { getState } from './state';
import { readTag, type Tagged } from './tag';

type Merge = (...items: SzInput[]) => string;

let merger: ReturnType<typeof createMerger> | undefined;
let theme: Theme | undefined;

export const currentMerger = (): ReturnType<typeof createMerger> =>
  merger && theme === getState().theme
    ? merger
    : (merger = createMerger((theme = getState().theme)));

/** Most components merge `[button(props), className]`, which the result of `szv` itself can answer. */
const createMerge = (classesOf: (sz: object) => string, sealsAll: 0 | 1): Merge => {
  // Since `items` is only spread into this, V8 makes no array for a call that is answered below.
  const merge: Merge = (...items) => currentMerger()(items, classesOf, sealsAll);
  return (...items) => {
    const known = items.length < 3 && !getState().check && (items[0] as Tagged | null)?.__szm;
    const override = items[1];
    if (known && known.theme === getState().theme) {
      if (!override) return known.value;
      try {
        if (typeof override === 'string' && known.room) {
          return ((known[sealsAll] ??= Object.create(null) as Record<string, string>)[override] ??=
            (known.room--, merge(...items)));
        }
      } catch {
        // The result was frozen in depth.
      }
    }
    return merge(...items);
  };
};

/**
 * Joins class strings, sz objects and arrays of them, without the classes that later ones override.
 * The classes of one object never remove one another.
 */
export const _szMerge = /*#__PURE__*/ createMerge(lowerObject, 0);

/** `_szMerge`, where every object is tagged. */
export const __szMerge = /*#__PURE__*/ createMerge(readTag, 0);

/** `__szMerge`, where a string counts as one object: it may be a caller's compiled `sz`. */
export const __szLayers = /*#__PURE__*/ createMerge(readTag, 1);
