import type { Span } from '@csszyx/core';
import { decodeHTMLAttribute } from 'entities/decode';
import type { Island } from './islands';
import { decode } from './layer/encoding';

/** Its span runs from the name to the closing quote. */
export interface Attribute extends Span {
  /** In lower case. */
  readonly name: string;
  /** With character references decoded. Template syntax stays as it is written. */
  readonly value: string;
  /** The value as written, without its quotes. Empty, after the name, if there is none. */
  readonly valueSpan: Span;
  readonly quote: '"' | "'" | '';
  /** The template syntax inside the attribute, or that an unquoted value runs into. */
  readonly islands: readonly Island[];
}

// The attribute states of the HTML standard. parse5 knows them too, but it drops a repeated
// attribute and does not say where a value starts.
const ATTRIBUTE =
  /([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"|'[^']*'|[^\t\n\f\r >]*))?/g;

interface TagText {
  readonly source: string;
  /** The source with its islands blanked out. */
  readonly masked: string;
  readonly islands: readonly Island[];
}

/** Every attribute of a start tag, repeats included. */
export function readAttributes({ source, masked, islands }: TagText, tag: Span): Attribute[] {
  const from = tag.start + masked.slice(tag.start, tag.end).search(/[\t\n\f\r />]/);
  return Array.from(masked.slice(from, tag.end).matchAll(ATTRIBUTE), (match): Attribute => {
    const [whole, name = '', written = ''] = match;
    const start = from + match.index;
    const end = start + whole.length;
    const quote = written[0] === '"' || written[0] === "'" ? written[0] : '';
    const valueSpan = { start: end - written.length + quote.length, end: end - quote.length };
    const reach = written && !quote ? end + 1 : end;
    return {
      name: source.slice(start, start + name.length).toLowerCase(),
      value: decodeHTMLAttribute(source.slice(valueSpan.start, valueSpan.end)),
      start,
      end,
      valueSpan,
      quote,
      islands: islands.filter((island) => island.end > start && island.start < reach),
    };
  });
}

/** Where the character at `offset` in an attribute's `value` is written in the source. */
export function sourceOffset(source: string, { valueSpan }: Attribute, offset: number): number {
  const { start, end } = valueSpan;
  return start + decode(source.slice(start, end)).writtenOffset(offset);
}
