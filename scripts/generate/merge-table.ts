import type { Generator } from './generator';
import { arrange } from './merge-table/arrange';
import { encode, printRow } from './merge-table/encode';
import { probe } from './merge-table/probe';
import { COLOR_WORDS, simplify } from './merge-table/simplify';
import { spellingsOfVocabulary } from './merge-table/spellings';

async function generate(): Promise<string> {
  const { purposes, colorNames } = await probe(spellingsOfVocabulary());
  const rows = arrange(encode(simplify(purposes))).map(printRow);
  // Before a shade, three letters tell a colour well enough.
  const initials = colorNames.map((name) => name.slice(0, 3));
  return `
export const STOCK_COLOR = /^(${COLOR_WORDS.join('|')}|(${initials.join('|')})[a-z]*-([1-9]00|9?50))$/;

/** Read by \`createRules\`. The order of rows and words is the one that compresses best. */
export const TABLE = '${rows.join(';\\\n')}';
`;
}

/** The vocabulary says which classes there are, and Tailwind says what each of them sets. */
export const mergeTable: Generator = {
  path: 'packages/core/src/merge/table.generated.ts',
  generate,
};
