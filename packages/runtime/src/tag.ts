import { getState } from './state';

/** An object that carries its classes, in a property that is not enumerable. */
export interface Tagged {
  readonly __sz?: string;
}

/** The classes of an object, for the helpers that ship without the code to lower one. */
export const readTag = (sz: Tagged): string => {
  const state = getState();
  const classes = sz.__sz ?? state.lower?.(sz);
  if (classes === undefined) console.error('csszyx: not compiled', sz);
  else state.check?.(classes);
  return classes ?? '';
};
