import { escapeCss, tidy } from './escape';
import { nameOfKey } from './kebab-case';
import { ARIA_STATE, OTHER_VARIANT, PARAMETRIC, STATE, VARIANT_ALIAS } from './tables.generated';

const WORD = /^[\w-]+$/;

function variantName(key: string): string {
  return nameOfKey(key).replace(VARIANT_ALIAS, '');
}

/** Whether a key is a variant by its looks alone. A project's own variants are not known here. */
export function isVariant(key: string): boolean {
  const name = variantName(key);
  return (
    !WORD.test(name) ||
    STATE.test(name) ||
    OTHER_VARIANT.test(name) ||
    PARAMETRIC.test(name) ||
    /^(group|peer|not|in|has|data|aria|supports|nth|prose)-|^(min-|max-)?(sm|md|lg|\d*xl)$/.test(
      name,
    )
  );
}

/** A key that is already in Tailwind's syntax stays as it is. */
function withoutSpaces(key: string): string {
  return key.includes(' ') ? escapeCss(key, true) : key;
}

function bracket(key: string, isSelector?: boolean): string {
  // In a selector, `[open]` is an attribute and needs brackets of its own.
  const isBracketed = key[0] === '[' && !(isSelector && /^\[[\w-]+[\]=~|^$*]/.test(key));
  return isBracketed ? withoutSpaces(key) : `[${escapeCss(key, true)}]`;
}

/** Takes the name of a group, a peer or a container off the front of the path. */
function takeName(path: string[]): string {
  return path[0] && !isVariant(path[0]) ? `/${path.shift()}` : '';
}

/** Takes one variant off the front of the path: `group`, `card`, `hover` is `group-hover/card`. */
function takeVariant(path: string[]): string {
  const name = variantName(path.shift() ?? '');
  let variant = withoutSpaces(name);
  if (PARAMETRIC.test(name)) {
    // The last key under `group` is a variant, though perhaps one of the project's own.
    const label = /^(group|peer)$/.test(name) && path.length > 1 ? takeName(path) : '';
    variant += `-${path.length ? takeArgument(name, path) : ''}${label}`;
  }
  return /^@[^/]+$/.test(variant) ? variant + takeName(path) : variant;
}

function takeArgument(parent: string, path: string[]): string {
  const [key = ''] = path;
  const name = variantName(key);
  const isHas = parent === 'has';
  const takesSelector = isHas || /^(group|peer|not|in)$/.test(parent);
  // Those left out of the test are no pseudo-class in CSS under the same name.
  const isPseudoClass =
    isHas && STATE.test(name) && !/^(first|last|only|odd|even|inert)$/.test(name);
  const isName = /^[\w-]+(-\[.*\])?$/.test(name);
  if (takesSelector && isName && !isPseudoClass && (!isHas || isVariant(key))) {
    return takeVariant(path);
  }
  path.shift();
  if (isPseudoClass) return `[:${name}]`;
  const isBare = /m(in|ax)$/.test(parent)
    ? /^(\d+x[sl]|[a-z][\w-]*)$/.test(key)
    : parent === 'aria'
      ? ARIA_STATE.test(key)
      : parent.startsWith('nth') && /^\d+$/.test(key);
  return isBare ? key : bracket(key, takesSelector);
}

/**
 * The variants that a path of keys spells, each with its colon.
 * It ends in `-:` while the last variant still waits for its argument.
 */
export function variantPrefix(keys: readonly string[]): string {
  const path = keys.map(tidy).filter(Boolean);
  let prefix = '';
  while (path.length) prefix += `${takeVariant(path)}:`;
  return prefix;
}
