import type { ClassAuthority } from '@csszyx/tailwind';
import { oncePer } from '../memoize';

const NUMBER = String.raw`-?(?:\d*\.)?\d+`;
const PRODUCT = new RegExp(String.raw`calc\((${NUMBER})([a-z%]*) \* (${NUMBER})\)`, 'g');
const QUANTITY = new RegExp(String.raw`(?<![\w#.-])(${NUMBER})(rem|px|ms|s)?(?![\w%.])`, 'g');

export const variablesOf = oncePer(
  (authority: ClassAuthority) =>
    new Map(authority.listTokens().map(({ variable, value }) => [variable, value])),
);

/**
 * One spelling for values that compute alike: `calc(var(--spacing) * 4)` and `1.0rem` give `1rem`.
 *
 * @param rem If given, the pixels that each `rem` becomes.
 */
export function plainValue(value: string, authority: ClassAuthority, rem?: number): string {
  const variables = variablesOf(authority);
  let text = value;
  // Tokens may name each other, even in a circle.
  for (let depth = 0; depth < 4 && text.includes('var('); depth++) {
    text = text.replace(/var\((--[^(),\s]+)\)/g, (all, name: string) => variables.get(name) ?? all);
  }
  // The text of a string or an address is what it is.
  if (/['"]|url\(/.test(text)) return text;
  text = text
    .replace(/\s+/g, ' ')
    .replace(/ ?([,/]) ?/g, '$1')
    .replace(/#[\da-f]{3,8}\b/gi, longHex);
  for (let before = ''; before !== text;) {
    before = text;
    text = text.replace(PRODUCT, (_, a: string, unit: string, b: string) => round(+a * +b) + unit);
  }
  return text.replace(QUANTITY, (_, digits: string, unit: string | undefined = '') => {
    const number = Number(digits);
    if (unit === 's') return `${round(number * 1000)}ms`;
    if (unit === 'rem' && (rem || number === 0)) return `${round(number * (rem ?? 1))}px`;
    return round(number) + unit;
  });
}

function round(number: number): string {
  return String(Number(number.toFixed(6)));
}

function longHex(hex: string): string {
  const digits = hex.slice(1).toLowerCase();
  return `#${digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** How far apart two plain values are, if both are colours or both are numbers in one unit. */
export function distanceBetween(a: string, b: string): number | undefined {
  const [from, to] = [a, b].map(pointOf);
  if (!from || from.unit !== to?.unit) return undefined;
  return Math.hypot(...from.at.map((part, index) => part - (to.at[index] ?? 0)));
}

function pointOf(value: string): { unit: string; at: number[] } | undefined {
  const [, number, unit = ''] = /^(-?[\d.]+)([a-z%]*)$/.exec(value) ?? [];
  if (number) return { unit, at: [Number(number)] };
  const at = oklabOf(value);
  return at && { unit: 'colour', at };
}

function oklabOf(color: string): number[] | undefined {
  const [, l, percent, c, h] = /^oklch\(([\d.]+)(%?) ([\d.]+) ([\d.]+|none)/.exec(color) ?? [];
  if (l) {
    const angle = ((Number(h) || 0) * Math.PI) / 180;
    const lightness = Number(l) / (percent ? 100 : 1);
    return [lightness, Number(c) * Math.cos(angle), Number(c) * Math.sin(angle)];
  }
  const channels =
    /^#(..)(..)(..)/
      .exec(color)
      ?.slice(1)
      .map((pair) => parseInt(pair, 16)) ??
    /^rgba?\(([\d.]+)[ ,]([\d.]+)[ ,]([\d.]+)/.exec(color)?.slice(1).map(Number);
  const linear = channels?.map((channel) => {
    const part = channel / 255;
    return part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4;
  });
  return linear && multiply(CONES_TO_OKLAB, multiply(RGB_TO_CONES, linear).map(Math.cbrt));
}

// The matrices that define Oklab.
const RGB_TO_CONES = [
  [0.41222, 0.53633, 0.05145],
  [0.2119, 0.6807, 0.1074],
  [0.0883, 0.28172, 0.62998],
];
const CONES_TO_OKLAB = [
  [0.21045, 0.79362, -0.00407],
  [1.978, -2.42859, 0.45059],
  [0.0259, 0.78277, -0.80868],
];

function multiply(matrix: readonly number[][], vector: readonly number[]): number[] {
  return matrix.map((row) =>
    row.reduce((sum, part, index) => sum + part * (vector[index] ?? 0), 0),
  );
}
