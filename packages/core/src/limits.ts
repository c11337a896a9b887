/** Levels of objects and arrays in one sz value. */
export const MAX_DEPTH = 32;
export const MAX_SOURCE_BYTES = 10 * 1024 * 1024;
export const MAX_ATTRIBUTE_BYTES = 100 * 1024;
