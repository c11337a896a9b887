import { touchKind } from './classes-of';
import { tableName } from './names';
import { COLOR, MASK } from '../tables.generated';

/**
 * Whether an object under this key is its value, as in `bg: { color, op }`.
 * It is false for variants and for `css`, whose entries each give a class of their own.
 */
export function takesObjectValue(key: string): boolean {
  const name = tableName(key);
  return COLOR.test(name) || MASK.test(name) || name === 'bg-image';
}

/**
 * Whether, in one object, the later of two keys can remove the class of the earlier, as `touch` and
 * `touchPanX` do. All other keys can be lowered one at a time.
 */
export function keysOverrideEachOther(a: string, b: string): boolean {
  const keys = [a, b];
  return (
    a !== b &&
    keys.every((key) => touchKind([key, true])) &&
    keys.some((key) => tableName(key) === 'touch')
  );
}
