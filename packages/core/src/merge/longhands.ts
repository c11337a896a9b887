/**
 * Shorthands and what they stand for, in the table's names for properties: see `Rule`.
 *
 * `col` and `row` are left out, as `col-start-2 col-span-3` is meant to compose.
 */
const SHORTHANDS: readonly (readonly [shorthand: RegExp, parts: string])[] = [
  // CSS's names for these, in arbitrary properties and a project's utilities: `margin-top` → `mt`.
  [/^(?=(.))(padding|margin)(-(?=(.))(top|right|bottom|left))?$/, '$1$4'],
  [/^(scroll-)?[pm]$/, '$&x $&y'],
  [/^(inset|gap|overflow|overscroll|border(?=\d))(\d*)$/, '$1-x$2 $1-y$2'],
  [/^((scroll-)?[pm]|border-)x(\d*)$/, '$1l$3 $1r$3 +$1s$3 +$1e$3'],
  [/^((scroll-)?[pm]|border-)y(\d*)$/, '$1t$3 $1b$3 +$1bs$3 +$1be$3'],
  [/^inset-x$/, 'left right +inset-s +inset-e'],
  [/^inset-y$/, 'top bottom +inset-bs +inset-be'],
  [/^rounded$/, '$&-tl $&-tr $&-bl $&-br +$&-ss +$&-se +$&-es +$&-ee'],
  [/^place(-.+)/, 'align$1 justify$1'],
  [/^flex$/, 'flex-grow flex-shrink basis'],
];

/** `px` → `pl pr +ps +pe`. A longhand gives itself. */
export function longhandsOf(property: string): string[] {
  const shorthand = SHORTHANDS.find(([pattern]) => pattern.test(property));
  return shorthand
    ? property
        .replace(...shorthand)
        .split(' ')
        .flatMap(longhandsOf)
    : [property];
}
