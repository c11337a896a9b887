import { camelCase, nameOfKey } from '@csszyx/core';

export { rowsByKey } from '@csszyx/core/vocabulary/rows-by-key';

/** The keys that stand for one of the project's names: `tab-active` → `tabActive`, `tab-active`. */
export function spellingsOf(name: string): string[] {
  return [...new Set([camelCase(name), name])].filter((key) => nameOfKey(key) === name);
}
