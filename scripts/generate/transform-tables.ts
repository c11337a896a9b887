import { kebabCase } from '../../packages/core/src/transform/kebab-case';
import * as Trait from '../../packages/core/src/transform/traits';
import { CSS_SPELLINGS } from '../../packages/core/src/vocabulary/define';
import type { KeyRow, ValueKind, VariantRow } from '../../packages/core/src/vocabulary/row';
import { VARIANTS } from '../../packages/core/src/vocabulary/variants';
import { VOCABULARY } from '../../packages/core/src/vocabulary/vocabulary';
import type { Generator } from './generator';

const TRAIT_OF_KIND: Partial<Record<ValueKind, string>> = {
  color: Trait.COLOR,
  gradient: Trait.GRADIENT,
  mask: Trait.MASK,
  name: Trait.NAMED,
  unitless: Trait.UNITLESS,
  decimal: Trait.DECIMAL,
  factor: Trait.FACTOR,
  word: Trait.WORDS,
  text: Trait.QUOTED,
  percent: Trait.PERCENT,
};

/** Whether plain CSS, sent through the key's root, would set nothing or another key's property. */
function hasNoWayForCss(row: KeyRow): boolean {
  if (row.root === undefined) return true;
  return (
    !row.accepts.includes('arbitrary') &&
    VOCABULARY.some(({ root, accepts }) => root === row.root && accepts.includes('arbitrary'))
  );
}

function traitsOf(row: KeyRow): string {
  const traits = row.accepts.map((kind) => TRAIT_OF_KIND[kind] ?? '');
  if (row.accepts.length + Object.keys(row.keywords).length === 0) return Trait.NO_CLASS;
  if (row.unit) traits.push(row.unit === '%' ? Trait.STOP : Trait.TIME);
  if (row.arbitraryRoot) traits.push(Trait.HINT_IN_ROOT);
  if (row.root?.startsWith('touch')) traits.push(Trait.TOUCH);
  if (hasNoWayForCss(row)) {
    const namesProperty = row.properties.join() === kebabCase(row.aliases.at(-1) ?? row.key);
    traits.push(namesProperty ? Trait.PROPERTY : Trait.KEYWORDS_ONLY);
  }
  if (row.root === undefined) traits.push(Trait.NO_ROOT);
  return traits.join('');
}

/** The values whose class the rule would not give, or that it must know as keywords. */
function pairsOf(row: KeyRow): string[] {
  return Object.entries({ ...row.keywords, ...row.synonyms }).flatMap(([value, className]) => {
    if (value in CSS_SPELLINGS) return [];
    if (className !== (row.root ? `${row.root}-${value}` : value)) return `${value}=${className}`;
    return row.accepts.includes('word') ? value : [];
  });
}

/** `keys,traits,root,hint,pair,pair…`, or nothing where the plain rule is enough. */
function encode(row: KeyRow): string | undefined {
  if (row.accepts.includes('declarations')) return undefined;
  const name = kebabCase(row.key);
  const hint = row.arbitraryRoot?.slice(`${row.root}-`.length) ?? row.hint;
  let traits = traitsOf(row);
  let root = row.root === name ? '' : row.root;
  if (root === name.replace(/-\w+$/, '')) [root, traits] = ['', traits + Trait.SHORT_ROOT];
  // `true` gives the name, so a flag whose root is not its name lists that class.
  const flag = row.accepts.includes('flag') && row.root !== name ? [`=${row.root}`] : [];
  // An alias that is only ever `true`, and is its own class, needs no row.
  const aliases = row.aliases.filter((alias) => !flag.length || kebabCase(alias) !== row.root);
  const fields = [[row.key, ...aliases].join(' '), traits, root, hint, ...flag, ...pairsOf(row)];
  const line = fields.join(',').replace(/,+$/, '');
  return line === row.key ? undefined : line;
}

function oneOf(words: readonly string[]): string {
  return `/^(${words.join('|')})$/`;
}

function variantsOf(...kinds: VariantRow['kind'][]): string {
  return oneOf(VARIANTS.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name));
}

/** A pattern that finds what a spelling has before or after the word that it stands for. */
function affixes(pairs: readonly (readonly [spelling: string, word: string])[]): string {
  const wordsByAffix = new Map<string, string[]>();
  for (const [spelling, word] of pairs) {
    const affix = spelling.replace(word, '*');
    wordsByAffix.set(affix, [...(wordsByAffix.get(affix) ?? []), word]);
  }
  const patterns = [...wordsByAffix].map(([affix, words]) => {
    const text = affix.replace('*', '');
    const choice = `(${words.join('|')})`;
    return affix.startsWith('*') ? `(?<=^${choice})${text}$` : `^${text}(?=${choice}$)`;
  });
  return `/${patterns.join('|')}/`;
}

function generate(): string {
  const rows = VOCABULARY.flatMap((row) => encode(row) ?? []);
  const renamed = VARIANTS.flatMap(({ name, aliases }) =>
    aliases
      .filter((alias) => alias !== name && alias === kebabCase(alias))
      .map((alias) => [alias, name] as const),
  );
  const ariaStates = VARIANTS.find(({ name }) => name === 'aria')?.keywords ?? [];
  return `
    /** The keys that the plain rule does not cover, one a line: \`keys,traits,root,hint,value=class…\` */
    export const KEY_TABLE = \`${rows.join('\n')}\`;

    /** What CSS adds to a Tailwind keyword: the \`space-\` of \`space-between\`. */
    export const CSS_SPELLING = ${affixes(Object.entries(CSS_SPELLINGS))};

    /** What an alias adds to a variant's name: the \`-child\` of \`first-child\`. */
    export const VARIANT_ALIAS = ${affixes(renamed)};

    export const STATE = ${variantsOf('state')};
    export const OTHER_VARIANT = ${variantsOf('pseudo-element', 'media')};
    export const PARAMETRIC = ${variantsOf('parametric')};
    export const ARIA_STATE = ${oneOf(ariaStates)};
  `;
}

/** The little that lowering needs from the vocabulary, packed for browsers. */
export const transformTables: Generator = {
  path: 'packages/core/src/transform/tables.generated.ts',
  generate,
};
