import { camelCase } from '../../../packages/core/src/vocabulary/camel-case';
import type { VariantRow } from '../../../packages/core/src/vocabulary/row';
import { VARIANTS } from '../../../packages/core/src/vocabulary/variants';
import type { Generator } from '../generator';
import { code, literals, type Member, printMembers, union } from './members';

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
  if (takes === 'variant') return 'VariantArguments';
  const offered = takes === 'selector' ? STATES.map(({ key }) => key) : keywords;
  const parameters = [union(literals(offered)), ...(named ? ['ContainerQuery'] : [])];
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

function rawVariants(): string[] {
  // Sizes are listed one by one instead, or `max-w` would pass for a variant.
  const open = VARIANTS.filter(({ takes }) => takes && takes !== 'size');
  return [
    ...open.map(({ name, takes }) => `${name}-\${${takes === 'index' ? 'number' : 'string'}}`),
    '${string}[${string}',
    '${string}/${string}',
  ].map(code);
}

function generate(): string {
  const members = new Map<string, Member>();
  for (const member of [...VARIANTS.flatMap(membersOf), ...VARIANTS.flatMap(compoundsOf)]) {
    if (!members.has(member.key)) members.set(member.key, member);
  }
  return `
    import type { Arguments, ContainerQuery, SzNested, VariantArguments } from './nesting';
    import type { Falsy } from './values';

    /** A variant in Tailwind's own syntax: \`data-open\`, \`[&>p]\`, \`group-hover/card\`. */
    export type RawVariant = ${union(rawVariants())};

    export interface StockVariants ${printMembers([...members.values()])}
  `;
}

export const variantTypes: Generator = {
  path: 'packages/core/src/types/variants.generated.ts',
  generate,
};
