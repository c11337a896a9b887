import type { Span } from '@csszyx/core';
import { decodeHTMLAttribute } from 'entities/decode';
import type { CodePart, TemplateAttribute, TemplateProblem } from '../template';

/** Where a host lets code stand in a start tag. */
export interface TagSyntax {
  /** The code that opens at an offset, such as `{a}`, and where its closing bracket ends. */
  readonly readCode?: (at: number) => { readonly code: CodePart; readonly end: number } | undefined;
  /** Whether `"a {b}"` holds code. */
  readonly hasCodeInQuotes?: boolean;
  /** Whether JavaScript's comments may stand between attributes. */
  readonly hasComments?: boolean;
}

export interface Tag extends Span {
  readonly name: string;
  /** Each `name` is still as written. Code that stands alone, as `{...a}` does, has none. */
  readonly attributes: readonly TemplateAttribute[];
  readonly isSelfClosing: boolean;
}

const GAP = /[\s/]*/y;
const GAP_WITH_COMMENTS = /(\/\/.*|\/\*[^]*?(\*\/|$)|[\s/])*/y;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** Whether a start tag is the whole element. */
export function isEmpty({ name, isSelfClosing }: Tag): boolean {
  return isSelfClosing || VOID.test(name);
}

/** What a sticky pattern matches at an offset, or nothing. */
export function matchAt(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0] ?? '';
}

/** Where the next `closer` ends, or the source does. */
export function endOf(source: string, closer: string, from: number): number {
  const index = source.indexOf(closer, from);
  return index < 0 ? source.length : index + closer.length;
}

/** The text of an element that holds no markup, such as `<script>`. */
export function rawTextOf(source: string, { name, end: start, isSelfClosing }: Tag): Span {
  if (isSelfClosing) return { start, end: start };
  const endTag = new RegExp(`</${name.replace(/\W/g, '\\$&')}[\\s/>]`, 'gi');
  endTag.lastIndex = start;
  return { start, end: endTag.exec(source)?.index ?? source.length };
}

/** The static value of an attribute, if the tag has it. */
export function valueOf({ attributes }: Tag, name: string): string | undefined {
  const parts = attributes.find(({ written }) => written === name)?.parts;
  return parts?.map((part) => (part.kind === 'text' ? part.text : '')).join('');
}

export function unclosed(start: number, what: string): TemplateProblem {
  const help = 'Close it: no sz after it can be compiled until you do.';
  const finding = { code: 'syntax-error', message: `This ${what} is never closed.`, help } as const;
  return { start, end: start + 1, finding };
}

/** Reads the start tag whose `<` is at `start`. Gives nothing if the file ends inside it. */
export function readTag(source: string, start: number, syntax: TagSyntax = {}): Tag | undefined {
  const name = matchAt(/[^\s/>]*/y, source, start + 1);
  const attributes: TemplateAttribute[] = [];
  for (let at = start + 1 + name.length; at < source.length;) {
    const gap = matchAt(syntax.hasComments ? GAP_WITH_COMMENTS : GAP, source, at);
    at += gap.length;
    if (source[at] === '>') {
      return { name, start, end: at + 1, attributes, isSelfClosing: gap.endsWith('/') };
    }
    const attribute = readAttribute(source, at, syntax);
    attributes.push(attribute);
    at = attribute.end;
  }
  return undefined;
}

function readAttribute(source: string, start: number, syntax: TagSyntax): TemplateAttribute {
  const alone = syntax.readCode?.(start);
  if (alone)
    return { name: '', written: '', start, end: alone.end, parts: [alone.code], quote: '' };
  const name = matchAt(/[^][^\s/>=]*/y, source, start);
  const equals = matchAt(/\s*=\s*/y, source, start + name.length);
  const from = start + name.length + equals.length;
  const named = { name, written: name, start };
  if (!equals) return { ...named, end: from, parts: [], quote: '' };

  const first = source[from];
  const quote = first === '"' || first === "'" ? first : '';
  const readCode = !quote || syntax.hasCodeInQuotes ? syntax.readCode : undefined;
  const parts: TemplateAttribute['parts'][number][] = [];
  let at = from + quote.length;
  let textStart = at;
  const endText = (): void => {
    const text = decodeHTMLAttribute(source.slice(textStart, at));
    parts.push({ kind: 'text', start: textStart, end: at, text });
  };
  while (
    at < source.length &&
    !(quote ? source[at] === quote : matchAt(/[\s>]|\/>/y, source, at))
  ) {
    const found = readCode?.(at);
    if (found && at > textStart) endText();
    if (found) parts.push(found.code);
    at = found ? (textStart = found.end) : at + 1;
  }
  if (at > textStart || parts.length === 0) endText();
  return { ...named, end: at + quote.length, parts, quote };
}
