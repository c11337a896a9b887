import type { Span } from '@csszyx/core';
import { cook, escapeAttribute } from '@csszyx/templates';
import { decodeHTMLAttribute, decodeHTMLStrict } from 'entities/decode';

/** How text is written at some place. */
export interface Notation {
  /** The quote of the JavaScript string or template literal that it is in. */
  readonly stringQuote?: string;
  /** The attribute that it is in, if character references count there. */
  readonly attribute?: { readonly quote: string; readonly isJsx?: boolean };
  /** What has a meaning there, and no escape. */
  readonly reserved?: RegExp;
}

/** Literal text, and the way back to where each character is written. */
export interface WrittenText extends Span {
  readonly text: string;
  readonly offsetOf: (index: number) => number;
  /** What to write in the place of `span` to get a class. */
  readonly spell: (name: string, span: Span) => string | undefined;
}

type Decoded = Pick<WrittenText, 'text' | 'offsetOf'>;

const REFERENCE = /&#?\w+[;=]?/g;
const ESCAPE = /\\(?:x\w\w|u\{\w+\}|u\w{4}|\r\n|[^])/g;

export function writtenText(source: string, { start, end }: Span, notation: Notation): WrittenText {
  const { stringQuote, attribute } = notation;
  let decoded: Decoded = { text: source.slice(start, end), offsetOf: (index) => start + index };
  if (attribute) {
    decoded = decode(decoded, REFERENCE, attribute.isJsx ? decodeHTMLStrict : decodeHTMLAttribute);
  }
  if (stringQuote) decoded = decode(decoded, ESCAPE, cook);

  function spell(name: string, span: Span): string | undefined {
    if (notation.reserved?.test(name)) return undefined;
    const original = source.slice(span.start, span.end);
    const written = encode(name, notation, original);
    // Tailwind scans the source as it is written, so a new escape would hide the class from it.
    return written === name || /\\|&#?\w+;/.test(original) ? written : undefined;
  }
  return { start, end, ...decoded, spell };
}

/** For a key, which would replace another of the same name. */
export function apartFrom(key: WrittenText, taken: ReadonlySet<string | undefined>): WrittenText {
  return { ...key, spell: (name, span) => (taken.has(name) ? undefined : key.spell(name, span)) };
}

function decode(outer: Decoded, pattern: RegExp, meaningOf: (written: string) => string): Decoded {
  if (outer.text.search(pattern) < 0) return outer;
  const indexes: number[] = [];
  let done = 0;
  const text = outer.text.replace(pattern, (written, at: number) => {
    const meaning = meaningOf(written);
    while (done < at) indexes.push(done++);
    for (let count = 0; count < meaning.length; count++) indexes.push(at + count);
    done = at + written.length;
    return meaning;
  });
  return {
    text,
    offsetOf: (index) => outer.offsetOf(indexes[index] ?? done + index - indexes.length),
  };
}

function encode(name: string, { stringQuote, attribute }: Notation, original: string): string {
  let text = name;
  if (stringQuote) text = text.replaceAll('\\', '\\\\').replaceAll(stringQuote, `\\${stringQuote}`);
  if (stringQuote === '`') text = text.replaceAll('${', '\\${');
  // `@md:` is a variant in all but Razor, whose reader reserves the `@`.
  return attribute ? escapeAttribute(text, attribute.quote || '"', `${original}@`) : text;
}
