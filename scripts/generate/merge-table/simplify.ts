import type { Purposes } from './probe';

/** The classes under one root that have one purpose. */
export interface Item {
  readonly purpose: string;
  readonly root: string;
  readonly values: readonly string[];
}

/**
 * Roots so specific that whatever follows can only be meant as a value of their property, so that
 * their keywords need not ship: those of several words, and a few more.
 */
const SPECIFIC_ROOT =
  /-|^(appearance|backface|basis|cursor|ease|hyphens|overscroll|perspective|scheme|whitespace)$/;

/** Roots whose keywords differ by a few, and which take one another's so as to share a row. */
const SIBLINGS = [
  ['width', 'inline-size'],
  ['height', 'block-size', 'width height'],
  ['align-items', 'align-self'],
  ['object-position', 'transform-origin'],
  ['float', 'clear'],
  ['border-style', '(border-style)'],
];

/** What every root that takes colours accepts beside the palette. */
export const COLOR_WORDS = ['black', 'white', 'current', 'inherit', 'transparent'];

function isKeyword(value: string): boolean {
  return /^([a-z]|\d\w)/.test(value);
}

/** Trades what the browser need not know for bytes. */
export function simplify(purposes: Purposes): Item[] {
  const exact = [...purposes].flatMap(([purpose, valuesByRoot]) =>
    [...valuesByRoot].map(([root, values]): Item => ({ purpose, root, values: [...values] })),
  );

  /** Whether a root may take any value. */
  function canOpen(root: string, purpose: string): boolean {
    const isShared = exact.some((item) => item.root === root && item.purpose !== purpose);
    return SPECIFIC_ROOT.test(root) && !isShared;
  }

  /** `bg` with `gradient-to-b`, `gradient-to-t` and so on → `bg-gradient` with any value. */
  function splitOffFamily({ purpose, root, values }: Item): Item[] {
    const heads = values.map((value) => /^[a-z]+(?=-)/.exec(value)?.[0]);
    const family = heads.find(
      (head = '') =>
        root &&
        !values.includes(head) &&
        heads.filter((other) => other === head).length > 4 &&
        canOpen(`${root}-${head}`, purpose),
    );
    if (!family) return [{ purpose, root, values }];
    return [
      { purpose, root, values: values.filter((_, index) => heads[index] !== family) },
      { purpose, root: `${root}-${family}`, values: ['*'] },
    ];
  }

  return exact.flatMap(({ root, ...item }): Item[] => {
    const siblings = SIBLINGS.find((group) => group.includes(item.purpose)) ?? [];
    const shared = exact.filter(({ purpose }) => siblings.includes(purpose));
    const values = [...new Set([item, ...shared].flatMap((each) => each.values))];
    // The edges of a mask are too rare to be worth a shorthand: `mask-x-from` stands alone.
    const purpose = item.purpose.replace(/^(mask-image\.\S+) /, '$1+');
    if (values.includes('$color')) {
      return [{ purpose, root, values: values.filter((value) => !COLOR_WORDS.includes(value)) }];
    }
    // An open `max-w` takes `max-w-screen-sm` too.
    const outer = [...(purposes.get(purpose)?.keys() ?? [])].find((other) =>
      root.startsWith(`${other}-`),
    );
    if (outer && canOpen(outer, purpose)) return [];
    if (values.some(isKeyword) && canOpen(root, purpose)) {
      return [{ purpose, root, values: values.includes('') ? ['', '*'] : ['*'] }];
    }
    // As roots without a value, lone classes can share a row.
    if (!root && values.length === 1) return [{ purpose, root: values.join(), values: [''] }];
    return splitOffFamily({ purpose, root, values });
  });
}
