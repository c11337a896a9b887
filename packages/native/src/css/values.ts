import { transformStyleAttribute } from 'lightningcss';
import valueParser, { type Node } from 'postcss-value-parser';

const ROOT_FONT_SIZE = 16;
const MATH = /^(calc|min|max|clamp|round)$/;
const COLOR = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|light-dark)$/;
/** A browser that has no colour space but sRGB. */
const SRGB_ONLY = { chrome: 80 << 16 };

/** The parts of a value between its outermost spaces, or commas. */
export function split(value: string, separator: ' ' | ',' = ' '): string[] {
  const parts = [''];
  for (const node of valueParser(value).nodes) {
    const divides =
      separator === ' ' ? node.type === 'space' : node.type === 'div' && node.value === ',';
    parts.push(divides ? '' : (parts.pop() ?? '') + valueParser.stringify(node));
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** Whether it is more than one word, string or function. */
export function isCompound(value: string): boolean {
  return valueParser(value).nodes.length > 1;
}

/** Replaces the outermost nodes that `replacement` has a text for. */
export function replaceNodes(
  value: string,
  replacement: (node: Node) => string | undefined,
): string {
  return valueParser.stringify(valueParser(value).nodes, (node) =>
    node.type === 'function' && node.value === 'url'
      ? valueParser.stringify(node)
      : replacement(node),
  );
}

/** What Lightning CSS makes of a value. Where it writes fallbacks, that is the first of them. */
function lower(property: string, value: string): string {
  try {
    const code = Buffer.from(`${property}:${value}`);
    const text = Buffer.from(transformStyleAttribute({ code, targets: SRGB_ONLY }).code).toString();
    return /^[^:]+: ([^;]*)/.exec(text)?.[1] ?? value;
  } catch {
    return value;
  }
}

/** `calc(0.25rem * 4)` → `1rem`. What only layout can work out stays as it is. */
export function foldMath(value: string): string {
  return replaceNodes(value, (node) => {
    if (node.type !== 'function' || !MATH.test(node.value)) return undefined;
    const text = valueParser.stringify(node);
    // A line height may be a number, a length or a percentage.
    const folded = lower(/\d(deg|rad|turn)\b/.test(text) ? 'rotate' : 'line-height', text);
    if (folded.includes('(') || folded === 'none') return text;
    // Inside a function such as `translate()` or `calc()`, a length needs its unit.
    return folded === '0' && /\d(px|r?em)\b/.test(text) ? '0px' : folded;
  });
}

/** With `fontSize`, also `em`. */
export function toPixels(value: string, fontSize?: number): string {
  return replaceNodes(value, (node) => {
    const length = node.type === 'word' && valueParser.unit(node.value);
    if (!length) return undefined;
    const size = { rem: ROOT_FONT_SIZE, em: fontSize }[length.unit];
    return typeof size === 'number' ? `${Number(length.number) * size}px` : undefined;
  });
}

/** `oklch(…)` and `color-mix(…)` → `#rrggbbaa`, wherever they stand in the value. */
export function toSrgb(value: string): string {
  return replaceNodes(value, (node) =>
    node.type === 'function' && COLOR.test(node.value)
      ? lower('color', valueParser.stringify(node))
      : undefined,
  );
}

/** A hex or a named colour, which are what `toSrgb` leaves. */
export function isPlainColor(value: string): boolean {
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) return true;
  return /^[a-z]+$/.test(value) && !lower('color', `rgb(from ${value} r g b)`).includes('(');
}
