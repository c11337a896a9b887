import type { Span } from '@csszyx/core';
import { mustacheRole, scriptRole, statementRole, type IslandRole } from './island-role';

/** A stretch of a template language inside HTML. It is code, whatever markup it seems to hold. */
export interface Island extends Span {
  readonly role: IslandRole;
}

const OPENER = /\{\{!--|\{\{--|\{\{|\{%|\{#|\{!!|\$\{|<%--|<%|<\?(?!xml\s)|@[@*({a-z_]/gi;

const COMMENT_CLOSERS: Partial<Record<string, string>> = {
  '{{!--': '--}}',
  '{{--': '--}}',
  '{#': '#}',
  '<%--': '--%>',
  '@*': '*@',
};

// Scripts, styles and prose hold such brackets by chance. A pair of them must not hide the tag
// that starts or ends raw text.
const RAW_TEXT_EDGE = /<\/?(script|style|textarea)\b|<!--|-->/i;

// An opener with no end this near is text. This keeps a page full of them from taking square time.
const MAX_EXPRESSION_LENGTH = 5000;

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const BRACKET_OR_STRING = new RegExp(`[()[\\]{}]|${STRING}`, 'g');
const STATEMENT_END = new RegExp(`%\\}|${STRING}`, 'g');
const BLADE_WORD = /^@(else|end[a-z]+)(?![\w:/-])/;

/**
 * Finds `{{ }}`, `{% %}`, `{# #}`, `{!! !!}`, `${ }`, `<% %>`, `<? ?>`, and the `@` of Razor and
 * Blade. A bare `@name` is one only in a Razor file, since `@container` is a class.
 */
export function findIslands(source: string, filename = ''): Island[] {
  const reader: Reader = {
    source,
    isRazor: isRazorFile(filename),
    missing: new Set(),
  };
  const islands: Island[] = [];
  const opener = new RegExp(OPENER);
  for (let match = opener.exec(source); match; match = opener.exec(source)) {
    const island = readIsland(reader, match[0], match.index);
    if (!island) continue;
    const isSure = match[0].startsWith('<');
    if (!isSure && RAW_TEXT_EDGE.test(source.slice(island.start, island.end))) continue;
    islands.push(island);
    opener.lastIndex = island.end;
  }
  return islands;
}

export function isRazorFile(filename: string): boolean {
  return /\.(cshtml|vbhtml|razor)$/i.test(filename);
}

interface Reader {
  readonly source: string;
  readonly isRazor: boolean;
  /** Closers that the rest of the source is known to lack. */
  readonly missing: Set<string>;
}

function readIsland(reader: Reader, opener: string, start: number): Island | undefined {
  const { source } = reader;
  const from = start + opener.length;
  const until = (
    end: number | undefined,
    roleOf: (code: string) => IslandRole,
  ): Island | undefined => {
    if (end === undefined) return undefined;
    // Without the marks that trim whitespace, as in `{%- a -%}`.
    const code = source.slice(from, end - 2).replace(/^(php\b|[-+~_])|[-+~_]$/g, '');
    return { start, end, role: roleOf(code.trim()) };
  };

  const commentCloser = COMMENT_CLOSERS[opener];
  if (commentCloser) return until(endOf(reader, commentCloser, from), () => 'comment');
  switch (opener) {
    case '{{':
      return until(mustacheEnd(source, start), mustacheRole);
    case '{%':
      return until(statementEnd(source, from), statementRole);
    case '{!!':
      return until(endOf(reader, '!!}', from), () => 'output');
    case '${':
      return until(groupEnd(source, start + 1), () => 'output');
    case '<%':
      return until(endOf(reader, '%>', from), (code) => embeddedRole(code, source[from]));
    case '<?':
      // PHP lets the last block run to the end of the file.
      return until(phpEnd(source, from), (code) => embeddedRole(code, source[from]));
    default:
      return readAtSign(reader, start);
  }
}

function embeddedRole(code: string, mark: string | undefined): IslandRole {
  if (mark === '#') return 'comment';
  const role = scriptRole(code);
  return role === 'code' && (mark === '=' || mark === '-') ? 'output' : role;
}

function endOf({ source, missing }: Reader, closer: string, from: number): number | undefined {
  const index = missing.has(closer) ? -1 : source.indexOf(closer, from);
  if (index >= 0) return index + closer.length;
  missing.add(closer);
  return undefined;
}

function nearby(source: string, from: number): string {
  return source.slice(from, from + MAX_EXPRESSION_LENGTH);
}

/** The end of the brackets that open at `start`. Those in strings do not count. */
function groupEnd(source: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of nearby(source, start).matchAll(BRACKET_OR_STRING)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && --depth === 0) return start + index + 1;
  }
  return undefined;
}

function mustacheEnd(source: string, start: number): number | undefined {
  const first = nearby(source, start).indexOf('}}');
  if (first < 0) return undefined;
  // A comment's apostrophe starts no string.
  const end = source[start + 2] === '!' ? undefined : groupEnd(source, start);
  return end !== undefined && source.startsWith('}}', end - 2) ? end : start + first + 2;
}

function statementEnd(source: string, from: number): number | undefined {
  const text = nearby(source, from);
  if (!text.includes('%}')) return undefined;
  for (const { 0: token, index } of text.matchAll(STATEMENT_END)) {
    if (token === '%}') return from + index + 2;
  }
  return from + text.indexOf('%}') + 2;
}

function phpEnd(source: string, from: number): number | undefined {
  const tokens = new RegExp(String.raw`\?>|(?://|#)(?:(?!\?>).)*|${STRING}`, 'g');
  const isPhp = /^(php\b|=|\s)/i.test(source.slice(from, from + 4));
  if (!isPhp) return undefined;
  tokens.lastIndex = from;
  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    if (match[0] === '?>') return tokens.lastIndex;
  }
  return source.length;
}

/** `@(a)`, `@Model.Items[0].Css`, `@Html.Raw("…")`, `@{ … }` and `@if (a)`. */
function readAtSign({ source, isRazor }: Reader, start: number): Island | undefined {
  // An e-mail address.
  if (/\w/.test(source[start - 1] ?? '') && source[start + 1] !== '(') return undefined;
  const text = source.slice(start, start + 200);
  if (text.startsWith('@@')) return isRazor ? { start, end: start + 2, role: 'output' } : undefined;
  if (text.startsWith('@{')) {
    const end = groupEnd(source, start + 1);
    // A block may hold markup, which is then found like any other.
    const holdsMarkup = end === undefined || /<\/|\/>/.test(source.slice(start, end));
    return holdsMarkup ? undefined : { start, end, role: 'code' };
  }

  const keyword = /^@(\w+)\s*(?=\()/.exec(text) ?? BLADE_WORD.exec(text);
  const role = keyword ? statementRole(keyword[1] ?? '') : 'code';
  if (keyword && role !== 'code') {
    const after = start + keyword[0].length;
    return { start, end: (source[after] === '(' && groupEnd(source, after)) || after, role };
  }

  const name = /\.?[a-z_]\w*/iy;
  let end = start + 1;
  for (;;) {
    name.lastIndex = end;
    const next = /[([]/.test(source[end] ?? '') ? groupEnd(source, end) : undefined;
    if (next === undefined && !name.test(source)) break;
    end = next ?? name.lastIndex;
  }
  // Outside Razor files, `@click.stop` is an event and `@md:flex` a class.
  const isCode = isRazor || /^@([A-Z]|[\w.]*\()/.test(source.slice(start, end));
  return isCode && end > start + 1 ? { start, end, role: 'output' } : undefined;
}
