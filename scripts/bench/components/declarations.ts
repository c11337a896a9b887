/** One style decision, spelled for each tool. None of the spellings is derived by csszyx. */
export interface Declaration {
  readonly sz: readonly [key: string, value: string | number];
  readonly className: string;
  readonly stylex: readonly [property: string, value: string];
  readonly panda: readonly [key: string, value: string];
}

/** The values that one property can take. */
export type Choices = readonly Declaration[];

function spacing(key: string, property: string, steps: readonly number[]): Choices {
  return steps.map((step) => ({
    sz: [key, step],
    className: `${key}-${step}`,
    stylex: [property, `${step / 4}rem`],
    panda: [key, String(step)],
  }));
}

const HUES = { slate: 257, red: 25, amber: 70, emerald: 162, sky: 237, indigo: 277, rose: 16 };

function color(names: Names, shades: readonly number[]): Choices {
  return Object.entries(HUES).flatMap(([name, hue]) =>
    shades.map((shade) => ({
      sz: [names.key, `${name}-${shade}`],
      className: `${names.utility}-${name}-${shade}`,
      stylex: [names.property, `oklch(${100 - shade * 0.08}% 0.12 ${hue})`],
      panda: [names.key, `${name}.${shade}`],
    })),
  );
}

interface Names {
  readonly key: string;
  /** Empty where the token is the whole class, as `flex` is. */
  readonly utility: string;
  readonly property: string;
}

/** `tokens` maps each Tailwind token to its CSS value. */
function scale({ key, utility, property }: Names, tokens: Record<string, string>): Choices {
  return Object.entries(tokens).map(([token, css]) => ({
    sz: [key, /^\d+$/.test(token) ? Number(token) : token],
    className: utility ? `${utility}-${token}` : token,
    stylex: [property, css],
    panda: [property, css],
  }));
}

function names(key: string, utility: string, property: string): Names {
  return { key, utility, property };
}

const STEPS = [1, 1.5, 2, 3, 4, 5, 6, 8];

export const CHOICES = {
  p: spacing('p', 'padding', STEPS),
  px: spacing('px', 'paddingInline', STEPS),
  py: spacing('py', 'paddingBlock', [0.5, 1, 1.5, 2, 3]),
  mt: spacing('mt', 'marginTop', STEPS),
  gap: spacing('gap', 'gap', STEPS),
  w: spacing('w', 'width', [8, 10, 12, 16, 24, 40]),
  h: spacing('h', 'height', [8, 10, 12, 16, 24]),
  surface: color(names('bg', 'bg', 'backgroundColor'), [50, 100, 800, 900]),
  fill: color(names('bg', 'bg', 'backgroundColor'), [500, 600, 700]),
  color: color(names('color', 'text', 'color'), [50, 300, 500, 700, 900]),
  borderColor: color(names('borderColor', 'border', 'borderColor'), [200, 300, 700]),
  border: scale(names('border', 'border', 'borderWidth'), { 2: '2px', 4: '4px' }),
  display: scale(names('display', '', 'display'), { flex: 'flex', grid: 'grid' }),
  flexDir: scale(names('flexDir', 'flex', 'flexDirection'), { row: 'row', col: 'column' }),
  items: scale(names('items', 'items', 'alignItems'), { center: 'center', start: 'flex-start' }),
  justify: scale(names('justify', 'justify', 'justifyContent'), {
    between: 'space-between',
    center: 'center',
    end: 'flex-end',
  }),
  text: scale(names('text', 'text', 'fontSize'), {
    xs: '0.75rem',
    sm: '0.875rem',
    base: '1rem',
    lg: '1.125rem',
    '2xl': '1.5rem',
  }),
  weight: scale(names('weight', 'font', 'fontWeight'), {
    medium: '500',
    semibold: '600',
    bold: '700',
  }),
  leading: scale(names('leading', 'leading', 'lineHeight'), { tight: '1.25', relaxed: '1.625' }),
  rounded: scale(names('rounded', 'rounded', 'borderRadius'), {
    sm: '0.25rem',
    md: '0.375rem',
    xl: '0.75rem',
    full: '9999px',
  }),
  shadow: scale(names('shadow', 'shadow', 'boxShadow'), {
    sm: '0 1px 3px rgb(0 0 0 / 0.1)',
    lg: '0 10px 15px rgb(0 0 0 / 0.1)',
  }),
  opacity: scale(names('opacity', 'opacity', 'opacity'), { 50: '0.5', 75: '0.75', 90: '0.9' }),
  maxW: ['38rem', '420px', '65ch'].map((value) => ({
    sz: ['maxW', value],
    className: `max-w-[${value}]`,
    stylex: ['maxWidth', value],
    panda: ['maxW', value],
  })),
} satisfies Record<string, Choices>;

/** By the name that sz and Tailwind share. */
export const VARIANTS = {
  hover: { stylex: ':hover', panda: '_hover' },
  focus: { stylex: ':focus', panda: '_focus' },
  md: { stylex: '@media (min-width: 48rem)', panda: 'md' },
  dark: { stylex: '@media (prefers-color-scheme: dark)', panda: '_dark' },
};

export type Variant = keyof typeof VARIANTS;
