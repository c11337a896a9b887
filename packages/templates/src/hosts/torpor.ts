// A `.torp` file is TypeScript with `@render { … }` blocks. Their statements, such as `@for`, are
// nearly JavaScript, so they stay in the script and give the markup its scopes.
import type { SourceFile, Span } from '@csszyx/core';
import type { Host } from '../host';
import { bracedCode, isDomTag, PLAIN_BRACE_WRITER, withImpliedName } from '../markup/braces';
import { codeEnd } from '../markup/code-end';
import { emptyTemplate, type TemplateDraft } from '../markup/draft';
import { quotedObjectOf, withRawObjectText } from '../markup/static-sz';
import { endOf, matchAt, rawTextOf, readTag, unclosed } from '../markup/tag';
import type { Template, TemplateAttribute } from '../template';

export const torpor: Host = {
  read,
  write: { ...PLAIN_BRACE_WRITER, hasTextStyle: true },
};

interface Reader {
  readonly source: string;
  readonly template: TemplateDraft;
  /** The file as TypeScript so far, with every offset kept. */
  script: string;
}

/** Adds text to the script at an offset. What lies before it and was not kept is blank. */
function put(reader: Reader, at: number, text: string): void {
  reader.script += ' '.repeat(at - reader.script.length) + text;
}

function keep(reader: Reader, { start, end }: Span): void {
  put(reader, start, reader.source.slice(start, end));
}

function read({ source }: SourceFile): Template {
  const reader: Reader = { source, template: emptyTemplate(), script: '' };
  const stopsAt = (token: string): boolean => token === '@' || token === '{';
  for (let at = 0; at < source.length;) {
    const found = codeEnd(source, at, { stopsAt });
    const opener = matchAt(/@(render|head|style)\s*\{/y, source, found);
    keep(reader, { start: at, end: opener ? found : found + 1 });
    at = found + (opener.length || 1);
    if (!opener) continue;
    put(reader, found, ';');
    at = opener.startsWith('@style') ? styleEnd(source, at) : readBlock(reader, at - 1);
    if (at > source.length) return { ...emptyTemplate(), problems: [unclosed(found, 'block')] };
  }
  const text = reader.script.padEnd(source.length);
  reader.template.scripts.push({ start: 0, end: source.length, language: 'ts', text });
  return reader.template;
}

/** Past the source, if the block is never closed. */
function styleEnd(source: string, from: number): number {
  const tokens = /\/\*[^]*?(\*\/|$)|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|\\.|[{}]/g;
  tokens.lastIndex = from;
  let depth = 1;
  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) return tokens.lastIndex;
  }
  return Infinity;
}

/** Reads the markup in the braces that open at `open`. Gives their end, as `styleEnd` does. */
function readBlock(reader: Reader, open: number): number {
  const { source, template } = reader;
  put(reader, open, '{');
  const tokens = /<!--|<[a-z@:]|(?<!\w)@[a-z/]|[{}]/gi;
  tokens.lastIndex = open + 1;
  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    const { 0: token, index } = match;
    if (token === '}') {
      put(reader, index, '}');
      return index + 1;
    }
    let end: number;
    if (token === '<!--') end = endOf(source, '-->', index + 2);
    else if (token.startsWith('<')) end = readElement(reader, index);
    else if (token.startsWith('@')) end = readStatement(reader, index);
    else {
      const braced = bracedCode(source, index);
      if (braced) template.code.push(braced.code);
      end = braced?.end ?? Infinity;
    }
    if (end > source.length) break;
    tokens.lastIndex = end;
  }
  return Infinity;
}

function readElement({ source, template }: Reader, start: number): number {
  const readCode = (at: number): ReturnType<typeof bracedCode> => bracedCode(source, at);
  const tag = readTag(source, start, { readCode, hasCodeInQuotes: true });
  if (!tag) return Infinity;
  const { name, end } = tag;
  const attributes = tag.attributes.map((each) => readAttribute(source, each));
  template.elements.push({ name, start, end, attributes, reachesDom: isDomTag(name) });
  return /^(script|style)$/.test(name) ? rawTextOf(source, tag).end : end;
}

