import type { Theme } from '../theme';
import { COLOR_NAMES, TABLE } from './table.generated';
import { shapeOf } from './value-shape';

/** The classes under one root that set the same properties. */
interface Rule {
  /**
   * What they are for:
   * - `color`: a CSS property.
   * - `17`: a property that is not worth the bytes of its name.
   * - `filter.3`: one of the `--tw-*` variables that compose `filter`.
   * - `/line-height`: a property that only a class with a modifier sets.
   */
  readonly properties: readonly string[];
  /**
   * What may follow the root: keywords, the samples of `SHAPES`, `$radius` for the tokens of a
   * namespace, `$` for the namespace named after the property, `[` for any arbitrary value that no
   * other rule claims, and `=` for nothing. `-` allows a minus sign before the root.
   */
  readonly values: readonly string[];
}

export interface Rules {
  /** The properties of each utility that answers to a name. More than one is an ambiguity. */
  readonly match: (utility: string) => (readonly string[])[];
  /** The variables that compose a property, such as `filter.3`. */
  readonly parts: ReadonlyMap<string, readonly string[]>;
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  lists.set(key, [...(lists.get(key) ?? []), item]);
}

export function createRules({ tokens = {}, utilities = {} }: Theme): Rules {
  const rulesByRoot = new Map<string, Rule[]>();
  const parts = new Map<string, string[]>();
  const variables = new Set<string>();
  const ownUtilities = new Map(Object.entries(utilities));
  // No stock root is longer; the limit keeps a name full of dashes from taking quadratic time.
  const longestRoot = Math.max(24, ...Object.keys(utilities).map((name) => name.length));

  // A row is `properties,root value value,root value`.
  TABLE.split(';').forEach((row, index) => {
    const [[first, ...others] = [], ...groups] = row.split(',').map((field) => field.split(' '));
    // No name means a nameless property or variable, and `&` one that is named like its root.
    const name = first?.replace(/^$|\.$/, '$&' + index).replace('&', groups[0]?.[0] ?? '') ?? '';
    const properties = [name, ...others];
    for (const [root = '', ...values] of groups) append(rulesByRoot, root, { properties, values });
    if (name.includes('.')) append(parts, name.replace(/\..*/, ''), name);
  });

  for (const color of COLOR_NAMES.split(' ')) {
    for (const shade of [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950]) {
      variables.add(`color-${color}-${shade}`);
    }
  }
  for (const [namespace, names] of Object.entries(tokens)) {
    for (const name of names) variables.add(`${namespace}-${name}`);
  }

  function match(utility: string): (readonly string[])[] {
    const found = new Set<readonly string[]>();
    const isNegative = utility[0] === '-';
    const name = isNegative ? utility.slice(1) : utility;
    let ownFunctional: readonly string[] | undefined;

    const tryRoot = (root: string, value: string): void => {
      const rules = rulesByRoot.get(root);
      if (!rules) return;
      const isArbitrary = /^[[(].+[\])]$/.test(value);
      const shape = root && shapeOf(value);
      let accepting = rules.filter(({ properties, values }) =>
        values.some((accepted) =>
          accepted[0] === '$'
            ? variables.has(`${accepted.slice(1) || properties[0]}-${value}`)
            : accepted === (shape || value),
        ),
      );
      if (isArbitrary && !accepting[0])
        accepting = rules.filter((rule) => rule.values.includes('['));
      for (const rule of accepting) {
        if (!isNegative || rule.values.includes('-')) found.add(rule.properties);
      }
    };

    tryRoot('', name);
    tryRoot(name, '=');
    for (
      let dash = name.indexOf('-');
      dash > 0 && dash <= longestRoot;
      dash = name.indexOf('-', dash + 1)
    ) {
      const value = name.slice(dash + 1);
      // The table's own signs are no values: `tab--on` and `p-$` are foreign.
      if (!/^[\w[(]/.test(value)) break;
      tryRoot(name.slice(0, dash), value);
      ownFunctional = ownUtilities.get(utility.slice(0, -value.length) + '*') ?? ownFunctional;
    }

    // The values of a project's `name-*` are unknown, so it gets only what nothing else claims.
    const own = ownUtilities.get(utility) ?? (found.size ? undefined : ownFunctional);
    return own ? [...found, own] : [...found];
  }

  return { match, parts };
}
