import type { HtmlPage, StartTag } from '../scan-html';

// `/csszyx.js`, `csszyx-runtime.js`, `unpkg.com/csszyx@1.0.0`, `cdn.csszyx.com/runtime.js`
const SCRIPT_URL =
  /(^|\/)csszyx([.-](runtime|min|iife|browser))*(@[^/]+)?(\.js|\/dist\/browser\.iife\.js)?([?#]|$)|\.csszyx\.com\//;

// `unpkg.com/@tailwindcss/browser@4`, `/vendor/tailwindcss-browser.js`, `tailwind.js`
const TAILWIND_URL =
  /@tailwindcss\/browser([@/?#]|$)|(^|\/)tailwind(css)?([.-](browser|global|min))*\.js([?#]|$)/;

// A rule that only hides or shows elements by `[sz]`, or the comment above it.
const ANTI_FLASH_PART =
  /\/\* csszyx:[^*]*\*\/|(?<=^|[{}/])\s*(?:body|\[sz\]|:not\(|\)|\.sz-ready|[\s,])+\{\s*visibility:\s*\w+;?\s*\}/g;

/** The first of a repeated attribute is the one that counts. */
export function valueOf({ attributes }: StartTag, name: string): string | undefined {
  return attributes.find((each) => each.name === name)?.value;
}

/** Whether a file is a copy of the browser script, or of Tailwind's. */
export function isRunTimeScript(name: string, text: string): boolean {
  return SCRIPT_URL.test(name) || TAILWIND_URL.test(name) || text.includes('csszyx.browser');
}

export function isBrowserScript(tag: StartTag, url?: string): boolean {
  const src = tag.name === 'script' ? valueOf(tag, 'src') : undefined;
  return src !== undefined && (src === url || SCRIPT_URL.test(src));
}

export function isTailwindScript(tag: StartTag): boolean {
  return tag.name === 'script' && TAILWIND_URL.test(valueOf(tag, 'src') ?? '');
}

/** CSS for Tailwind's browser script, which the browser itself passes over. */
export function isTailwindStyle(tag: StartTag): boolean {
  return tag.name === 'style' && valueOf(tag, 'type')?.toLowerCase() === 'text/tailwindcss';
}

export function styleTextOf(source: string, { name, rawText }: StartTag): string {
  return name === 'style' && rawText ? source.slice(rawText.start, rawText.end) : '';
}

export function isAntiFlashStyle(source: string, tag: StartTag): boolean {
  const css = styleTextOf(source, tag);
  return css.includes('[sz]') && css.replace(ANTI_FLASH_PART, '').trim() === '';
}

/** Whether a script seems to give elements an `sz`: in markup, or with `setAttribute`. */
export function setsSz(script: string): boolean {
  return /\ssz=(\\?["']|\$\{)|\(\s*["'`]sz["'`]\s*,/.test(script);
}

export function makesSzAtRunTime(source: string, { tags }: HtmlPage): boolean {
  return tags.some(
    ({ name, rawText, attributes }) =>
      (name === 'script' && rawText && setsSz(source.slice(rawText.start, rawText.end))) ||
      // `onclick="…"`, and Alpine's `:sz` and `@click`.
      attributes.some(
        (each) => each.name.endsWith(':sz') || (/^(on|@|x-)/.test(each.name) && setsSz(each.value)),
      ),
  );
}
