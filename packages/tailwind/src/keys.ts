import { camelCase, nameOfKey, VOCABULARY, type KeyRow } from '@csszyx/core';

let rows: Map<string, KeyRow> | undefined;

/** Each key of the vocabulary, in each of its spellings, with its row. */
export function rowsByKey(): ReadonlyMap<string, KeyRow> {
  return (rows ??= new Map(
    VOCABULARY.flatMap((row) =>
      [row.key, ...row.aliases, ...Object.keys(row.shorthands)].map((key) => [key, row] as const),
    ),
  ));
}

/** The keys that stand for one of the project's names: `tab-active` → `tabActive`, `tab-active`. */
export function spellingsOf(name: string): string[] {
  return [...new Set([camelCase(name), name])].filter((key) => nameOfKey(key) === name);
}
