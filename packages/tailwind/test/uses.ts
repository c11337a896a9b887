import { classesOf, takesObjectValue } from '@csszyx/core';
import type { Use } from '../src/verdict';

/** Each class of an sz object, with the keys down to its value, as the compiler reports them. */
export function usesOf(sz: object, prefix = '', outer: readonly string[] = []): Use[] {
  return Object.entries(sz).flatMap(([key, value]: [string, unknown]) => {
    const keys = [...outer, key];
    if (typeof value === 'object' && value !== null && !takesObjectValue(key)) {
      return usesOf(value, prefix, keys);
    }
    const whole = keys.reduceRight((inner, name) => ({ [name]: inner }), value) as object;
    return classesOf(whole, prefix).map((className) => ({ className, keys, value }));
  });
}
