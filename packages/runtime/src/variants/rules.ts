import type { Outline, VariantsOutline } from '@csszyx/core';

export type Fields = Readonly<Record<string, unknown>>;

/** A layer, with where and when it applies. Bases have rank 0, options 1 and compounds 2. */
export type Rule = readonly [
  layer: unknown,
  outline: Outline,
  slot: string,
  conditions: Fields,
  rank: number,
];

/** A config together with all that it extends. */
export type Definition = readonly [rules: readonly Rule[], defaults: Fields, slots: unknown];

export interface Config {
  readonly base?: unknown;
  readonly variants?: Readonly<Record<string, Fields>>;
  readonly defaultVariants?: Fields;
  readonly compoundVariants?: readonly Fields[];
  readonly slots?: Fields;
  readonly compoundSlots?: readonly (Fields & { readonly slots: readonly string[] })[];
  readonly extend?: { readonly __szv: () => Definition };
}

/** Visits the entries of a part of the config, each with its outline. */
export function walk<Value, Item>(
  node: Readonly<Record<string, Value>> | readonly Value[] | undefined,
  outline: Outline,
  visit: (value: Value, outline: Outline, key: string) => readonly Item[],
): Item[] {
  return Object.entries(node || {})
    .filter((entry) => entry[1] !== undefined)
    .flatMap(([key, value], index) => visit(value, outline[index] as Outline, key));
}

/** Lists every layer of a config, in the order in which they override one another. */
export function define(config: Config, outlines: VariantsOutline): Definition {
  const { base, slots } = config;
  const [inherited = [], defaults, inheritedSlots] = config.extend?.__szv() ?? [];
  const rulesOf = (node: unknown, outline: Outline, conditions: Fields, rank: number): Rule[] =>
    slots
      ? walk(node as Fields, outline, (...place) => [[...place, conditions, rank]])
      : [[node, outline, 'base', conditions, rank]];

  const rules = inherited.concat(
    base ? [[base, outlines[0], 'base', {}, 0]] : [],
    slots ? rulesOf(slots, outlines[3], {}, 0) : [],
    walk(config.variants, outlines[1], (options, outline, name) =>
      walk(options, outline, (node, outline, option) =>
        rulesOf(node, outline, { [name]: option }, 1),
      ),
    ),
    walk(config.compoundVariants, outlines[2], ({ sz, ...conditions }, outline) =>
      rulesOf(sz, outline, conditions, 2),
    ),
    walk(config.compoundSlots, outlines[4], ({ sz, slots, ...conditions }, outline) =>
      slots.map((slot): Rule => [sz, outline, slot, conditions, 2]),
    ),
  );
  return [
    rules.sort((a, b) => a[4] - b[4]),
    { ...defaults, ...config.defaultVariants },
    slots ?? inheritedSlots,
  ];
}
