import type { KeyRow } from './row';
import { VOCABULARY } from './vocabulary';

let rows: Map<string, KeyRow> | undefined;

/** Each key of the vocabulary, in each of its spellings, with its row. */
export function rowsByKey(): ReadonlyMap<string, KeyRow> {
  return (rows ??= new Map(
    VOCABULARY.flatMap((row) =>
      [row.key, ...row.aliases, ...Object.keys(row.shorthands)].map((key) => [key, row] as const),
    ),
  ));
}
