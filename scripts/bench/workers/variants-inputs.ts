import { transform, type SzObject } from '../../../packages/core/src/index';

const CALLS = 100_000;

const TONES = ['blue', 'red', 'emerald', 'amber', 'zinc', 'violet'] as const;
const SIZES = ['xs', 'sm', 'md', 'lg'] as const;
const SHAPES = ['square', 'pill', 'block'] as const;
const OVERRIDES = ['mt-2', 'px-8 font-bold', 'bg-black/80 hover:bg-black', 'hidden md:flex p-1'];

export type Props = {
  readonly tone: (typeof TONES)[number];
  readonly size: (typeof SIZES)[number];
  readonly shape: (typeof SHAPES)[number];
  readonly className: string | undefined;
};

/** One button, with each layer in the form that `write` gives it. */
function button<Layer>(write: (sz: SzObject) => Layer) {
  const tone = (color: Props['tone']): Layer =>
    write({ bg: `${color}-600`, color: 'white', hover: { bg: `${color}-700` } });
  return {
    base: write({
      inlineFlex: true,
      items: 'center',
      justify: 'center',
      gap: 2,
      rounded: 'md',
      border: true,
      text: 'sm',
      weight: 'medium',
      transition: 'colors',
      focusVisible: { ring: 2, outline: 'none' },
      disabled: { pointerEvents: 'none', opacity: 50 },
    }),
    variants: {
      tone: Object.fromEntries(TONES.map((name) => [name, tone(name)])) as Record<
        Props['tone'],
        Layer
      >,
      size: {
        xs: write({ h: 7, px: 2, text: 'xs' }),
        sm: write({ h: 8, px: 3 }),
        md: write({ h: 10, px: 4, py: 2 }),
        lg: write({ h: 12, px: 6, text: 'base' }),
      },
      shape: {
        square: write({ rounded: 'none' }),
        pill: write({ rounded: 'full', shadow: 'sm' }),
        block: write({ w: 'full' }),
      },
    },
    defaultVariants: { tone: 'blue', size: 'md' } as const,
  };
}

export const BUTTON = {
  objects: button((sz) => sz),
  strings: button((sz) => transform(sz).className),
};

/** The props of one pass, in a seeded random order. */
export function propsOf(hasOverride: boolean): Props[] {
  let seed = 1;
  const pick = <Item>(list: readonly Item[]): Item =>
    list[(seed = (seed * 48271) % 2147483647) % list.length] as Item;
  return Array.from({ length: CALLS }, () => ({
    tone: pick(TONES),
    size: pick(SIZES),
    shape: pick(SHAPES),
    className: hasOverride ? pick(OVERRIDES) : undefined,
  }));
}
