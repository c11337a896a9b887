/** A class string, an object, an array of these, or a value that stands for nothing. */
export type Layer = string | number | bigint | boolean | null | undefined | object;

/** Starts a layer that holds the classes of one sz object, which never remove one another. */
export const SEALED = '\f';

/** A blank layer that seals the next, as a string newly joined to `SEALED` is slow to look up. */
export const SEALS_NEXT = '\v';

// How much input the caches may hold before they all start afresh, in characters, where a layer
// counts as `LAYER_COST` more. They begin with room for about 1,000 different calls, and each call
// that recurs earns more, up to 10,000. Entries that nothing reads are thus dropped while they are
// still cheap for the garbage collector.
export const FIRST_LIMIT = 3e5;
export const LAST_LIMIT = 3e6;
export const REWARD = 3e3;
export const LAYER_COST = 256;
