import { expand } from './expand';

/**
 * Shorthands and what they stand for, in the table's names for properties: see `Rule`.
 *
 * `col` and `row` are left out, as `col-start-2 col-span-3` is meant to compose.
 */
const SHORTHANDS: readonly (readonly [shorthand: RegExp, parts: string])[] = [
  // CSS's names for these, in arbitrary properties and a project's utilities: `margin-top` → `mt`.
  [/^(?=(.))(padding|margin)(-(?=(.))(top|right|bottom|left))?$/, '$1$4'],
  [/^(scroll-)?(m|p)$/, '$&(x|y)'],
  [/^(inset|gap|overflow|overscroll|border(?=\d))(\d*)$/, '$1-(x|y)$2'],
  [/^((scroll-)?(m|p)|border-)x(\d*)$/, '$1(l|r)$4|+$1(s|e)$4'],
  [/^((scroll-)?(m|p)|border-)y(\d*)$/, '$1(t|b)$4|+$1b(s|e)$4'],
  [/^inset-x$/, 'left|right|+inset-(s|e)'],
  [/^inset-y$/, 'top|bottom|+inset-b(s|e)'],
  [/^rounded$/, 'rounded-(t|b)(l|r)|+rounded-(s|e)(s|e)'],
  [/^place(-.+)/, '(align|justify)$1'],
  [/^flex$/, 'flex-(grow|shrink)|basis'],
];

/** `px` → `pl pr +ps +pe`. A longhand gives itself. */
export const longhandsOf = (property: string): string[] => {
  const shorthand = SHORTHANDS.find((each) => each[0].test(property));
  return shorthand ? expand(property.replace(...shorthand)).flatMap(longhandsOf) : [property];
};
