import { camelCase } from '@csszyx/core';
import type { ThemeToken } from '@csszyx/tailwind';

/** Agents know the keys of a Tailwind 3 theme, so those name the types in both versions. */
const TYPES = new Map([
  ['color', 'colors'],
  ['breakpoint', 'screens'],
  ['font', 'fonts'],
  ['text', 'fontSize'],
  ['tracking', 'letterSpacing'],
  ['leading', 'lineHeight'],
  ['radius', 'borderRadius'],
  ['shadow', 'boxShadow'],
  ['aspect', 'aspectRatio'],
  ['ease', 'transitionTimingFunction'],
  ['animate', 'animation'],
]);

function typeOf(namespace: string): string {
  return TYPES.get(namespace) ?? camelCase(namespace);
}

export function groupTokens(tokens: readonly ThemeToken[]): Map<string, ThemeToken[]> {
  const groups = new Map<string, ThemeToken[]>();
  for (const token of tokens) {
    const type = typeOf(token.namespace);
    const group = groups.get(type) ?? [];
    group.push(token);
    groups.set(type, group);
  }
  return groups;
}

/** Which of `types` is meant: `colors` by `color` or `--color-*`, `fonts` by `fontFamily`. */
export function findType(given: string, types: readonly string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]|s$/g, '');
  const wanted = plain(given) === 'fontfamily' ? 'font' : plain(given);
  const renamed = [...TYPES].find(([namespace]) => plain(namespace) === wanted)?.[1];
  return types.find((type) => plain(type) === wanted || type === renamed);
}
