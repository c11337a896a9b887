import { nameOfKey } from './kebab-case';
import {
  ALIAS_PAIRS,
  CLASS_PAIRS,
  EXTRA_FIRST_WORD,
  EXTRA_LAST_WORD,
  SPELLED_OUT,
} from '../tables.generated';

const readPairs = (list: string): Map<unknown, string | undefined> => {
  // Every second item is an answer, and is filed under a number that nothing asks for.
  return new Map(list.split('|').map((item, at, items) => [at % 2 || item, items[at + 1]]));
};

const ALIASES = /* @__PURE__ */ readPairs(ALIAS_PAIRS);

/** The class for `name-value` where it is irregular, and likewise the root for `name-`. */
export const IRREGULAR = /* @__PURE__ */ readPairs(CLASS_PAIRS);

/** The name that the tables know a key by. A key with a dash has none: it is Tailwind's syntax. */
export const tableName = (key: string): string => {
  const name = /-/.test(key) ? '' : nameOfKey(key);
  if (EXTRA_FIRST_WORD.test(name)) return name.replace(/\w+-/, '');
  if (EXTRA_LAST_WORD.test(name)) return name.replace(/-\w+$/, '');
  if (SPELLED_OUT.test(name)) return name.replace(/(\w)\w*-?/g, '$1');
  return ALIASES.get(name) ?? name;
};
