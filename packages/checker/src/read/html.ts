import { countBelow, type SourceFile } from '@csszyx/core';
import {
  isRazorFile,
  type Attribute,
  type HtmlPage,
  type Island,
  type Script,
  type StartTag,
} from '@csszyx/templates';
import type { Site } from './sites';
import { concatenation, textPart, UNKNOWN, when, type Branch, type Part, type Term } from './term';
import { writtenText } from './written-text';

/** `{$name}`, `{if a}` or `[[ name ]]`, of an engine that `findIslands` does not know. */
const FOREIGN_SYNTAX = /(^|\s)[^\s[]*(\{[\w$/ ]|\[\[\s)/;

/** One site for each attribute, since template syntax may choose between two on one tag. */
export function htmlSites(file: SourceFile, page: HtmlPage, more: readonly string[]): Site[] {
  const names = new Set(['class', ...more.map((name) => name.toLowerCase())]);
  return page.tags
    .flatMap(({ attributes }) => attributes.filter(({ name }) => names.has(name)))
    .map((attribute) => {
      const { start, end } = attribute;
      return { kind: 'element', start, end, read: () => termOfAttribute(file, attribute) };
    });
}

/** The inline scripts that are JavaScript as they stand. */
export function scriptsOf(source: string, { tags, islands }: HtmlPage): Script[] {
  // `${…}` is JavaScript's own.
  const foreign = islands.filter(({ start }) => source[start] !== '$');
  return tags.flatMap((tag) => {
    const text = tag.name === 'script' && tag.rawText;
    if (!text || !/^(|module|(text|application)\/javascript)$/i.test(typeOf(tag))) return [];
    const before = (offset: number): number => countBelow(foreign, offset, ({ start }) => start);
    const isTemplated = before(text.end) > before(text.start);
    return isTemplated ? [] : [{ start: text.start, end: text.end, language: 'jsx' as const }];
  });
}

/** Where a tag with classes starts that the file ends in. A browser drops it, and all after it. */
export function unclosedTagIn(source: string, page: HtmlPage): number | undefined {
  const { tags, endTags, comments, islands } = page;
  const last = tags.at(-1);
  const read = Math.max(...[tags, endTags, comments].map((each) => each.at(-1)?.end ?? 0));
  if (last?.end === read && /^(script|style|textarea|plaintext)$/.test(last.name)) return undefined;
  const start = Array.from(
    source.slice(read).matchAll(/<[a-z]/gi),
    ({ index }) => read + index,
  ).find((at) => !islands.some((island) => island.start <= at && at < island.end));
  return start !== undefined && /\s(class|sz)\s*=/i.test(source.slice(start)) ? start : undefined;
}

function typeOf({ attributes }: StartTag): string {
  return attributes.find(({ name }) => name === 'type')?.value ?? '';
}

function termOfAttribute({ filename, source }: SourceFile, attribute: Attribute): Term {
  const { valueSpan, quote, islands } = attribute;
  const reserved = quote ? (isRazorFile(filename) ? /@/ : undefined) : /[\s"'=<>`@]/;
  const pieces: (Part | Island)[] = [];
  let start = valueSpan.start;
  for (const island of [...islands, undefined]) {
    const end = Math.min(island?.start ?? Infinity, valueSpan.end);
    if (start < end) {
      const written = writtenText(source, { start, end }, { attribute: { quote }, reserved });
      if (FOREIGN_SYNTAX.test(written.text)) return UNKNOWN;
      pieces.push(textPart(written));
    }
    if (island) pieces.push(island);
    start = Math.max(start, island?.end ?? end);
  }
  return nest(pieces) ?? concatenation(pieces.map(inDoubt));
}

interface Block {
  readonly start: number;
  readonly branches: Branch[];
  parts: Part[];
}

/** Makes each `{% if %}…{% else %}…{% endif %}` a choice. Nothing if the blocks cannot be told. */
function nest(pieces: readonly (Part | Island)[]): Term | undefined {
  const outer: Block[] = [];
  let block: Block = { start: 0, branches: [], parts: [] };
  for (const piece of pieces) {
    if (!('role' in piece)) block.parts.push(piece);
    else if (piece.role === 'output') block.parts.push({ ...piece, term: UNKNOWN });
    else if (piece.role === 'open') {
      outer.push(block);
      block = { start: piece.start, branches: [], parts: [] };
    } else if (piece.role !== 'comment') {
      const parent = outer.at(-1);
      if (piece.role === 'code' || !parent) return undefined;
      const { start, branches, parts } = block;
      branches.push({ term: concatenation(parts), conditions: [`at ${piece.start}`] });
      block.parts = [];
      if (piece.role === 'branch') continue;
      parent.parts.push({ start, end: piece.end, term: { kind: 'choice', branches } });
      outer.pop();
      block = parent;
    }
  }
  return outer.length === 0 ? concatenation(block.parts) : undefined;
}

/** Any text may be left out, and any syntax may print. */
function inDoubt(piece: Part | Island): Part {
  return { ...piece, term: 'role' in piece ? UNKNOWN : when([`at ${piece.start}`], piece.term) };
}
