/** Kinds of value that Tailwind tells apart, in the order of trying. */
const SHAPES = [
  // A number: `4`, `1.5`, `50%`.
  /^[\d.]+%?$/,
  // A value that gives no clue to its type.
  /^(\(|\[(var|none|inherit|initial|unset)\b)/,
  // An image.
  /^\[(url|image|[a-z-]+-gradient)/,
  // A colour.
  /^\[(#|(rgb|hsl|hwb|color|ok|lab|lch|light)[a-z-]*\()/,
  // The size of an image.
  /^\[(cover|contain|.*auto)[\]_]/,
  // A length, a number or a position.
  /^\[(-?[\d.]|(center|top|right|bottom|left|thin|thick|medium|small|large)[\]_]|.*(calc|min|max|clamp|--spacing)\()/,
  // A colour or a font. The names of colours are too many to ship.
  /^\[[a-z]+]/i,
  // A list: a shadow, or fonts.
  /^\[/,
];

/**
 * How the table spells a value: `4` → `0` and `[2rem]` → `5` by the place of their shapes,
 * `(length:--x)` → `:le` by its hint, and a word as itself.
 */
export const shapeOf = (value: string): string => {
  if (/^[[(][a-z-]+:/.test(value)) return ':' + value.slice(1, 3);
  const index = SHAPES.findIndex((shape) => shape.test(value));
  return index < 0 ? value : '' + index;
};
