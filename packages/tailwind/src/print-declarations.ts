import type { DesignSystem } from './design-system';
import { rowsByKey, spellingsOf } from './keys';

type Names = Pick<DesignSystem, 'theme' | 'ownVariants'>;

/** The types that each name may have. */
type Members = Map<string, Set<string>>;

/** The text of a `.d.ts` that tells the types of `sz` what these design systems add. */
export function printDeclarations(
  systems: readonly Names[],
  {
    referencesJsx,
    entries = ['jsx'],
  }: { readonly referencesJsx: boolean; readonly entries?: readonly string[] },
): string {
  const utilities: Members = new Map();
  const variants: Members = new Map();
  const tokens: Members = new Map();

  for (const { theme, ownVariants } of systems) {
    for (const utility of Object.keys(theme.utilities ?? {})) {
      const name = utility.replace(/-\*$/, '');
      const keys = spellingsOf(name).filter((key) => !rowsByKey().has(key));
      add(utilities, keys, name === utility ? 'true' : 'string | number');
    }
    const { breakpoint = [], container = [] } = theme.tokens ?? {};
    const names = [
      ...ownVariants,
      ...breakpoint.flatMap((size) => [size, `max-${size}`, `min-${size}`]),
      ...container.flatMap((size) => [`@${size}`, `@max-${size}`, `@min-${size}`]),
    ];
    add(variants, names.flatMap(spellingsOf), 'true');
    for (const [namespace, own] of Object.entries(theme.tokens ?? {})) {
      for (const token of own) add(tokens, [namespace], literal(token));
    }
  }

  return [
    ...(referencesJsx ? entries.map((entry) => `/// <reference types="csszyx/${entry}" />`) : []),
    '// Written by csszyx from your stylesheets. Commit it, so that types can be checked unbuilt.',
    '/* eslint-disable */',
    '',
    '// prettier-ignore',
    'declare namespace Csszyx {',
    ...printInterface('Utilities', utilities),
    ...printInterface('Variants', variants),
    ...printInterface('Tokens', tokens),
    '}',
    '',
  ].join('\n');
}

function add(members: Members, names: readonly string[], type: string): void {
  for (const name of names) members.set(name, (members.get(name) ?? new Set<string>()).add(type));
}

function printInterface(name: string, members: Members): string[] {
  if (members.size === 0) return [`  interface ${name} {}`];
  const lines = [...members.keys()].sort().map((key) => {
    const type = [...(members.get(key) ?? [])].sort().join(' | ');
    return `    ${/^[a-z]\w*$/i.test(key) ? key : literal(key)}: ${type};`;
  });
  return [`  interface ${name} {`, ...lines, '  }'];
}

function literal(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}
