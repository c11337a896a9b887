// Compiled by types.test.ts, and never run.
import type { SzObject } from '@csszyx/core';
import { _sz, _szMerge, szv, type VariantProps } from '../src/index';

const button = szv({
  base: { p: 4, hover: { bg: 'blue-500' } },
  variants: {
    size: { sm: { px: 3 }, lg: 'px-6', none: null },
    raised: { true: { shadow: 'md' } },
    level: { 0: { z: 0 }, 1: { z: 10 } },
  },
  compoundVariants: [{ size: ['sm', 'lg'], raised: false, sz: { border: true } }],
  defaultVariants: { size: 'sm', raised: true, level: 0 },
  responsive: { size: ['md'] },
});

export const sz: SzObject = button({ size: { base: 'sm', md: 'lg' }, raised: false, level: 1 });
export const props: VariantProps<typeof button> = { size: null };
_sz(button(), 'a', [false, { p: 1 }]);
_szMerge(button(props), undefined);
szv({ base: { p: 1 } })();

// @ts-expect-error: no such option
button({ size: 'xl' });
// @ts-expect-error: no such option
button({ size: { md: 'xl' } });
// @ts-expect-error: no such variant
button({ sise: 'sm' });
// @ts-expect-error: a misspelt key
szv({ base: { p: 1, paddin: 4 } });
// @ts-expect-error: a misspelt key
szv({ variants: { size: { sm: { p: 1, paddin: 4 } } } });
szv({
  variants: { size: { sm: {} } },
  // @ts-expect-error: a misspelt key
  compoundVariants: [{ size: 'sm', sz: { p: 1, paddin: 4 } }],
});
// @ts-expect-error: no such option
szv({ variants: { size: { sm: {} } }, defaultVariants: { size: 'lg' } });
// @ts-expect-error: no such option
szv({ variants: { size: { sm: {} } }, compoundVariants: [{ size: 'lg', sz: {} }] });

const card = szv({
  slots: { root: { p: 4 }, title: null },
  variants: { dense: { true: { root: { p: 2 } } } },
  compoundVariants: [{ dense: true, sz: { title: { text: 'sm' } } }],
  compoundSlots: [{ slots: ['root', 'title'], dense: true, sz: { m: 1 } }],
});
export const slots: SzObject[] = [card().root, szv({ base: { p: 1 }, slots: {} })().base];

// @ts-expect-error: no such slot
export const missing = card().base;
// @ts-expect-error: no such slot
szv({ slots: { root: {} }, variants: { dense: { true: { rot: { p: 2 } } } } });
// @ts-expect-error: a misspelt key
szv({ slots: { root: { p: 1, paddin: 4 } } });
// @ts-expect-error: a misspelt key
szv({ slots: { root: {} }, variants: { dense: { true: { root: { p: 1, paddin: 2 } } } } });

const icon = szv({
  extend: button,
  variants: { size: { xs: { px: 1 } } },
  defaultVariants: { size: 'lg', raised: false },
});
export const sizes: SzObject[] = [icon({ size: 'xs' }), icon({ size: 'sm', level: 0 })];
// @ts-expect-error: no such option
icon({ size: 'xl' });

const panel = szv({
  extend: card,
  slots: { footer: { p: 1 } },
  variants: { dense: { true: { title: { p: 0 }, footer: { p: 0 } } } },
});
export const parts: SzObject[] = [
  panel().root,
  panel().footer,
  szv({ extend: button, slots: { icon: {} } })().base,
];

// @ts-expect-error: a misspelt part of the config
szv({ base: { p: 1 }, variant: {} });

const CONFIG = {
  variants: { size: { sm: { px: 3 }, lg: { px: 6 } } },
  defaultVariants: { size: 'sm' },
} as const;
szv(CONFIG)({ size: 'lg' });
