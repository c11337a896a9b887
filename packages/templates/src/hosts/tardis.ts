// A `.tardis` file holds one blueprint. Its sections declare no names that an sz could use, and it
// has no imports, so everything is written out in place.
import type { Finding, SourceFile } from '@csszyx/core';
import type { Host } from '../host';
import { bracedCode, PLAIN_BRACE_WRITER } from '../markup/braces';
import { codeEnd } from '../markup/code-end';
import { emptyTemplate, type TemplateDraft } from '../markup/draft';
import { withRawObjectText } from '../markup/static-sz';
import { endOf, isEmpty, matchAt, rawTextOf, readTag, unclosed } from '../markup/tag';
import type { Template, TemplateAttribute, TemplateToken } from '../template';

const NO_IMPORTS: Finding = {
  code: 'unsupported-template',
  message: 'This `sz` needs a helper at run time, and a Tardis blueprint cannot import one.',
  help: 'Choose between literal styles with a condition, or set a CSS variable in `style`.',
};

export const tardis: Host = {
  read,
  write: { ...PLAIN_BRACE_WRITER, imports: () => NO_IMPORTS },
};

const SECTION = /(ui|style\s*\(\s*tailwind\s*\))\s*\{/y;

function read({ source }: SourceFile): Template {
  const template = emptyTemplate();
  const tokens: TemplateToken[] = [];
  const startsSection = (_: string, at: number): boolean => matchAt(SECTION, source, at) !== '';
  const body = (from: number): number =>
    codeEnd(source, from, { stopsAt: (token) => token === '{' }) + 1;
  for (let at = body(0); at < source.length;) {
    const start = codeEnd(source, at, { stopsAt: startsSection });
    const opener = matchAt(SECTION, source, start);
    const from = start + opener.length;
    if (!opener) at = body(start + 1);
    else {
      at = opener.startsWith('ui')
        ? readUi(source, from, template)
        : readTokens(source, from, tokens);
      if (at > source.length) template.problems.push(unclosed(start, 'section'));
    }
  }
  return { ...template, tokens };
}

const BETWEEN_TOKENS = /([\s,;]|\/\/.*|\/\*[^]*?\*\/)*/y;
const TOKEN_NAME = /("[^"\n]*"|'[^'\n]*'|[^\s:{}"'`]+)\s*:\s*/y;
const STRING = /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|`(\\.|[^`\\])*`/y;

/** Reads `name: "classes"` and `name: { p: 4 }`. Past the source, if the section is never closed. */
function readTokens(source: string, from: number, tokens: TemplateToken[]): number {
  for (let at = from; at < source.length;) {
    at += matchAt(BETWEEN_TOKENS, source, at).length;
    if (source[at] === '}') return at + 1;
    const key = matchAt(TOKEN_NAME, source, at);
    const start = at + key.length;
    const string = matchAt(STRING, source, start);
    const isSz = /[[{]/.test(source.charAt(start));
    const end = isSz
      ? codeEnd(source, start + 1) + 1
      : start + (string || matchAt(/[^\n}]*/y, source, start)).length;
    const name = key.replace(/^["']|["']?\s*:\s*$/g, '');
    if (key && isSz) tokens.push({ name, value: { kind: 'code', start, end } });
    else if (key && string) {
      const text = string.slice(1, -1).replace(/\\(["'`\\])/g, '$1');
      tokens.push({ name, value: { kind: 'text', start, end, text } });
    }
    at = end;
  }
  return Infinity;
}

const IN_MARKUP = /<!--|<\/?[a-z]|[{}]/gi;
// Code may hold markup, as the body of an `$if` does. There `a <b && c` is no tag.
const IN_CODE =
  /<!--|<[a-z](?=[\w.:-]*(\s*\/?>|\s+[@\w{]))|[{}]|\/\/.*|\/\*[^]*?(\*\/|$)|"(\\.|[^"\\\n])*"|(?<!\w)'(\\.|[^'\\\n])*'|`(\\.|[^`\\])*`/gi;

/** Past the source, if the section is never closed. */
function readUi(source: string, from: number, template: TemplateDraft): number {
  const readCode = (at: number): ReturnType<typeof bracedCode> => bracedCode(source, at);
  // The names of the open elements, and a `{` for each open brace.
  const open: string[] = [];
  for (let at = from; ;) {
    const pattern = open.at(-1) === '{' ? IN_CODE : IN_MARKUP;
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (!match) return Infinity;
    const { 0: token, index } = match;
    at = index + token.length;
    if (token === '{') open.push(token);
    else if (token === '}') {
      if (!open.includes('{')) return at;
      open.length = open.lastIndexOf('{');
    } else if (token === '<!--') at = endOf(source, '-->', index + 2);
    else if (token.startsWith('</')) {
      const depth = open.lastIndexOf(matchAt(/[^\s>]*/y, source, index + 2));
      if (depth >= 0 && !open.includes('{', depth)) open.length = depth;
    } else if (token.startsWith('<')) {
      const tag = readTag(source, index, { readCode });
      if (!tag) return Infinity;
      const { name, start, end } = tag;
      const attributes = tag.attributes.map((each) => readAttribute(source, each));
      template.elements.push({ name, start, end, attributes, reachesDom: false });
      if (!isEmpty(tag)) open.push(name);
      at = /^(script|style)$/.test(name) ? rawTextOf(source, tag).end : end;
    }
  }
}

/** Tardis sets an attribute to its text as written, with no character references. */
function readAttribute(source: string, attribute: TemplateAttribute): TemplateAttribute {
  const parts = attribute.parts.map((part) =>
    part.kind === 'text' ? { ...part, text: source.slice(part.start, part.end) } : part,
  );
  return withRawObjectText({ ...attribute, parts });
}
