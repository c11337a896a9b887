import { quote } from '@csszyx/compiler/syntax';
import type { SourceFile, Span } from '@csszyx/core';
import type { Host } from '../host';
import { BRACE_WRITER, isDomTag, withImpliedName } from '../markup/braces';
import { codeEnd } from '../markup/code-end';
import { emptyTemplate, type TemplateDraft } from '../markup/draft';
import { Nesting, type Open } from '../markup/nesting';
import { atTop, insertion, refuseLanguage, scriptOf } from '../markup/scripts';
import { refuseObjectText } from '../markup/static-sz';
import {
  endOf,
  isEmpty,
  matchAt,
  rawTextOf,
  readTag,
  unclosed,
  valueOf,
  type Tag,
  type TagSyntax,
} from '../markup/tag';
import type { CodePart, Template, TemplateAttribute, TemplateScope } from '../template';

interface Reader {
  readonly source: string;
  readonly template: TemplateDraft;
  readonly nesting: Nesting<Open & { readonly start: number }>;
}

/** The name under which `{#if}` and its like are open. No element has it. */
const BLOCK = '#';

/** With a spread, the server gives these an inline `onload`, which a page's CSP may forbid. */
const LOADS = /^(body|embed|iframe|img|link|object|track)$/;

export const svelte: Host = {
  read,
  write: {
    ...BRACE_WRITER,
    // On an element with scoped styles, Svelte escapes a lone literal as HTML and then sets it as text.
    text: (name, text, element) =>
      /[&"<]/.test(text) ? `${name}={"" + ${quote(text)}}` : BRACE_WRITER.text(name, text, element),
    hasTextStyle: true,
    imports({ statements, source, template: { scripts } }) {
      // The instance and the markup see what the module imports, but not the other way round.
      const script = scripts.find(({ exportsProps }) => !exportsProps) ?? scripts[0];
      return [
        script
          ? insertion(script.start, statements)
          : atTop(source, `<script>${statements}</script>`),
      ];
    },
  },
};

function read({ source }: SourceFile): Template {
  const template = emptyTemplate();
  const reader: Reader = { source, template, nesting: new Nesting(template.scopes) };
  const syntax: TagSyntax = {
    hasCodeInQuotes: true,
    hasComments: true,
    readCode(at) {
      if (source[at] !== '{') return undefined;
      const start = at + 1 + matchAt(/\s*@attach\b/y, source, at + 1).length;
      const end = codeEnd(source, start);
      return { code: codeAt(start, end), end: end + 1 };
    },
  };
  const opener = /\{|<(!--|\/?[a-z_$])/gi;
  for (let match = opener.exec(source); match; match = opener.exec(source)) {
    const { 0: token, index } = match;
    let end: number | undefined;
    if (token === '{') end = readBraces(reader, index);
    else if (token === '<!--') end = endOf(source, '-->', index + 2);
    else if (token[1] === '/') {
      end = endOf(source, '>', index);
      reader.nesting.close(matchAt(/[^\s>]*/y, source, index + 2), end);
    } else {
      const tag = readTag(source, index, syntax);
      end = tag && readElement(reader, tag);
    }
    if (end === undefined) template.problems.push(unclosed(index, token === '{' ? '`{`' : 'tag'));
    opener.lastIndex = end ?? source.length;
  }
  reader.nesting.closeAll(source.length);
  return template;
}

function codeAt(start: number, end: number, form?: CodePart['form']): CodePart {
  return { kind: 'code', start, end, form };
}

/** Gives where the markup goes on. */
function readElement({ source, template, nesting }: Reader, tag: Tag): number {
  const { name, start, end } = tag;
  const lang = name === 'template' ? valueOf(tag, 'lang') : undefined;
  const isForeign = lang !== undefined && lang !== 'html';
  if (name === 'script' || name === 'style' || isForeign) {
    const text = rawTextOf(source, tag);
    if (isForeign) template.problems.push(...refuseLanguage(source, text, lang));
    if (name === 'script' && !nesting.innermost) {
      const isModule = (valueOf(tag, 'module') ?? valueOf(tag, 'context')) !== undefined;
      template.scripts.push({ ...scriptOf(tag, text), exportsProps: !isModule });
    }
    return text.end;
  }
  const scopes: Open['scopes'] = [];
  const attributes = tag.attributes.map((attribute): TemplateAttribute => {
    const directive = /^(let|bind):/.exec(attribute.written)?.[0];
    if (!directive)
      return refuseObjectText(source, withImpliedName(source, attribute), template.problems);
    // `bind:value` alone is `bind:value={value}`.
    const value: Span = attribute.parts[0] ?? {
      ...attribute,
      start: attribute.start + directive.length,
    };
    if (directive === 'bind:')
      return { ...attribute, parts: [codeAt(value.start, value.end, 'target')] };
    scopes.push({ start, parameters: codeAt(value.start, value.end) });
    return { ...attribute, parts: [] };
  });
  const reachesDom = isDomTag(name);
  template.elements.push({
    name,
    start,
    end,
    attributes,
    reachesDom,
    refusesSpread: LOADS.test(name),
  });
  nesting.open({ name, start: end, scopes });
  if (isEmpty(tag)) nesting.close(name, end);
  return name === 'textarea' ? rawTextOf(source, tag).end : end;
}

/** Reads `{a}`, `{#if a}`, `{:else}`, `{/if}` or `{@const a = 1}`, and gives where it ends. */
function readBraces({ source, template, nesting }: Reader, at: number): number | undefined {
  const head = matchAt(/\s*(:else\s+if\b|[#:@/][a-z]+)/y, source, at + 1);
  const keyword = head.trim();
  const start = at + 1 + head.length;
  // The words and brackets that part a block's header.
  const marks = new Map<string, number>();
  const end = codeEnd(source, start, {
    stopsAt(token, index) {
      if (/^(as|then|catch|[(,])$/.test(token) && source[index - 1] !== '.')
        marks.set(token, index);
      return false;
    },
  });
  if (end === source.length) return undefined;

  if (/^[:/]/.test(keyword)) nesting.close(BLOCK, at);
  if (/^[#:]/.test(keyword)) {
    const { code, ...names } = headerOf(source, { keyword, start, end, marks });
    if (code) template.code.push(code);
    nesting.open({ name: BLOCK, start: end, scopes: [{ start: code?.end ?? start, ...names }] });
  } else if (keyword === '@const' || matchAt(/\s*(const|let)\s/y, source, start)) {
    const parent = nesting.innermost;
    if (parent?.scopes.length === 0) parent.scopes.push({ start: parent.start });
    template.code.push(codeAt(start, end, keyword ? 'declarators' : 'statements'));
  } else if (!keyword.startsWith('/')) template.code.push(codeAt(start, end));
  return end + 1;
}

interface Header extends Span {
  readonly keyword: string;
  /** The last of each. */
  readonly marks: ReadonlyMap<string, number>;
}

/** The names that a block binds, and its `code` that does not see them. */
function headerOf(
  source: string,
  { keyword, start, end, marks }: Header,
): Pick<TemplateScope, 'parameters' | 'list'> & { code?: CodePart } {
  const parenthesis = marks.get('(') ?? -1;
  if (keyword === ':then' || keyword === ':catch') return { parameters: codeAt(start, end) };
  if (keyword === '#snippet' && parenthesis >= 0) {
    return { parameters: codeAt(parenthesis + 1, codeEnd(source, parenthesis + 1)) };
  }
  const words = keyword === '#each' ? ['as', ','] : keyword === '#await' ? ['then', 'catch'] : [];
  for (const word of words) {
    const at = marks.get(word);
    if (at === undefined) continue;
    // `{#each list as item, index (key)}`
    const parameters = codeAt(
      at + word.length,
      word === 'as' && parenthesis > at ? parenthesis : end,
    );
    return { parameters, [word === 'as' ? 'list' : 'code']: codeAt(start, at) };
  }
  return { code: codeAt(start, end) };
}
