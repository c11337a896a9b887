export {
  isValidSzProp,
  normalizeClassName,
  transform,
  type SzObject,
  type SzValue,
  type TransformResult,
} from '@csszyx/core';
