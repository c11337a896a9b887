import { isPlainColor, split } from '../css/values';
import type { StyleValue } from './target';

/** Reads a value that is in pixels and sRGB already. Gives nothing for one that native refuses. */
export type Reader = (value: string) => StyleValue | undefined;

/** Stands for `calc(infinity * 1px)`, which Android would take for no radius. */
const LARGEST_LENGTH = 9999;
const NUMBER = String.raw`-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;

export function amountOf(value: string, unit: string): number | undefined {
  const amount = new RegExp(`^(${NUMBER})${unit}$`).exec(value)?.[1];
  return amount === undefined ? undefined : round(Number(amount));
}

export function round(amount: number, digits = 5): number {
  return Number(amount.toFixed(digits)) + 0;
}

export function either(...readers: Reader[]): Reader {
  return (value) => readers.map((read) => read(value)).find((result) => result !== undefined);
}

export function keywords(list: string): Reader {
  return (value) => (list.split(' ').includes(value) ? value : undefined);
}

export const number = (value: string): number | undefined => amountOf(value, '');

export function pixels(value: string): number | undefined {
  const amount = value === '0' ? 0 : amountOf(value, 'px');
  return amount !== undefined && amount > 1e9 ? LARGEST_LENGTH : amount;
}

export function percentage(value: string): string | undefined {
  const amount = amountOf(value, '%');
  return amount === undefined ? undefined : `${amount}%`;
}

export function factor(value: string): number | undefined {
  const percent = amountOf(value, '%');
  return percent === undefined ? number(value) : round(percent / 100);
}

export const color: Reader = (value) => (isPlainColor(value) ? value : undefined);

export const ratio: Reader = (value) =>
  /^[\d.]+ ?\/ ?[\d.]+$/.test(value) ? value : number(value);

const ORIGIN = /^(\d+(px|%)|left|center|right) (\d+(px|%)|top|center|bottom)( \d+px)?$/;

/**
 * React Native throws unless x comes first. And y is always written, since React Strict DOM would
 * make a number of a length alone, on which React Native throws too.
 */
export const transformOrigin: Reader = (value) => {
  const [a = '', b = 'center', ...z] = split(value).map((part) => (part === '0' ? '0px' : part));
  const isSwapped = /^(top|bottom)$/.test(a) || /^(left|right)$/.test(b);
  return ORIGIN.exec([...(isSwapped ? [b, a] : [a, b]), ...z].join(' '))?.[0];
};

/** Native takes one family by its name, and has no stacks of system fonts. */
export const fontFamily: Reader = (value) => {
  const [first = ''] = split(value, ',');
  const isGeneric = /^(ui-.*|system-ui|-apple-system|(sans-)?serif|monospace|inherit)$/.test(first);
  return isGeneric ? undefined : first.replace(/^(["'])(.*)\1$/, '$2');
};

export interface Shadow {
  readonly isInset: boolean;
  readonly lengths: readonly number[];
  readonly color: string | undefined;
}

/** Without the invisible ones, which Tailwind writes in the place of each ring that is not set. */
export function shadowsOf(value: string): Shadow[] | undefined {
  const shadows: Shadow[] = [];
  for (const layer of value === 'none' ? [] : split(value, ',')) {
    const words = split(layer);
    const lengths = words.flatMap((word) => pixels(word) ?? []);
    const [tint, ...others] = words.filter((w) => pixels(w) === undefined && w !== 'inset');
    const color = tint === 'currentcolor' ? undefined : tint;
    if (lengths.length < 2 || others.length > 0 || (color && !isPlainColor(color)))
      return undefined;
    const isInvisible = lengths.every((length) => length === 0);
    if (!isInvisible) shadows.push({ isInset: words.includes('inset'), lengths, color });
  }
  return shadows;
}

export const boxShadow: Reader = (value) => {
  const layers = shadowsOf(value)?.map(({ isInset, lengths, color }) =>
    [isInset ? 'inset' : [], lengths.map((length) => `${length}px`), color ?? []].flat().join(' '),
  );
  return layers && (layers.join(', ') || '0px 0px #0000');
};

const FILTER =
  /^((brightness|contrast|grayscale|invert|opacity|saturate|sepia)\([\d.]+%?\)|blur\([\d.]+px\)|hue-rotate\(-?[\d.]+deg\)|drop-shadow\([^()]*\))$/;

export const filter: Reader = (value) => {
  const functions = split(value);
  return value === 'none' || functions.every((each) => FILTER.test(each))
    ? functions.join(' ')
    : undefined;
};
