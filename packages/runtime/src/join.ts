import type { SzValue } from '@csszyx/core';
import { lowerObject } from './lower';
import { readTag } from './tag';

/** A class string, an sz object, an array of these, or a value that stands for nothing. */
export type SzInput = Exclude<SzValue, false | 0> | boolean | number | readonly SzInput[];

type Classes = string | false | 0 | null | undefined;

function join(items: readonly SzInput[], classesOf: (sz: object) => string): string {
  let result = '';
  for (let item of items) {
    if (item && typeof item === 'object') {
      item = Array.isArray(item) ? join(item, classesOf) : classesOf(item);
    }
    if (item && item !== true) result += (result && ' ') + item;
  }
  return result;
}

/** Joins class strings, sz objects and arrays of them. It resolves no conflicts. */
export function _sz(...items: SzInput[]): string {
  return join(items, lowerObject);
}

/** `_sz`, where every object is tagged. */
export function __szJoin(...items: SzInput[]): string {
  return join(items, readTag);
}

/** Joins two class strings. */
export function _sz2(a: Classes, b: Classes): string {
  return a && b ? `${a} ${b}` : a || b || '';
}

/** Joins three class strings. */
export function _sz3(a: Classes, b: Classes, c: Classes): string {
  return _sz2(_sz2(a, b), c);
}

export function _szIf(condition: unknown, trueClass: string, falseClass = ''): string {
  return condition ? trueClass : falseClass;
}

/** The classes of the first case whose condition is truthy. */
export function _szSwitch(
  cases: readonly (readonly [condition: unknown, className: string])[],
  defaultClass = '',
): string {
  return cases.find(([condition]) => condition)?.[1] ?? defaultClass;
}
