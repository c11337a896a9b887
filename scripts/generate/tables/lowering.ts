import { kebabCase } from '../../../packages/core/src/transform/kebab-case';
import type { KeyRow, ValueKind, VariantRow } from '../../../packages/core/src/vocabulary/row';
import { VARIANTS } from '../../../packages/core/src/vocabulary/variants';
import { VOCABULARY } from '../../../packages/core/src/vocabulary/vocabulary';
import { namePattern } from './name-pattern';
import type { Table } from './table';

/** The name that the tables know a row by: the one from which most else follows. */
function nameOf(row: KeyRow): string {
  if (row.root && row.accepts.includes('flag')) return row.root;
  const name = kebabCase(row.key);
  // Plain CSS under a key of keywords keeps the name as its root, which must be no other key's.
  if (!row.accepts.length && name.endsWith(`-${row.root}`))
    return name.split('-').reverse().join('-');
  if (!row.root && VOCABULARY.some(({ root }) => root === name))
    return kebabCase(row.aliases.join());
  const hinted = row.aliases.map(kebabCase).find((alias) => alias === `${row.root}-${row.hint}`);
  return row.arbitraryRoot ?? hinted ?? name;
}

function hasShortRoot(row: KeyRow): boolean {
  const name = nameOf(row);
  return row.root !== name && row.root === name.replace(/-\w+$/, '');
}

function sendsCssToRoot(row: KeyRow): boolean {
  return row.accepts.includes('arbitrary') && !row.arbitraryRoot;
}

function isNamedColor(row: KeyRow): boolean {
  return row.accepts.includes('color') && nameOf(row).endsWith('-color');
}

function hasKeywords(row: KeyRow): boolean {
  return Object.keys(row.keywords).length > 0;
}

/** The aliases, by what turns each into its name: dropping a word, taking initials, or a lookup. */
function sortAliases(): Record<'firstWord' | 'lastWord' | 'initials' | 'pairs', string[]> {
  const sorted: ReturnType<typeof sortAliases> = {
    firstWord: [],
    lastWord: [],
    initials: [],
    pairs: [],
  };
  for (const row of VOCABULARY) {
    const name = nameOf(row);
    for (const alias of [row.key, ...row.aliases].map(kebabCase)) {
      if (alias === name) continue;
      if (alias.replace(/\w+-/, '') === name) sorted.firstWord.push(alias);
      else if (alias.replace(/-\w+$/, '') === name) sorted.lastWord.push(alias);
      else if (alias.replace(/(\w)\w*-?/g, '$1') === name) sorted.initials.push(alias);
      else sorted.pairs.push(alias, name);
    }
  }
  return sorted;
}

function classPairs(row: KeyRow): string[] {
  const name = nameOf(row);
  const pairs = Object.entries({ ...row.keywords, ...row.synonyms }).flatMap(
    ([value, className]) =>
      className === (row.root ? `${row.root}-${value}` : value)
        ? []
        : [`${name}-${value}`, className],
  );
  const hasOwnRoot = row.root && row.root !== name && !hasShortRoot(row);
  return hasOwnRoot ? [`${name}-`, row.root, ...pairs] : pairs;
}

function otherWords(row: KeyRow): string {
  const keywords = Object.keys(row.keywords).join('|');
  return `${nameOf(row)} ${keywords && `(?!(${keywords})$)`}`;
}

function keysWhere(test: (row: KeyRow) => boolean): string {
  return namePattern(VOCABULARY.filter(test).map(nameOf));
}

function accepting(kind: ValueKind): string {
  return keysWhere((row) => row.accepts.includes(kind));
}

function variantsWhere(test: (row: VariantRow) => boolean): string {
  return namePattern(VARIANTS.filter(test).map(({ name }) => name));
}

function pattern(name: string, text: string, comment?: string): Table {
  return { name, kind: 'pattern', text, comment };
}

function pairs(name: string, items: readonly string[], comment: string): Table {
  return { name, kind: 'pairs', text: items.join('|'), comment };
}

/** The little that lowering needs from the vocabulary. */
export function loweringTables(): Table[] {
  const aliases = sortAliases();
  const closed = VOCABULARY.filter((row) => row.accepts.includes('word'));
  // The other kinds are known by their shape.
  const listed: VariantRow['kind'][] = ['state', 'pseudo-element', 'media'];
  const aria = VARIANTS.find(({ name }) => name === 'aria')?.keywords ?? [];
  return [
    pairs('ALIAS_PAIRS', aliases.pairs, 'An alias, the name that it stands for, the next alias…'),
    pattern('EXTRA_FIRST_WORD', namePattern(aliases.firstWord), 'Aliases: a word, then a name.'),
    pattern('EXTRA_LAST_WORD', namePattern(aliases.lastWord), 'Aliases: a name, then a word.'),
    pattern('SPELLED_OUT', namePattern(aliases.initials), 'Aliases whose initials are a name.'),
    pairs(
      'CLASS_PAIRS',
      VOCABULARY.flatMap(classPairs),
      '`name-value` and its class where that is irregular, or `name-` and its root.',
    ),
    pattern(
      'SHORT_ROOT',
      keysWhere((row) => hasShortRoot(row) && sendsCssToRoot(row) && !isNamedColor(row)),
      'The root is the name without its last word. So it is for a COLOR that ends in `-color`.',
    ),
    pattern(
      'KEYWORD_ROOT',
      keysWhere((row) => hasShortRoot(row) && !sendsCssToRoot(row)),
      'SHORT_ROOT for keywords only. Plain CSS keeps the whole name, so it reaches no other key.',
    ),
    pattern(
      'NO_ROOT',
      keysWhere((row) => !row.root && hasKeywords(row)),
      'A keyword is the whole class.',
    ),
    pattern(
      'NO_CLASS',
      keysWhere((row) => row.accepts.length === 0 && !hasKeywords(row)),
    ),
    ...(['color', 'mask', 'name', 'unitless', 'decimal', 'factor', 'percent'] as const).map(
      (kind) =>
        pattern(
          kind.toUpperCase(),
          accepting(kind),
          `The keys that accept the kind of value \`${kind}\`.`,
        ),
    ),
    pattern(
      'CSS_WORD',
      `^(${closed.map(otherWords).join('|')})`,
      '`name value`, where the key takes the value for plain CSS as it is none of its keywords.',
    ),
    pattern(
      'GAINS_PERCENT',
      keysWhere((row) => row.unit === '%'),
    ),
    pattern(
      'LENGTH_HINT',
      keysWhere((row) => row.hint === 'length'),
    ),
    pattern(
      'LAST_WORD_HINT',
      keysWhere((row) => row.hint !== 'shadow' && nameOf(row).endsWith(`-${row.hint}`)),
    ),
    pattern(
      'PSEUDO_CLASS',
      variantsWhere((row) => row.pseudoClass),
    ),
    pattern(
      'OTHER_VARIANT',
      variantsWhere((row) => listed.includes(row.kind) && !row.pseudoClass),
    ),
    pattern(
      'PARAMETRIC',
      variantsWhere((row) => row.kind === 'parametric'),
    ),
    pattern('ARIA_STATE', namePattern(aria)),
  ];
}
