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

/** Whether, in one object, a key can remove the class of another. Others can be lowered alone. */
export function mayCancelOthers(key: string): boolean {
  return key.startsWith('touch') && touchKind([key, true]) !== 0;
}

/** Whether the later of two keys can remove the class of the earlier, as `touch` and `touchPanX` do. */
export function keysOverrideEachOther(a: string, b: string): boolean {
  return (
    a !== b && mayCancelOthers(a) && mayCancelOthers(b) && [a, b].map(tableName).includes('touch')
  );
}
