import { isDeepStrictEqual } from 'node:util';
import { implies, minWidthOf } from '../css/states';
import type { Case, StyleValue } from './target';

export const DARK = '@media (prefers-color-scheme: dark)';

/** The order in which React Strict DOM's native build tries conditions. Other queries follow. */
const NATIVE_ORDER = [':hover', ':focus', ':active', DARK];

function includes(state: Case, other: Case): boolean {
  return other.holding.every((condition) => state.holding.includes(condition));
}

/**
 * StyleX orders rules in its own way, not in Tailwind's. All that is certain is that a rule beats
 * one with only some of its conditions. So a case is left out only if every rule that could win in
 * its place has its value.
 */
export function branchForWeb(cases: readonly Case[]): StyleValue {
  const written: Case[] = [];
  for (const each of cases) {
    const applying = written.filter((other) => includes(each, other));
    const rivals = applying.filter((a) => !applying.some((b) => b !== a && includes(b, a)));
    const isImplied = rivals.every(({ value }) => isDeepStrictEqual(value, each.value));
    if (rivals.length > 0 && isImplied) continue;
    written.push(rivals.length > 0 ? { ...each, value: each.value ?? 'unset' } : each);
  }
  return nest(
    written.map(({ holding, value }) => ({
      // At-rules go outside pseudo-classes.
      holding: holding.toSorted((a, b) => Number(b.startsWith('@')) - Number(a.startsWith('@'))),
      value,
    })),
  );
}

function nest(cases: readonly Case[]): StyleValue {
  const own = cases.find(({ holding }) => holding.length === 0)?.value ?? null;
  const keys = new Set(cases.flatMap(({ holding }) => holding.slice(0, 1)));
  if (keys.size === 0) return own;
  const under = (key: string): Case[] =>
    cases.flatMap(({ holding: [first, ...holding], value }) =>
      first === key ? { holding, value } : [],
    );
  return { default: own, ...Object.fromEntries([...keys].map((key) => [key, nest(under(key))])) };
}

/** On native, the last condition that holds is taken, and the choice goes on inside its value. */
export function branchForNative(cases: readonly Case[]): StyleValue {
  const rankOf = (condition: string): number =>
    NATIVE_ORDER.includes(condition)
      ? NATIVE_ORDER.indexOf(condition)
      : NATIVE_ORDER.length + (minWidthOf(condition) ?? 0);
  const all = [...new Set(cases.flatMap(({ holding }) => holding))].sort(
    (a, b) => rankOf(a) - rankOf(b),
  );

  function choose(held: readonly string[], open: readonly string[]): StyleValue {
    const holding = all.filter((name) => held.some((h) => h === name || implies(h, name)));
    const state = { holding, value: null };
    const own = cases.findLast((each) => includes(state, each))?.value ?? null;
    const branches: [string, StyleValue][] = [];
    open.forEach((condition, at) => {
      if (holding.includes(condition)) return;
      const value = choose([...held, condition], open.slice(0, at));
      const without = branches.length > 0 ? { default: own, ...Object.fromEntries(branches) } : own;
      if (!isDeepStrictEqual(value, without)) branches.push([condition, value]);
    });
    return branches.length > 0 ? { default: own, ...Object.fromEntries(branches) } : own;
  }

  const value = choose([], all);
  if (value === null || typeof value !== 'object') return value;
  // It listens for a state only if the outermost level names it.
  const text = JSON.stringify(value);
  const states = all.filter((name) => name.startsWith(':') && text.includes(`"${name}"`));
  const listened = states.map((name) => [name, choose([name], all.slice(0, all.indexOf(name)))]);
  return { default: null, ...(Object.fromEntries(listened) as object), ...(value as object) };
}
