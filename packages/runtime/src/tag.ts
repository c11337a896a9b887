import type { Theme } from '@csszyx/core';
import { getState } from './state';

/** What a result of `szv` knows, as its classes never change. */
interface Known {
  /** Its classes. */
  readonly value: string;
  /** What it was made under. */
  readonly theme: Theme | undefined;
  /** How many more strings it takes. With none left, the merger's caches serve instead. */
  room: number;
  /** Its merges with one class string, by that string: at 1 if the string is sealed, else at 0. */
  [isSealed: number]: Record<string, string> | undefined;
}

/** An object that carries its classes, in a property that is not enumerable. */
export interface Tagged {
  /** From the compiler. */
  readonly __sz?: string;
  readonly __szm?: Known;
}

/** The classes of an object, for the helpers that ship without the code to lower one. */
export const readTag = (sz: Tagged): string => {
  const state = getState();
  const classes = sz.__szm?.value ?? sz.__sz ?? state.lower?.(sz);
  if (classes === undefined) console.error('csszyx: not compiled', sz);
  else state.check?.(classes);
  return classes ?? '';
};
