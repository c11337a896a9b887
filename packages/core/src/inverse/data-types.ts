import { type Arbitrary, splitOutside, unescapeCss } from './syntax';

const NUMBER = /^[+-]?\d*\.?\d+(e[+-]?\d+)?$/;
const PERCENTAGE = /^[+-]?\d*\.?\d+%$/;
const LENGTH =
  /^[+-]?\d*\.?\d+(cm|mm|Q|in|pc|pt|px|r?em|ex|ch|r?lh|[sld]?v[wh]|v(min|max|b|i)|cq([whib]|min|max))$|^--spacing\(/;
const MATH = /(calc|min|max|clamp|mod|rem|sin|cos|tan|atan2|pow|sqrt|hypot|log|exp|round)\(/;
const IMAGE =
  /^(url|element|image|cross-fade|image-set|(repeating-)?(conic|linear|radial)-gradient)\(/;
const COLOR = /^(#|(rgba?|hsla?|hwb|color|(ok)?(lab|lch)|light-dark|color-mix|--alpha)\()/i;

const isVariable = (css: string): boolean => css.startsWith('var(');
const isLength = (css: string): boolean => LENGTH.test(css) || MATH.test(css);
const isDistance = (css: string): boolean => isLength(css) || PERCENTAGE.test(css);

/** Whether every piece passes, variables aside. */
function isListOf(css: string, separator: string, test: (piece: string) => boolean): boolean {
  return splitOutside(css, separator).every((piece) => isVariable(piece) || test(piece));
}

function isImageSize(css: string): boolean {
  const sides = splitOutside(css, ' ');
  return (
    /^(cover|contain)$/.test(css) ||
    (sides.length <= 2 && sides.every((side) => side === 'auto' || isDistance(side)))
  );
}

/** Tailwind's data types with a test for each, in the order that it tries them. */
const TESTS: readonly (readonly [type: string, test: (css: string) => boolean])[] = [
  ['image', (css) => isListOf(css, ',', (piece) => IMAGE.test(piece))],
  ['color', (css) => COLOR.test(css)],
  ['percentage', (css) => PERCENTAGE.test(css) || MATH.test(css)],
  [
    'position',
    (css) =>
      isListOf(
        css,
        ' ',
        (word) => /^(center|top|right|bottom|left)$/.test(word) || isDistance(word),
      ),
  ],
  ['bg-size', (css) => splitOutside(css, ',').some(isImageSize)],
  ['length', isLength],
  [
    'line-width',
    (css) =>
      splitOutside(css, ' ').every(
        (word) => /^(thin|medium|thick)$/.test(word) || isLength(word) || NUMBER.test(word),
      ),
  ],
  ['absolute-size', (css) => /^((x+-)?(small|large)|medium|smaller|larger)$/.test(css)],
  ['number', (css) => NUMBER.test(css) || MATH.test(css)],
  ['family-name', (css) => isListOf(css, ',', (piece) => !/^\d/.test(piece))],
];

/** The data types that a value may have, likeliest first. The last is always `any`. */
export function dataTypesOf({ hint, text, isVariable: isReference }: Arbitrary): string[] {
  if (hint) return [hint, 'any'];
  const css = unescapeCss(text);
  if (isReference || isVariable(css)) return ['any'];
  const types = TESTS.filter(([, test]) => test(css)).map(([type]) => type);
  // A word that could only be a font's name otherwise is taken for one of the named colours.
  const isNamedColor =
    types.length === 1 && /^(?!(none|inherit|initial|unset|revert)$)[a-z]+$/i.test(css);
  return [...types, ...(isNamedColor ? ['color'] : []), 'any'];
}
