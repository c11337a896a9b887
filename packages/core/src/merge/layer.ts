/** A class string, an object, an array of these, or a value that stands for nothing. */
export type Layer = string | number | bigint | boolean | null | undefined | object;

/** Starts a layer that holds the classes of one sz object, which never remove one another. */
export const SEALED = '\f';

// How much input the caches may hold before they all start afresh, in characters, where a layer
// counts as `LAYER_COST` more. That is about 10,000 different calls.
export const ROOM = 3e6;
export const LAYER_COST = 256;
