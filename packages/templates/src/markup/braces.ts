// What Svelte, Astro, Torpor and Tardis share: attributes with code in braces, as in JSX.
import { quote } from '@csszyx/compiler/syntax';
import type { Writer } from '../host';
import type { CodePart, TemplateAttribute } from '../template';
import { codeEnd } from './code-end';

/** Whether text between double quotes means itself, however the host reads what is special in it. */
export function isPlainText(text: string): boolean {
  return !/["`\\{}<]|&[#a-z]/i.test(text);
}

/** The `{code}` that opens at an offset, and where it ends: past the source, if it never does. */
export function bracedCode(
  source: string,
  at: number,
): { code: CodePart; end: number } | undefined {
  if (source[at] !== '{') return undefined;
  const end = codeEnd(source, at + 1);
  return { code: { kind: 'code', start: at + 1, end }, end: end + 1 };
}

const inBraces: Writer['code'] = (name, code) => [`${name}={`, ...code, '}'];

export const BRACE_WRITER: Writer = {
  // Each host has its own reading of these in text, and all have one of a string.
  text: (name, text) =>
    /["'`&<>{}\\]/.test(text) ? `${name}={${quote(text)}}` : `${name}="${text}"`,
  code: inBraces,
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

/** Like `BRACE_WRITER`, for a host that leaves `&`, `>` and `'` alone and may have no spread. */
export const PLAIN_BRACE_WRITER: Writer = {
  text: (name, text) => (isPlainText(text) ? `${name}="${text}"` : `${name}={${quote(text)}}`),
  code: inBraces,
};

/** A custom element has code of its own, like a component. */
export function isDomTag(name: string): boolean {
  return /^(?!(slot|component)$)[a-z][a-zA-Z\d]*$/.test(name);
}
