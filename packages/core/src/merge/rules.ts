import { MERGE_RULES, STOCK_COLOR } from '../tables.generated';
import type { Theme } from '../theme';
import { expand } from './expand';
import { shapeOf } from './value-shape';

/**
 * The classes under one root that set the same properties. The stem is the root with its dash.
 *
 * Few properties are worth the bytes of their CSS name (`display`). Most go by their root (`px`),
 * with the number of their row if the root has several meanings (`border-t12`), or by a letter.
 * - `f.blur` is one of the `--tw-*` variables that compose the property `f`.
 * - `/line-height` is set only by a class with a modifier.
 * - `+ps` is overridden, but need not be covered: `pl-1 pr-1` leaves nothing of `px-2`.
 *
 * The values are keywords, the shapes of `shapeOf`, `$radius` for the tokens of a namespace, and
 * `*` for any value at all. The rule that has `1`, the shape of `[var(--x)]`, takes the arbitrary
 * values that no other does.
 */
export type Rule = readonly [
  stem: string,
  properties: readonly string[],
  values: readonly string[],
];

export const createRules = (theme: Theme): Rule[] => [
  // A row is `root|root:property:property,value|value`, and a last comma asks for its number.
  ...MERGE_RULES.split(';').flatMap((row, index) => {
    const [items, values, isNumbered] = row.split(',').map(expand) as [string[], string[], unknown];
    return items.flatMap((item): Rule[] => {
      const [root, first = '', ...others] = item.split(':');
      const properties = [
        first.replace(/^$|\.$/, '$&' + root + (isNumbered ? index : '')),
        ...others,
      ];
      // Without a root, the values are whole classes: `block`, `hidden`.
      return root
        ? [[root + '-', properties, values]]
        : values.map((name) => [name + '-', properties, ['']]);
    });
  }),
  ...Object.entries(theme.utilities || {}).map(([name, properties]): Rule => [
    name.replace(/-\*|$/, '-'),
    properties,
    [/\*/.test(name) ? '*' : ''],
  ]),
];

/** The rules that claim a utility. Where there are several, we cannot tell what it sets. */
export const matchRules = (rules: readonly Rule[], utility: string, theme: Theme): Rule[] => {
  const matchesByRank: Rule[][] = [];
  const dashed = utility + '-';

  for (const rule of rules) {
    const [stem, properties, values] = rule;
    if (dashed.startsWith(stem)) {
      const value = utility.slice(stem.length);
      const shape = shapeOf(value);
      const isExact = values.some(
        (accepted) =>
          accepted === shape ||
          (accepted === '$color' && STOCK_COLOR.test(value)) ||
          // The namespace that is named like the property goes without saying: `--opacity-faint`.
          ((accepted === '1' || accepted[0] === '$') &&
            theme.tokens?.[accepted.slice(1) || (properties[0] as string)]?.includes(value)),
      );
      // An exact match ranks first, then brackets, then the longer of two open roots:
      // `overscroll-x-*` over `overscroll-*`.
      const rank = isExact
        ? 1
        : values.includes('1') && /^[[(]/.test(value)
          ? 2
          : values.includes('*') && /^[\w[(]/.test(value) && value.length + 2;
      if (rank) (matchesByRank[rank] ??= []).push(rule);
    }
  }
  return matchesByRank.find((matches) => matches) ?? [];
};
