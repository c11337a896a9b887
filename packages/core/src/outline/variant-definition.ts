import type { Outline, VariantsOutline } from './outline-variants';
import { rulesOfVariants, type Fields, type VariantRule } from './variant-rules';

export type OutlinedRule = readonly [...VariantRule, outlines: readonly Outline[]];

/** An `szv` config together with all that it extends. */
export type Definition = readonly [
  rules: readonly OutlinedRule[],
  defaults: Fields,
  hasSlots: unknown,
];

export interface VariantsConfig {
  readonly defaultVariants?: Fields;
  readonly slots?: Fields;
  readonly extend?: { readonly __szv: () => Definition };
}

/** Lists every layer of a config, in the order in which they override one another. */
export const defineVariants = (config: VariantsConfig, outline: VariantsOutline): Definition => {
  const [rules = [], defaults, slots] = config.extend?.__szv() ?? [];
  return [
    [
      ...rules,
      ...rulesOfVariants(config).map((rule, index) => [...rule, outline[index]] as OutlinedRule),
    ].sort((a, b) => a[2] - b[2]),
    { ...defaults, ...config.defaultVariants },
    config.slots ?? slots,
  ];
};
