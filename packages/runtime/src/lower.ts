import { classesOf, type SzValue } from '@csszyx/core';
import { classPrefix, getState } from './state';
import type { Tagged } from './tag';

/** The classes of any object. One that `szv` did not make may have changed since it was tagged. */
export const lowerObject = (sz: Tagged): string => {
  const classes = sz.__szm?.value ?? classesOf(sz, classPrefix()).join(' ');
  getState().check?.(classes);
  return classes;
};

/** Replaces each object in an sz value with its classes. */
export const __szLower = (value: SzValue): SzValue => {
  if (Array.isArray(value)) return value.map(__szLower);
  return value && typeof value === 'object' ? lowerObject(value as Tagged) : value;
};
