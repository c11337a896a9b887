import { listedRule } from './rule';
import { COLOR, GRADIENT, MASK, TOUCH } from './traits';

/**
 * Whether an object under this key is its value, as in `bg: { color, op }`.
 * It is false for variants and for `css`, whose entries each give a class of their own.
 */
export function takesObjectValue(key: string): boolean {
  const traits = listedRule(key)?.traits ?? '';
  return [COLOR, GRADIENT, MASK].some((trait) => traits.includes(trait));
}

/**
 * Whether, in one object, the later of two keys can remove the class of the earlier, as `touch` and
 * `touchPanX` do. All other keys can be lowered one at a time.
 */
export function keysOverrideEachOther(a: string, b: string): boolean {
  const rules = [listedRule(a), listedRule(b)];
  return (
    a !== b &&
    rules.every((rule) => rule?.traits.includes(TOUCH)) &&
    rules.some((rule) => rule?.name === 'touch')
  );
}
