import type { Outline, VariantsOutline } from '@csszyx/core';

export type Fields = Readonly<Record<string, unknown>>;

/** One value of a layer, with the keys that lead to it. A class string has no keys. */
export type Leaf = readonly [path: readonly string[], value: unknown, classes: readonly string[]];

/** A layer, and when it applies. Bases have rank 0, options 1 and compounds 2. */
export type Rule = readonly [
  rank: number,
  conditions: Fields,
  slot: string,
  leaves: readonly Leaf[],
];

export interface Config {
  readonly base?: unknown;
  readonly variants?: Fields;
  readonly defaultVariants?: Fields;
  readonly compoundVariants?: readonly Fields[];
  readonly slots?: Fields;
  readonly compoundSlots?: readonly Fields[];
  readonly extend?: { readonly __szv: () => Definition };
}

/** A config with all that it extends. */
export type Definition = readonly [rules: readonly Rule[], defaults: Fields, hasSlots: boolean];

/** Visits the entries of a part of the config, each with its outline. */
function walk<Item>(
  node: unknown,
  outline: Outline,
  visit: (value: unknown, outline: Outline, key: string) => readonly Item[],
): Item[] {
  return Object.entries(node || {})
    .filter(([, value]) => value !== undefined)
    .flatMap(([key, value], index) => visit(value, outline[index] ?? '', key));
}

function leavesOf(node: unknown, outline: Outline, path: readonly string[] = []): Leaf[] {
  return typeof outline === 'string'
    ? [[path, node, outline ? outline.split(' ') : []]]
    : walk(node, outline, (value, outline, key) => leavesOf(value, outline, [...path, key]));
}

/** Lists every layer of a config, in the order in which they override one another. */
export function define(config: Config, outlines: VariantsOutline): Definition {
  const [inherited = [], defaults, hasSlots] = config.extend?.__szv() ?? [];
  const rulesOf = (
    [rank, conditions]: readonly [number, Fields],
    node: unknown,
    outline: Outline,
    isBySlot: unknown = config.slots,
  ): Rule[] =>
    isBySlot
      ? walk(node, outline, (layer, outline, slot) => [
          [rank, conditions, slot, leavesOf(layer, outline)],
        ])
      : [[rank, conditions, 'base', leavesOf(node, outline)]];

  const rules: Rule[] = [
    ...inherited,
    ...(config.base ? rulesOf([0, {}], config.base, outlines[0], false) : []),
    ...rulesOf([0, {}], config.slots, outlines[3], true),
    ...walk(config.variants, outlines[1], (options, outline, name) =>
      walk(options, outline, (node, outline, option) =>
        rulesOf([1, { [name]: option }], node, outline),
      ),
    ),
    ...walk(config.compoundVariants, outlines[2], (compound, outline) => {
      const { sz, ...conditions } = compound as Fields;
      return rulesOf([2, conditions], sz, outline);
    }),
    ...walk(config.compoundSlots, outlines[4], (compound, outline) => {
      const { sz, slots, ...conditions } = compound as Fields;
      return (slots as string[]).map((slot): Rule => [2, conditions, slot, leavesOf(sz, outline)]);
    }),
  ];
  return [
    rules.sort((a, b) => a[0] - b[0]),
    { ...defaults, ...config.defaultVariants },
    hasSlots || !!config.slots,
  ];
}
