import type { Theme } from '@csszyx/core';
import { classPrefixOf } from '@csszyx/core/class-prefix';
import type { ThemeToken } from './authority/authority';
import type { RawSystem } from './installation';
import { splitToken } from './namespaces';
import type { Stock } from './stock';

type AstNode = ReturnType<RawSystem['compileAstNodes']>[number]['node'];

/** One of each kind of value that `--value()` and `matchUtilities` can ask for. */
const SAMPLE_VALUES = ['1', '1/2', '50%', '[1]', '[1px]', '[1%]', '[1deg]', '[#000]', '(--x)'];

/** What `system` adds to `stock`. Keys and lists are sorted, and empty parts are left out. */
export function deriveTheme(system: RawSystem, stock: Stock): Theme {
  const { prefix } = system.theme;
  const tokens = ownTokens(system, stock);
  const utilities = ownUtilities(system, stock);
  return {
    ...(prefix ? { prefix } : {}),
    ...(tokens.size > 0 ? { tokens: sortedRecord(tokens) } : {}),
    ...(utilities.size > 0 ? { utilities: sortedRecord(utilities) } : {}),
  };
}

function sortedRecord(map: Map<string, string[]>): Record<string, string[]> {
  return Object.fromEntries([...map.keys()].sort().map((key) => [key, map.get(key)?.sort() ?? []]));
}

/** `--tw-color-brand` → `color-brand`. */
function bareName(variable: string, { prefix }: RawSystem['theme']): string {
  return variable.slice((prefix ? `--${prefix}-` : '--').length);
}

function ownTokens({ theme }: RawSystem, stock: Stock): Map<string, string[]> {
  const tokens = new Map<string, string[]>();
  for (const [prefixed] of theme.entries()) {
    const variable = bareName(prefixed, theme);
    const token = stock.variables.has(`--${variable}`) ? undefined : splitToken(variable);
    if (!token) continue;
    const names = tokens.get(token.namespace) ?? [];
    names.push(token.name);
    tokens.set(token.namespace, names);
  }
  return tokens;
}

/** Every token of `system`, Tailwind's own included. */
export function listTokens({ theme }: RawSystem, stock: Stock): ThemeToken[] {
  // Tailwind's `index.css` and `theme.css` break their lines in different places.
  const oneLine = (value: string): string => value.replace(/\s+/g, ' ');
  const bare = (value = ''): string => value.replace(/\s/g, '').replaceAll("'", '"');
  return [...theme.entries()].flatMap(([variable, { value }]) => {
    const key = bareName(variable, theme);
    const token = splitToken(key) ?? (key.includes('-') ? undefined : { namespace: key, name: '' });
    const isOwn = bare(stock.variables.get(`--${key}`)) !== bare(value);
    return token ? [{ ...token, value: oneLine(value), variable, isOwn }] : [];
  });
}

function ownUtilities(system: RawSystem, stock: Stock): Map<string, string[]> {
  const added = (kind: 'static' | 'functional'): string[] =>
    system.utilities.keys(kind).filter((name) => !stock.utilities.has(name, kind));
  const utilities = new Map<string, string[]>();

  for (const name of added('functional')) {
    const listed = system.utilities
      .getCompletions(name)
      .flatMap(({ values }) => [values.at(0), values.at(-1)].flatMap((value) => value ?? []));
    const [first = [], ...others] = [...listed, ...SAMPLE_VALUES]
      .map((value) => propertiesOf(`${name}-${value}`, system))
      .filter((properties) => properties !== undefined);
    // Where the properties depend on the value, no one list is true of every class.
    const isUniform = others.every((properties) => properties.join() === first.join());
    utilities.set(`${name}-*`, isUniform ? first : []);

    const withoutValue = propertiesOf(name, system);
    if (withoutValue && !stock.utilities.has(name, 'static')) utilities.set(name, withoutValue);
  }
  for (const name of added('static')) utilities.set(name, propertiesOf(name, system) ?? []);
  return utilities;
}

/**
 * What a class sets on its own element. Empty if it also styles another selector or holds a
 * condition, since no later class covers that. `undefined` if it has no CSS.
 */
function propertiesOf(utility: string, system: RawSystem): string[] | undefined {
  const rules = system
    .parseCandidate(classPrefixOf(system.theme) + utility)
    .flatMap((candidate) => system.compileAstNodes(candidate));
  if (rules.length === 0) return undefined;

  const properties = new Set<string>();
  function staysOnElement(node: AstNode): boolean {
    switch (node.kind) {
      case 'declaration':
        if (node.value !== undefined && node.property !== '--tw-sort') {
          properties.add(node.property);
        }
        return true;
      case 'rule':
        return node.selector === '&' && node.nodes.every(staysOnElement);
      case 'context':
        return node.nodes.every(staysOnElement);
      case 'at-rule':
        return node.name === '@property' || node.name === '@keyframes';
      default:
        return true;
    }
  }
  const stays = rules.every(({ node }) => node.kind === 'rule' && node.nodes.every(staysOnElement));
  return stays ? [...properties].sort() : [];
}
