import type { Outline, VariantsOutline } from '@csszyx/core';
import { rulesOfVariants, type VariantRule } from '@csszyx/core/outline/variant-rules';

export type Fields = Readonly<Record<string, unknown>>;

export type Rule = readonly [...VariantRule, outlines: readonly Outline[]];

/** A config together with all that it extends. */
export type Definition = readonly [rules: readonly Rule[], defaults: Fields, slots: unknown];

export interface Config {
  readonly defaultVariants?: Fields;
  readonly slots?: Fields;
  readonly extend?: { readonly __szv: () => Definition };
}

/** Lists every layer of a config, in the order in which they override one another. */
export const define = (config: Config, outline: VariantsOutline): Definition => {
  const [rules = [], defaults, slots] = config.extend?.__szv() ?? [];
  return [
    [
      ...rules,
      ...rulesOfVariants(config).map((rule, index) => [...rule, outline[index]] as Rule),
    ].sort((a, b) => a[2] - b[2]),
    { ...defaults, ...config.defaultVariants },
    config.slots ?? slots,
  ];
};
