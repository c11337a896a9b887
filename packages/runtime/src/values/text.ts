import { getState } from '../state';

/** The CSS for a value, or `undefined` where the value gives no class. */
export type Css = string | undefined;

/** The text of a value, without its mark of importance. `true` is the empty text. */
export function textOf(value: unknown): string | undefined {
  if (value === true) return '';
  if (!value && value !== 0) return undefined;
  if (typeof value === 'string') return value.trim().replace(/ ?!$/, '') || undefined;
  if (typeof value === 'number') return `${value}`;
  getState().refuse?.(value);
  return undefined;
}

/** Where a value has no real space, `_` stands for one, except in URLs, names and quotes. */
export function plainCss(text: string): string {
  if (text.includes(' ')) return text;
  return text.replace(/url\([^)]*|var\([\w-]+|"[^"]*"|'[^']*'|\\?_/g, (piece) =>
    piece === '_' ? ' ' : piece === '\\_' ? '_' : piece,
  );
}

/** `color-black` → `var(--color-black)`, or `var(--tw-color-black)` under a prefix. */
export function themeVariable(name: string): string {
  const prefix = getState().theme?.prefix;
  return `var(--${prefix ? prefix + '-' : ''}${name})`;
}

/** For `css` entries and custom properties, whose values are plain CSS. */
export function __szRaw(value: unknown): Css {
  const text = textOf(value);
  return text ? plainCss(text) : undefined;
}
