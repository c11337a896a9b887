import type { Count, MigrateOptions } from '@csszyx/migrate';
import { convertClasses } from '@csszyx/migrate/classes/convert-classes';
import { migrateHtml } from '@csszyx/migrate/html/migrate-html';
import { printSz } from '@csszyx/migrate/print/print-sz';
import { migrateSource } from '@csszyx/migrate/scripts/migrate-source';
import type { Conversion } from './api';
import { languageOf } from './language';
import { stockAuthority } from './tailwind';

const STYLE = { quote: "'", indent: '  ', eol: '\n', width: 60, trailingComma: true } as const;

// A class may hold a `<` too, but only inside its brackets.
const MARKUP = /(?:^|[\s(])<[a-z!>]/i;
/** The quotes or the attribute that were copied along with a class string. */
const WRAPPED = /^(?:class(?:Name)?=)?(["'`])([^]*)\1$/;

/** Does to pasted text what `csszyx migrate` does to a file. */
export async function convert(text: string): Promise<Conversion> {
  const { system } = await stockAuthority;
  const options = { system, fouc: false, braces: true };
  if (MARKUP.test(text)) return convertMarkup(text, options);
  return convertString(text.trim().replace(WRAPPED, '$2'), options);
}

function convertString(text: string, options: MigrateOptions): Conversion {
  const { sz, kept, isKeptFirst, unknown, unspelled, ...count } = convertClasses(text, options);
  const layers = isKeptFirst ? [kept.join(' '), sz] : [sz, kept.join(' ')];
  return {
    sz: sz ? printSz(kept.length > 0 ? layers : sz, STYLE) : '',
    summary: summaryOf(count),
    notes: [
      ...unknown.map(hasNoCss),
      ...unspelled.map((name) => `\`${name}\` has no typed spelling here, so it stays a class.`),
    ],
  };
}

function convertMarkup(text: string, options: MigrateOptions): Conversion {
  const { code, classes, skipped, unknownClasses, failure } =
    languageOf(text) === 'html'
      ? migrateHtml(text, 'index.html', options)
      : migrateSource(text, 'app.tsx', options);
  const atLine = (note: { line: number; message: string }): string =>
    `Line ${note.line}: ${note.message}`;
  if (failure) return { sz: '', summary: 'This does not parse.', notes: [atLine(failure)] };
  const notes = [...unknownClasses.map(({ name }) => hasNoCss(name)), ...skipped.map(atLine)];
  return { sz: code, summary: summaryOf(classes), notes: [...new Set(notes)] };
}

function hasNoCss(name: string): string {
  return `\`${name}\` has no CSS in stock Tailwind, so it stays a class.`;
}

function summaryOf({ found, converted }: Count): string {
  if (found === 0) return 'No Tailwind classes found.';
  return `Converted ${converted} of ${found} Tailwind ${found === 1 ? 'class' : 'classes'}.`;
}
