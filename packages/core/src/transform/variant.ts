import { escapeCss } from './escape';
import { nameOfKey } from './kebab-case';
import { ARIA_STATE, OTHER_VARIANT, PARAMETRIC, PSEUDO_CLASS } from '../tables.generated';

const variantName = (key: string): string =>
  nameOfKey(key).replace(/(?<=^(first|last|only))-child$|^screen-(?=portrait|landscape)/, '');

/** Whether a key is a variant by its looks alone. A project's own variants are not known here. */
export const isVariant = (key: string): boolean => {
  const name = variantName(key);
  return (
    PSEUDO_CLASS.test(name) ||
    OTHER_VARIANT.test(name) ||
    PARAMETRIC.test(name) ||
    /[^\w-]|^(group|peer|not|in|has|data|aria|supports|nth|prose)-|^((min|max)-)?(sm|md|lg|\d*xl|)$/.test(
      name,
    )
  );
};

/** Drops the spaces around combinators and inside brackets, and escapes the rest. */
const selector = (text: string): string =>
  escapeCss(text.replace(/("[^"]*"|'[^']*')|([[>+~]) | (?=[\]>+~])/g, '$1$2'));

/** Takes the name of a group, a peer or a container off the front of the path. */
const takeName = (path: string[]): string =>
  path[0] && !isVariant(path[0]) ? '/' + path.shift() : '';

/** Takes one variant off the front of the path: `group`, `card`, `hover` is `group-hover/card`. */
const takeVariant = (path: string[], parent?: string): string => {
  const key = path.shift() ?? '';
  let name = variantName(key);
  if (parent && key) {
    const isHas = parent === 'has';
    if (isHas && PSEUDO_CLASS.test(name)) return '[:' + name + ']';
    const takesVariant = isHas ? isVariant(key) : /^(group|peer|not|in)$/.test(parent);
    if (!takesVariant || !/^[\w-]+(-\[|$)/.test(key)) {
      const isBare =
        (parent === 'aria' && ARIA_STATE.test(key)) ||
        /^nth.*-\d+$|^@?(min|max)-(\d+x|[a-z])[\w-]*$/.test(parent + '-' + key);
      // Under `has`, `[open]` is an attribute and needs brackets of its own.
      return isBare ? key : selector(!isHas && /^\[/.test(key) ? key : '[' + key + ']');
    }
  }
  if (PARAMETRIC.test(name)) {
    // The last key under `group` is a variant, though perhaps one of the project's own.
    const label = /^(group|peer)$/.test(name) && path[1] ? takeName(path) : '';
    name += '-' + takeVariant(path, name) + label;
  }
  return (/ /.test(name) ? selector(name) : name) + (/^@[^/]+$/.test(name) ? takeName(path) : '');
};

/**
 * The variants that a path of keys spells, each with its colon.
 * It ends in `-:` while the last variant still waits for its argument.
 */
export const variantPrefix = (keys: readonly string[]): string => {
  const path = keys.filter((key) => key);
  let prefix = '';
  while (path[0]) prefix += takeVariant(path) + ':';
  return prefix;
};
