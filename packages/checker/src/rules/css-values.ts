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
