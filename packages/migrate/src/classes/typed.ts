import { takesObjectValue, VARIANTS, VOCABULARY, type KeyRow } from '@csszyx/core';
import { isRecord } from '@csszyx/core/is-record';
import { spellingsOf, type DesignSystem } from '@csszyx/tailwind';

const OPEN_VARIANT =
  /^(group|peer|not|in)-|^(has|data|aria|supports)[^a-z]|^nth-(last-)?(of-type-)?\d+$/;
const TAILWIND_SYNTAX = /^@?\[|-\[|\//;

function isFlag(value: unknown): boolean {
  return value === true || value === '!';
}

function rowAccepts({ accepts, keywords }: KeyRow, value: unknown): boolean {
  const words = Object.keys(keywords);
  if (accepts.join() === 'flag' && words.length === 0) return isFlag(value);
  if (value === true) return accepts.includes('flag') && !accepts.includes('color');
  if (typeof value !== 'number') return true;
  if (accepts.includes('color')) return false;
  return (
    accepts.some((kind) => kind !== 'flag' && kind !== 'name') ||
    words.some((word) => /^\d+$/.test(word))
  );
}

/** The keys that take a value, each with its test. */
function valueKeys({ theme }: DesignSystem): Map<string, (value: unknown) => boolean> {
  const keys = new Map<string, (value: unknown) => boolean>();
  const utilities = theme.utilities ?? {};
  for (const name of Object.keys(utilities).map((utility) => utility.replace(/-\*$/, ''))) {
    const accepts = (value: unknown): boolean =>
      (isFlag(value) && Object.hasOwn(utilities, name)) ||
      (value !== true && Object.hasOwn(utilities, `${name}-*`));
    for (const key of spellingsOf(name)) keys.set(key, accepts);
  }
  for (const row of VOCABULARY) {
    for (const key of [row.key, ...row.aliases]) keys.set(key, (value) => rowAccepts(row, value));
    for (const key of Object.keys(row.shorthands)) keys.set(key, isFlag);
  }
  return keys;
}

function variantKeys({ theme, ownVariants }: DesignSystem): Set<string> {
  const { breakpoint = [], container = [] } = theme.tokens ?? {};
  const sized = VARIANTS.filter(({ takes }) => takes === 'size').flatMap(({ name, keywords }) =>
    keywords.map((size) => `${name}-${size}`),
  );
  const states = VARIANTS.filter(({ kind }) => kind === 'state').flatMap(({ name }) =>
    ['group', 'peer', 'not', 'in'].map((outer) => `${outer}-${name}`),
  );
  return new Set([
    ...VARIANTS.flatMap(({ key, aliases }) => [key, ...aliases]),
    ...[
      ...sized,
      ...states,
      ...ownVariants,
      ...breakpoint.flatMap((size) => [size, `max-${size}`, `min-${size}`]),
      ...container.flatMap((size) => [`@${size}`, `@max-${size}`, `@min-${size}`]),
    ].flatMap(spellingsOf),
  ]);
}

/**
 * Makes a test of whether `SzObject` accepts an object that `classesToSz` wrote, given the project's
 * declarations. The language spells more than its types allow: `{ 'p-1': true }`.
 */
export function createTypeTest(system: DesignSystem): (sz: object) => boolean {
  const values = valueKeys(system);
  const variants = variantKeys(system);
  const parametric = new Map(
    VARIANTS.flatMap(({ key, aliases, takes }) =>
      takes ? [key, ...aliases].map((name) => [name, takes] as const) : [],
    ),
  );

  function isNested(value: unknown): boolean {
    return isRecord(value) ? isTyped(value) : typeof value === 'string';
  }

  /** A container's name may stand under it. */
  function isNestedOrNamed(value: unknown): boolean {
    return isNested(value) || (isRecord(value) && Object.values(value).every(isNested));
  }

  function areArguments(key: string, value: object): boolean {
    const takes = parametric.get(key);
    if (takes !== 'variant' && takes !== 'selector') {
      return Object.values(value).every(key.startsWith('@') ? isNestedOrNamed : isNested);
    }
    return Object.entries(value).every(([argument, under]) =>
      variants.has(argument) ? isEntry(argument, under) : isNestedOrNamed(under),
    );
  }

  function isEntry(key: string, value: unknown): boolean {
    if (!isRecord(value)) {
      if (key.startsWith('--')) return value !== true;
      return values.get(key)?.(value) ?? (value === true && TAILWIND_SYNTAX.test(key));
    }
    if (parametric.has(key)) return areArguments(key, value);
    if (variants.has(key) || OPEN_VARIANT.test(key) || TAILWIND_SYNTAX.test(key)) {
      const isContainer = key.startsWith('@') && !key.includes('/');
      return isContainer ? isNestedOrNamed(value) : isNested(value);
    }
    return key === 'css' || takesObjectValue(key);
  }

  function isTyped(sz: object): boolean {
    return Object.entries(sz).every(([key, value]) => isEntry(key, value));
  }

  return isTyped;
}
