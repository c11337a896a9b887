import type { KeyRow, ValueKind, VariantRow } from '../../packages/core/src/vocabulary/row';
import { VARIANTS } from '../../packages/core/src/vocabulary/variants';
import { VOCABULARY } from '../../packages/core/src/vocabulary/vocabulary';
import type { Generator } from './generator';
import { code, table } from './markdown';

const KINDS: Record<ValueKind, [label: string, meaning: string]> = {
  flag: ['true', '`true` gives the root alone: `border`.'],
  spacing: ['spacing', 'A multiple of 0.25 on the spacing scale: `p-1.5`.'],
  integer: ['integer', 'A whole number: `z-10`.'],
  decimal: ['decimal', 'A number with a fractional part, as plain CSS: `grow-[2.5]`.'],
  unitless: ['number', 'Any number, as plain CSS: `font-[550]`.'],
  percentage: ['hundredths', 'A number where 100 is the whole: `opacity-50`.'],
  factor: ['factor', "A string with a decimal point, as plain CSS: `'1.5'` gives `scale-[1.5]`."],
  percent: ['percent', "A whole percentage: `'30%'` gives `from-30%`."],
  degrees: ['degrees', 'A whole number of degrees: `rotate-45`.'],
  milliseconds: ['milliseconds', 'A whole number of milliseconds: `duration-300`.'],
  fraction: ['fraction', "`'2/3'` gives `w-2/3`."],
  signed: ['negative', "The value may have a minus: `-2` and `'-px'` give `-mt-2` and `-mt-px`."],
  color: ['colour', 'A colour of the theme, or `{ color, op }`: `bg-sky-500/20`.'],
  modifier: ['slash', "A token may go on after a slash: `'lg/7'` gives `text-lg/7`."],
  arbitrary: ['CSS', 'Plain CSS or a variable: `w-[3px]`, `w-(--side)`.'],
  word: ['word', 'Any other word, as plain CSS: `list-[upper-roman]`.'],
  text: ['text', "Quoted text: `content-['Hi']`."],
  name: ['name', 'A name: `group/card`.'],
  gradient: [
    'gradient',
    '`{ gradient, dir, in }`, where the kinds of gradient are listed below it.',
  ],
  mask: ['fields', 'An object with the fields that are listed below it.'],
  declarations: ['properties', 'An object of CSS properties: `[writing-mode:vertical-lr]`.'],
};

const VARIANT_KINDS: Record<VariantRow['kind'], string> = {
  state: 'States',
  'pseudo-element': 'Pseudo-elements',
  media: 'Media and modes',
  breakpoint: 'Breakpoints',
  container: 'Container sizes',
  children: 'Children',
  typography: 'Typography plugin',
  parametric: 'With an argument',
};

function codes(words: readonly string[]): string {
  return words.map(code).join(' ');
}

/** Padding the cells to the longest would make the page many times larger. */
function tightTable(...contents: Parameters<typeof table>): string {
  return `<!-- prettier-ignore -->\n${table(...contents)}`;
}

function cellsOf(row: KeyRow, name: string): string[] {
  const values = [
    row.accepts.map((kind) => `_${KINDS[kind][0]}_`).join(', '),
    codes(Object.keys({ ...row.keywords, ...row.synonyms })),
    codes(row.namespaces.map((namespace) => `--${namespace}-*`)),
  ];
  const roots = [row.root, row.arbitraryRoot].flatMap((root) => root ?? []);
  return [
    codes([name]) + (row.legacy ? ' (older)' : ''),
    codes(roots),
    values.filter(Boolean).join('; ') || 'gives no class',
    codes(row.properties) + (row.target ? ` of the ${row.target}` : ''),
    codes([...row.aliases, ...Object.keys(row.shorthands).map((key) => `${key}: true`)]),
  ];
}

function topicSection(topic: string): string {
  const rows = VOCABULARY.filter((row) => row.topic === topic).flatMap((row) => [
    cellsOf(row, row.key),
    ...row.parts.map((part) => cellsOf(part, `${row.key}.${part.key}`)),
  ]);
  return `## ${topic}\n\n${tightTable(['Key', 'Root', 'Values', 'Sets', 'Also written'], rows)}`;
}

function generate(): string {
  const kinds = Object.values(KINDS).map(([label, meaning]) => [`_${label}_`, meaning]);
  const variants = Object.entries(VARIANT_KINDS).map(([kind, heading]) => [
    heading,
    codes(VARIANTS.filter((row) => row.kind === kind).map(({ key }) => key)),
  ]);
  return [
    '# Keys',
    'Every key of [the sz language](language.md). A class is the root, a dash and the value; where there is no root, the keyword names the whole class. A namespace such as `--radius-*` stands for the tokens that your theme declares in it.',
    tightTable(['Kind of value', 'Meaning'], kinds),
    ...[...new Set(VOCABULARY.map(({ topic }) => topic))].map(topicSection),
    '## Variants',
    tightTable(['Kind', 'Keys'], variants),
  ].join('\n\n');
}

export const keyReference: Generator = { path: 'docs/keys.md', generate };
