export { isValidSzProp, normalizeClassName, transform } from '@csszyx/compiler/browser';
export type { SzObject } from '@csszyx/core';
export * from '@csszyx/runtime';
