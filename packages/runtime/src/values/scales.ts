import { themeVariable } from './text';

/** The CSS for a number or a fraction. `isNumber` tells `1.5` from `'1.5'`. */
export type Scale = (text: string, isNumber: boolean) => string;

/** A string with a decimal point is a factor, and needs no unit. */
function isFactor(text: string, isNumber: boolean): boolean {
  return !isNumber && text.includes('.');
}

export const spacing: Scale = (text) =>
  `calc(${text} * ${text.includes('/') ? '100%' : themeVariable('spacing')})`;

export const leading: Scale = (text, isNumber) =>
  isFactor(text, isNumber) ? text : spacing(text, isNumber);

export const hundredths: Scale = (text, isNumber) => (isFactor(text, isNumber) ? text : `${text}%`);

export const percent: Scale = (text) => `${text}%`;

export const degrees: Scale = (text) => `${text}deg`;

export const milliseconds: Scale = (text) => `${text}ms`;

export const pixels: Scale = (text) => `${text}px`;

export const tracks: Scale = (text) => `repeat(${text}, minmax(0, 1fr))`;
