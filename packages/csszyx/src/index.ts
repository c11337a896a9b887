export { isValidSzProp, normalizeClassName, transform } from '@csszyx/compiler/browser';
export type { SzObject, SzValue, TransformResult } from '@csszyx/core';
export * from '@csszyx/runtime';
