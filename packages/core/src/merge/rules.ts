import type { Theme } from '../theme';
import { STOCK_COLOR, TABLE } from './table.generated';
import { shapeOf } from './value-shape';

/**
 * The classes under one root that set the same properties. The stem is the root with its dash.
 *
 * Few properties are worth the bytes of their CSS name (`display`). Most go by their root (`px`),
 * with the number of their row if the root has several meanings (`border-t12`), or by a capital.
 * - `F.blur` is one of the `--tw-*` variables that compose the property `F`.
 * - `/line-height` is set only by a class with a modifier.
 * - `+ps` is overridden, but need not be covered: `pl-1 pr-1` leaves nothing of `px-2`.
 *
 * The values are keywords, the shapes of `shapeOf`, `$radius` for the tokens of a namespace, and
 * `*` for any value at all.
 */
export type Rule = readonly [
  stem: string,
  properties: readonly string[],
  values: readonly string[],
];

/** The shape of `[var(--x)]`. The rule that has it takes the arbitrary values that no other does. */
const ANY_ARBITRARY = '1';

const LONGEST_STEM = 99;

/** `p(x|y)` → `px`, `py`. */
function expand(word: string): string[] {
  const choice = /\((.*?)\)/.exec(word);
  return choice?.[1]?.split('|').flatMap((one) => expand(word.replace(choice[0], one))) ?? [word];
}

export function createRules({ utilities = {} }: Theme): Rule[] {
  // A row is `root root:property:property,value value`, and a last comma asks for its number.
  const rules = TABLE.split(';').flatMap((row, index) => {
    const [items = [], values = [], isNumbered] = row.split(',').map((field) => field.split(' '));
    return items.flatMap(expand).flatMap((item): Rule[] => {
      const [root, first = '', ...others] = item.split(':');
      const properties = [
        first.replace(/^$|\.$/, `$&${root}${isNumbered ? index : ''}`),
        ...others,
      ];
      // Without a root, the values are whole classes: `block`, `hidden`.
      return root
        ? [[root + '-', properties, values]]
        : values.map((name) => [name + '-', properties, ['']]);
    });
  });
  for (const [name, properties] of Object.entries(utilities)) {
    rules.push([name.replace('-*', '') + '-', properties, [name.includes('*') ? '*' : '']]);
  }
  return rules;
}

/** The rules that claim a utility. Where there are several, we cannot tell what it sets. */
export function matchRules(rules: readonly Rule[], utility: string, { tokens }: Theme): Rule[] {
  const dashed = utility + '-';
  const matchesByRank: Rule[][] = [];

  for (const rule of rules.filter((each) => dashed.startsWith(each[0]))) {
    const [stem, properties, values] = rule;
    const value = utility.slice(stem.length);
    const takesArbitrary = values.includes(ANY_ARBITRARY);
    const hasToken = (namespace = ''): boolean | undefined =>
      (namespace === 'color' && STOCK_COLOR.test(value)) || tokens?.[namespace]?.includes(value);
    const rank = [
      values.includes(shapeOf(value)) ||
        values.some((accepted) => accepted[0] === '$' && hasToken(accepted.slice(1))) ||
        // The namespace that is named like the property goes without saying: `--opacity-faint`.
        (takesArbitrary && hasToken(properties[0])),
      takesArbitrary && /^[[(]/.test(value),
      values.includes('*') && /^[\w[(]/.test(value),
    ].indexOf(true);
    // Short of an exact match, the longer root wins: `overscroll-x-*` over `overscroll-*`.
    if (rank >= 0) (matchesByRank[rank * (LONGEST_STEM - stem.length)] ??= []).push(rule);
  }
  return matchesByRank.find(Boolean) ?? [];
}
