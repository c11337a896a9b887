import { encode, printRow } from '../merge-table/encode';
import { probe } from '../merge-table/probe';
import { COLOR_WORDS, simplify } from '../merge-table/simplify';
import { spellingsOfVocabulary } from '../merge-table/spellings';
import type { Table } from './table';

/** The vocabulary says which classes there are, and Tailwind says what each of them sets. */
export async function mergingTables(): Promise<Table[]> {
  const { purposes, colorNames } = await probe(spellingsOfVocabulary());
  // Before a shade, three letters tell a colour well enough.
  const initials = colorNames.map((name) => name.slice(0, 3));
  return [
    {
      name: 'STOCK_COLOR',
      kind: 'pattern',
      text: `^(${COLOR_WORDS.join('|')}|(${initials.join('|')})[a-z]*-([1-9]00|9?50))$`,
    },
    {
      name: 'MERGE_RULES',
      comment: 'Read by `createRules`.',
      kind: 'rows',
      text: encode(simplify(purposes)).map(printRow).sort().join(';'),
    },
  ];
}
