/** A button of the size that a design system has. */
export const BUTTON = {
  base: {
    inlineFlex: true,
    items: 'center',
    justify: 'center',
    gap: 2,
    rounded: 'md',
    text: 'sm',
    weight: 'medium',
    transition: 'colors',
    focusVisible: { ring: 2 },
    disabled: { pointerEvents: 'none', opacity: 50 },
  },
  variants: {
    tone: {
      primary: { bg: 'blue-600', color: 'white', hover: { bg: 'blue-700' } },
      danger: { bg: 'red-600', color: 'white', hover: { bg: 'red-700' } },
      outline: { border: true, borderColor: 'zinc-300', hover: { bg: 'zinc-100' } },
      ghost: { hover: { bg: 'zinc-100' } },
    },
    size: {
      sm: { h: 8, px: 3, text: 'xs' },
      md: { h: 10, px: 4 },
      lg: { h: 12, px: 6, text: 'base' },
    },
    wide: { true: { w: 'full' } },
  },
  compoundVariants: [{ tone: 'outline', size: 'lg', sz: { border: 2 } }],
  defaultVariants: { tone: 'primary', size: 'md' },
} as const;
