import type { Ast, Node } from '@csszyx/compiler/syntax';
import type { Span } from '@csszyx/core';
import type { CodePart, TemplateAttribute, TemplateProblem } from '../template';
import { endOf, readTag, unclosed, type Tag } from './tag';

/** The start tags in the text of a template literal. Each `${…}` in one is a code part. */
export interface LiteralMarkup {
  readonly tags: readonly Tag[];
  readonly problems: readonly TemplateProblem[];
}

const RAW_TEXT = /^(script|style|textarea|title)$/i;

export function readLiteral(source: string, literal: Ast.TemplateLiteral): LiteralMarkup {
  const { start: base } = literal;
  const holes = new Map(holesOf(source, literal).map((hole) => [hole.start - base, hole]));
  const text = mask(source, literal, [...holes.values()]);
  const readCode = (at: number): { code: CodePart; end: number } | undefined => {
    const from = text.startsWith('...', at) && /\s/.test(text.charAt(at - 1)) ? at + 3 : at;
    const hole = holes.get(from);
    if (!hole) return undefined;
    const { start, end } = hole.expression;
    return { code: { kind: 'code', start: start - base, end: end - base }, end: hole.end - base };
  };

  const tags: Tag[] = [];
  const opener = /<(!--|[a-z$])/gi;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    if (match[1] === '!--') {
      opener.lastIndex = endOf(text, '-->', match.index + 2);
      continue;
    }
    const tag = readTag(text, match.index, { readCode, hasCodeInQuotes: true });
    if (!tag) {
      const losesSz = /\ssz\s*=/.test(text.slice(match.index));
      return { tags, problems: losesSz ? [unclosed(base + match.index, 'tag')] : [] };
    }
    tags.push(moveTag(tag, base));
    opener.lastIndex = RAW_TEXT.test(tag.name) ? rawTextEnd(text, tag) : tag.end;
  }
  return { tags, problems: [] };
}

/** From `${` to `}`. */
interface Hole extends Span {
  readonly expression: Node;
}

function holesOf(source: string, { quasis, expressions }: Ast.TemplateLiteral): Hole[] {
  // In TypeScript's tree the span of a text takes in the marks around it.
  const isWide = source[quasis[0]?.start ?? 0] === '`' && quasis[0]?.start !== quasis[0]?.end;
  return expressions.map((expression, index) => ({
    expression,
    start: (quasis[index]?.end ?? 0) - (isWide ? 2 : 0),
    end: (quasis[index + 1]?.start ?? 0) + (isWide ? 1 : 0),
  }));
}

/** Each hole becomes `$$$`, and an escaped space or quote the bare one, with every offset kept. */
function mask(source: string, { start, end }: Span, holes: readonly Hole[]): string {
  let text = '';
  for (const hole of [...holes, { start: end - 1, end: end - 1 }]) {
    text += source.slice(start + text.length, hole.start) + '$'.repeat(hole.end - hole.start);
  }
  return text.replace(/\\([^])/g, (_, char: string) => {
    return /[nrt\s]/.test(char) ? '  ' : /["']/.test(char) ? ` ${char}` : '__';
  });
}

/** htm lets `</>` and `<//>` close any element. */
function rawTextEnd(text: string, { name, end, isSelfClosing }: Tag): number {
  if (isSelfClosing) return end;
  const endTag = new RegExp(`</(${name}[\\s>]|/?>)`, 'gi');
  endTag.lastIndex = end;
  return endTag.exec(text)?.index ?? text.length;
}

function moveTag(tag: Tag, by: number): Tag {
  const move = <T extends Span>(each: T): T => ({
    ...each,
    start: each.start + by,
    end: each.end + by,
  });
  const attributes = tag.attributes.map((attribute): TemplateAttribute => ({
    ...move(attribute),
    parts: attribute.parts.map(move),
  }));
  return { ...move(tag), attributes };
}

const ESCAPE = /\\(?:x(\w\w)|u\{(\w+)\}|u(\w{4})|(\r\n|[^]|$))/g;
const ESCAPED = new Map(
  Object.entries({
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    0: '\0',
    '\n': '',
    '\r\n': '',
  }),
);

/** What a stretch of a template literal's text stands for. */
export function cook(raw: string): string {
  return raw.replace(ESCAPE, (whole, x?: string, braced?: string, u?: string, char = '') => {
    const digits = x ?? braced ?? u;
    if (digits === undefined) return ESCAPED.get(char as string) ?? (char as string);
    const code = Number(`0x${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
