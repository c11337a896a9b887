import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import * as written from '../../packages/core/src/tables.generated';
import { fileOf, type Generator } from './generator';
import { arrange } from './tables/arrange';
import { loweringTables } from './tables/lowering';
import { mergingTables } from './tables/merging';
import { contentOf, type Table } from './tables/table';

/** About three minutes. Fewer will do where the budgets have room. */
const ATTEMPTS = 200_000;

/** The table in the order that the file has it in, if that is all that tells the two apart. */
function asWritten(table: Table): Table | undefined {
  const value = (written as Record<string, string | RegExp | undefined>)[table.name] ?? '';
  const old = { ...table, text: typeof value === 'string' ? value : value.source };
  return contentOf(old) === contentOf(table) ? old : undefined;
}

function codeThatReadsTables(): string {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { _szMerge, szv } from '@csszyx/runtime';`,
      resolveDir: import.meta.dirname,
    },
    external: ['*/tables.generated'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

function declare({ name, comment, kind, text }: Table): string {
  const value = kind === 'pattern' ? `/${text}/` : `'${text.replaceAll(';', ';\\\n')}'`;
  return `${comment ? `/** ${comment} */\n` : ''}export const ${name} = ${value};`;
}

/**
 * The little that browsers need of the vocabulary, in one file so that its parts compress against
 * one another. The search for their order is slow, so it runs only when their content changes,
 * or for as many attempts as `ARRANGE_ATTEMPTS` says.
 */
export const browserTables: Generator = {
  path: 'packages/core/src/tables.generated.ts',
  async generate() {
    const file = readFileSync(fileOf(browserTables), 'utf8');
    const placeOf = ({ name }: Table): number => file.indexOf(`const ${name} =`);
    const fresh = [...(await mergingTables()), ...loweringTables()];
    const tables = fresh
      .map((table) => asWritten(table) ?? table)
      .sort((a, b) => placeOf(a) - placeOf(b));
    // A test asks only whether the file is up to date.
    const isDue = !process.env.VITEST && !fresh.every(asWritten);
    const attempts = Number(process.env.ARRANGE_ATTEMPTS ?? (isDue ? ATTEMPTS : 0));
    const arranged = attempts ? arrange(tables, codeThatReadsTables(), attempts) : tables;
    return `// Tables, rows and words stand in the order that compresses best.

      ${arranged.map(declare).join('\n\n')}`;
  },
};
