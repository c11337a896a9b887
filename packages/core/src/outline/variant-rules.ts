export type Fields = Readonly<Record<string, unknown>>;

/** A layer for each of some slots, and when they apply. Bases have rank 0, options 1, compounds 2. */
export type VariantRule = readonly [layers: unknown, conditions: Fields, rank: number];

interface Config {
  readonly base?: unknown;
  readonly variants?: Readonly<Record<string, Fields | undefined>>;
  readonly compoundVariants?: readonly Fields[];
  readonly slots?: Fields;
  readonly compoundSlots?: readonly (Fields & { readonly slots: readonly string[] })[];
}

/** Lists the layers of an `szv` config, without those that it extends. `base` is the default slot. */
export const rulesOfVariants = ({
  base,
  slots,
  variants,
  compoundVariants,
  compoundSlots,
}: Config): VariantRule[] => [
  [base && { base }, {}, 0],
  [slots, {}, 0],
  ...Object.entries(variants || {}).flatMap(([name, options]) =>
    Object.entries(options || {}).map(([option, base]): VariantRule => [
      slots ? base : { base },
      { [name]: option },
      1,
    ]),
  ),
  ...(compoundVariants || []).map(({ sz: base, ...conditions }): VariantRule => [
    slots ? base : { base },
    conditions,
    2,
  ]),
  ...(compoundSlots || []).flatMap(({ sz, slots, ...conditions }) =>
    slots.map((slot): VariantRule => [{ [slot]: sz }, conditions, 2]),
  ),
];
