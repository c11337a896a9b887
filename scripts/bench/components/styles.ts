import { CHOICES, type Declaration, type Variant } from './declarations';
import type { Random } from './random';

export interface Style {
  readonly base: readonly Declaration[];
  readonly variants: readonly (readonly [Variant, readonly Declaration[]])[];
}

type Property = keyof typeof CHOICES;
type Recipe = { readonly base: readonly Property[] } & Partial<Record<Variant, Property[]>>;

/** What an element in each role may set. */
export const RECIPES = {
  panel: {
    base: ['p', 'maxW', 'surface', 'rounded', 'border', 'borderColor', 'shadow'],
    md: ['p'],
    dark: ['surface', 'borderColor'],
  },
  stack: { base: ['display', 'flexDir', 'items', 'justify', 'gap', 'mt'], md: ['flexDir', 'gap'] },
  heading: { base: ['text', 'weight', 'leading', 'color'], md: ['text'], dark: ['color'] },
  text: { base: ['text', 'color', 'mt', 'leading', 'opacity'], dark: ['color'] },
  button: {
    base: ['px', 'py', 'fill', 'color', 'rounded', 'text', 'weight'],
    hover: ['fill', 'shadow'],
    focus: ['borderColor'],
  },
  field: {
    base: ['px', 'py', 'border', 'borderColor', 'rounded', 'text'],
    focus: ['borderColor'],
    dark: ['surface'],
  },
  image: { base: ['w', 'h', 'rounded', 'shadow'], hover: ['opacity'], md: ['w', 'h'] },
} satisfies Record<string, Recipe>;

export type Role = keyof typeof RECIPES;

export function randomStyle(role: Role, random: Random): Style {
  const { base, ...variants }: Recipe = RECIPES[role];
  const some = (properties: readonly Property[]): Declaration[] =>
    properties
      .filter((_, index) => index === 0 || random.chance(0.7))
      .map((property) => random.pick(CHOICES[property]));
  return {
    base: some(base),
    variants: Object.entries(variants)
      .filter(() => random.chance(0.5))
      .map(([variant, properties]) => [variant as Variant, some(properties)]),
  };
}
