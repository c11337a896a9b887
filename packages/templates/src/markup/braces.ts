// What Svelte and Astro share: attributes with code in braces, as in JSX.
import { quote } from '@csszyx/compiler/syntax';
import type { Writer } from '../host';
import type { TemplateAttribute } from '../template';

export const BRACE_WRITER: Writer = {
  // Each host has its own reading of these in text, and all have one of a string.
  text: (name, text) =>
    /["'`&<>{}\\]/.test(text) ? `${name}={${quote(text)}}` : `${name}="${text}"`,
  code: (name, code) => [`${name}={`, ...code, '}'],
  spread: (code) => ['{...', ...code, '}'],
};

/** Names `{sz}` and `{...rest}`. */
export function withImpliedName(source: string, attribute: TemplateAttribute): TemplateAttribute {
  const [part] = attribute.parts;
  if (attribute.written || part?.kind !== 'code') return attribute;
  const text = source.slice(part.start, part.end);
  const dots = /^\s*\.\.\./.exec(text)?.[0].length;
  if (!dots) return /^\s*[\w$]+\s*$/.test(text) ? { ...attribute, name: text.trim() } : attribute;
  const argument = { ...part, start: part.start + dots, text: part.text?.slice(dots) };
  return { ...attribute, name: '...', parts: [argument] };
}

/** A custom element has code of its own, like a component. */
export function isDomTag(name: string): boolean {
  return /^(?!slot$)[a-z][a-zA-Z\d]*$/.test(name);
}
