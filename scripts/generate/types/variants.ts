import { camelCase } from '../../../packages/core/src/vocabulary/camel-case';
import type { VariantRow } from '../../../packages/core/src/vocabulary/row';
import { rowsByKey } from '../../../packages/core/src/vocabulary/rows-by-key';
import { VARIANTS } from '../../../packages/core/src/vocabulary/variants';
import type { Generator } from '../generator';
import { code } from '../markdown';
import { literals, type Member, printMembers, union } from './members';

const KINDS: Readonly<Record<VariantRow['kind'], string>> = {
  state: 'State',
  'pseudo-element': 'Pseudo-element',
  media: 'Environment',
  breakpoint: 'Breakpoint',
  container: 'Container query',
  children: 'Descendants',
  typography: 'Prose element',
  parametric: 'Variant',
};

const STATES = VARIANTS.filter(({ kind }) => kind === 'state');

/** The type of what stands under a variant. */
export function variantType({ takes, keywords, named }: VariantRow): string {
  if (!takes) return named ? 'ContainerQuery' : 'SzNested';
  if (takes === 'variant' || takes === 'selector') return 'VariantArguments';
  const parameters = [union(literals(keywords)), ...(named ? ['ContainerQuery'] : [])];
  return `Arguments<${parameters.join(', ')}>`;
}

function membersOf(row: VariantRow): Member[] {
  const { name, takes } = row;
  const doc = takes
    ? `Variant ${code(`${name}-*:`)}. Each key under it names the ${takes}.`
    : `${KINDS[row.kind]} ${code(`${name}:`)}.`;
  const type = takes ? `${variantType(row)} | Falsy` : variantType(row);
  return [row.key, ...row.aliases].map((key) => ({ key, doc, type }));
}

/** A variant and its argument in one key: `groupHover`, `ariaBusy`, `min-md`. */
function compoundsOf(row: VariantRow): Member[] {
  const words = row.takes === 'variant' ? STATES.map(({ name }) => name) : row.keywords;
  return words.flatMap((word) => {
    const name = `${row.name}-${word}`;
    const type = name.startsWith('@') ? 'ContainerQuery' : 'SzNested';
    const keys = row.takes === 'size' ? [camelCase(name), name] : [camelCase(name)];
    return keys.map((key) => ({ key, doc: `Variant ${code(`${name}:`)}.`, type }));
  });
}

/** One character that is no small letter, then the rest: `-open` and `Open`, but not `base`. */
const ANY_WORD = '${Uppercase<string>}${string}';

/** What may follow a variant's name. Sizes are listed instead, or `max-w` would pass for one. */
const ARGUMENTS: Readonly<Record<string, string>> = {
  variant: '-${string}',
  index: '-${number}',
  selector: ANY_WORD,
  attribute: ANY_WORD,
  condition: ANY_WORD,
};

function openVariants(): string[] {
  return VARIANTS.flatMap(({ name, takes = '' }) =>
    takes in ARGUMENTS ? [code(name + ARGUMENTS[takes])] : [],
  );
}

function generate(): string {
  const members = new Map<string, Member>();
  for (const member of [...VARIANTS.flatMap(membersOf), ...VARIANTS.flatMap(compoundsOf)]) {
    if (!members.has(member.key)) members.set(member.key, member);
  }
  const isKeyToo = ({ key }: Member): boolean => rowsByKey().has(key);
  const all = [...members.values()];
  return `
    import type { Arguments, ContainerQuery, SzNested, VariantArguments } from './nesting';
    import type { Falsy } from './values';

    /** A variant with any argument in one key: \`data-open\`, \`dataOpen\`, \`nth-3\`. */
    export type OpenVariant = ${union(openVariants())};

    /** Those whose names are not among the stock keys too. */
    export interface PlainVariants ${printMembers(all.filter((member) => !isKeyToo(member)))}

    export interface StockVariants extends PlainVariants ${printMembers(all.filter(isKeyToo))}
  `;
}

export const variantTypes: Generator = {
  path: 'packages/core/src/types/variants.generated.ts',
  generate,
};