function readAttribute(source: string, attribute: TemplateAttribute): TemplateAttribute {
  const { name, parts } = attribute;
  if (name.startsWith('&')) {
    const form = 'target' as const;
    return { ...attribute, parts: parts.map((part) => ({ ...part, form })) };
  }
  const object = quotedObjectOf(source, attribute);
  return object
    ? withRawObjectText({ ...attribute, parts: [object] })
    : withImpliedName(source, attribute);
}

/** Those that hold no markup. Prose may name one, as in "declare it with @function". */
const SIMPLE_STATEMENT =
  /@(const\s+([\w$]+\s*[=:]|[[{])|(async\s+)?function[\s*]+[\w$]+\s*[(<]|console\.\w+\s*\(|html\s*\(|key\s*=)/y;

function readStatement(reader: Reader, start: number): number {
  const { source } = reader;
  if (source.startsWith('@//', start)) return endOf(source, '\n', start);
  if (source.startsWith('@/*', start)) return endOf(source, '*/', start + 3);
  const keyword = matchAt(/\w*/y, source, start + 1);
  const after = start + 1 + keyword.length;

  if (/^(if|for|switch|await|replace)$/.test(keyword) && matchAt(/\s*\(/y, source, after)) {
    put(reader, start, `;${/^(await|replace)$/.test(keyword) ? 'if' : keyword}`);
    const open = braceAfter(source, after);
    keep(reader, { start: after, end: open });
    return keyword === 'switch' ? readCases(reader, open) : readBranches(reader, open);
  }
  if (!matchAt(SIMPLE_STATEMENT, source, start)) return after;
  const end = statementEnd(source, after, keyword);
  // Only declarations matter to an sz, but any code may call a helper.
  put(reader, start, `;${source.slice(start + 1, end)}`);
  if (/\s/.test(source.charAt(end))) put(reader, end, '\n');
  return end;
}

function statementEnd(source: string, from: number, keyword: string): number {
  if (keyword === 'function' || keyword === 'async') {
    return codeEnd(source, braceAfter(source, from) + 1) + 1;
  }
  const callee = /^(console|html)$/.test(keyword) && matchAt(/(\.\w+)?\s*\(/y, source, from);
  if (callee) return codeEnd(source, from + callee.length) + 1;
  // The others run to the end of the line on which their brackets are closed.
  const startsLine = (at: number): boolean =>
    /\n[ \t]*$/.test(source.slice(Math.max(from, at - 200), at));
  const next = codeEnd(source, from, { stopsAt: (_, at) => startsLine(at) });
  return from + source.slice(from, next).trimEnd().length;
}

function braceAfter(source: string, from: number): number {
  return codeEnd(source, from, { stopsAt: (token) => token === '{' });
}

const BRANCH = /\s*(else(\s+if\s*(?=\()|\s*(?=\{))|(then|catch)\s*(?=[({]))/y;

/** A block, and the `else`, `then` and `catch` blocks after it. */
function readBranches(reader: Reader, first: number): number {
  const { source } = reader;
  for (let open = first; source[open] === '{';) {
    const end = readBlock(reader, open);
    const branch = end < source.length ? matchAt(BRANCH, source, end) : '';
    if (!branch) return end;
    open = braceAfter(source, end + branch.length);
    const names = source.slice(end + branch.length, open).trim();
    if (branch.includes('else')) keep(reader, { start: end, end: open });
    else put(reader, end, names ? `;${names}=>` : ';');
  }
  return Infinity;
}

const CASE = /(\s|@\/\/.*|@\/\*[^]*?\*\/|<!--[^]*?-->)*/y;

function readCases(reader: Reader, open: number): number {
  const { source } = reader;
  put(reader, open, '{');
  for (let at = open + 1; at < source.length;) {
    const start = at + matchAt(CASE, source, at).length;
    const brace = braceAfter(source, start);
    keep(reader, { start, end: brace });
    if (source[brace] === '}') put(reader, brace, '}');
    if (source[brace] !== '{') return brace + 1;
    at = readBlock(reader, brace);
  }
  return Infinity;
}
