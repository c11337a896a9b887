/**
 * Values that Tailwind treats alike, each with the sample that stands for them in the table. The
 * first match counts. The generator learns what a shape means by giving Tailwind its sample.
 */
export const SHAPES: readonly (readonly [pattern: RegExp, sample: string])[] = [
  [/^\d+$/, '1'],
  [/^\d+\.[27]?5$/, '1.5'],
  [/^\d+%$/, '50%'],
  [/^\[(var\(|(none|inherit|initial|unset|revert)])/, '['],
  [/^\[(url|image|image-set|element|cross-fade|[a-z-]+-gradient)\(/, '[url()'],
  [/^\[(#|(rgba?|hsla?|hwb|color|(ok)?(lab|lch)|light-dark|color-mix|--alpha)\()/, '[red'],
  [/^\[[-+]?[\d.]+]/, '[1'],
  [/^\[(auto|cover|contain)[\]_,]|^\[[^(]*_auto]/, '[auto'],
  [/^\[([-+]?[\d.]+([a-z]+|%)]|--spacing\()|(calc|min|max|clamp|round)\(/, '[1px'],
  [/^\[(center|top|right|bottom|left)[\]_]/, '[top'],
  [/^\[[-+]?[\d.]/, '[1px_1px'],
  [/^\[(thin|thick)]/, '[thin'],
  [/^\[medium]/, '[medium'],
  [/^\[(x+-)?(small|large)(e?r)?]/, '[large'],
  // The names of CSS colours are too many to ship, and no other lone word is valid beside them.
  [/^\[[a-z]+]/i, '[red'],
  [/^\[/, '[a_b'],
];

/** `4` → `1`, `[2rem]` → `[1px`, `(length:--x)` → `[length:`. A word has no shape. */
export function shapeOf(value: string): string | undefined {
  const hint = /^[[(]([a-z-]+:)/.exec(value)?.[1];
  return hint ? '[' + hint : SHAPES.find(([pattern]) => pattern.test(value))?.[1];
}
