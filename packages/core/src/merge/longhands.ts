/**
 * Shorthands, with what each stands for. A part after `+` is overridden by the shorthand, but need
 * not be covered to remove it: `pl-1 pr-1` leaves nothing of `px-2`, whatever the direction.
 *
 * `grid-column` and `grid-row` are left out, as `col-start-2 col-span-3` is meant to compose.
 */
const SHORTHANDS: readonly (readonly [shorthand: RegExp, parts: string])[] = [
  [
    /^((?:scroll-)?(?:padding|margin)|inset|border(?=-))(-width|-color|-style)?$/,
    '$1-inline$2 $1-block$2',
  ],
  [
    /^(\w.*)-inline(-width|-color|-style)?$/,
    '$1-left$2 $1-right$2 +$1-inline-start$2 +$1-inline-end$2',
  ],
  [
    /^(\w.*)-block(-width|-color|-style)?$/,
    '$1-top$2 $1-bottom$2 +$1-block-start$2 +$1-block-end$2',
  ],
  [/^inset-(top|right|bottom|left)$/, '$1'],
  [
    /^(border)(-radius)$/,
    '$1-top-left$2 $1-top-right$2 $1-bottom-left$2 $1-bottom-right$2 +$1-start-start$2 +$1-start-end$2 +$1-end-start$2 +$1-end-end$2',
  ],
  [/^(overflow|overscroll-behavior)$/, '$1-x $1-y'],
  [/^gap$/, 'row-gap column-gap'],
  [/^place(-.+)/, 'align$1 justify$1'],
  [/^flex$/, '$&-grow $&-shrink $&-basis'],
];

/** Calls `visit` with each longhand of a CSS property, or with the property if it is one itself. */
export function forEachLonghand(
  property: string,
  visit: (longhand: string, isNeeded: boolean) => void,
): void {
  const shorthand = SHORTHANDS.find(([pattern]) => pattern.test(property));
  if (!shorthand) return visit(property, true);
  for (const part of property.replace(...shorthand).split(' ')) {
    if (part[0] === '+') visit(part.slice(1), false);
    else forEachLonghand(part, visit);
  }
}
