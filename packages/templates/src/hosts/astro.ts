import { mayHoldSz } from '@csszyx/compiler/syntax';
import type { SourceFile, Span } from '@csszyx/core';
import type { Host } from '../host';
import { BRACE_WRITER, isDomTag, withImpliedName } from '../markup/braces';
import { codeEnd, templateTextEnd } from '../markup/code-end';
import { emptyTemplate, type TemplateDraft } from '../markup/draft';
import { Nesting } from '../markup/nesting';
import { atTop, insertion } from '../markup/scripts';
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
} from '../markup/tag';
import type { CodePart, Template, TemplateElement } from '../template';

interface Reader {
  readonly source: string;
  readonly template: TemplateDraft;
}

const MARKUP = /\s*<(!--|[a-z>])/iy;

/** Not a component. */
const ELEMENT = /^[a-z][^.]*$/;

export const astro: Host = {
  read,
  write: {
    ...BRACE_WRITER,
    // Astro prints both, and a browser keeps the first.
    firstWins: ({ name }) => ELEMENT.test(name),
    imports({ statements, source, template: { scripts, scopes } }) {
      const [frontMatter] = scripts;
      return [
        frontMatter
          ? insertion(frontMatter.start, statements)
          : atTop(source, `---\n${statements}\n---\n`),
        // The only scopes are the browser's scripts, each a module of its own.
        ...scopes.map(({ start }) => insertion(start, statements)),
      ];
    },
  },
};

function read({ source }: SourceFile): Template {
  const template = emptyTemplate();
  let top = matchAt(/\s*/y, source, 0).length;
  while (source.startsWith('<!--', top)) {
    top = endOf(source, '-->', top);
    top += matchAt(/\s*/y, source, top).length;
  }
  const fence = matchAt(/---([ \t]*\r?\n)?/y, source, top);
  let from = 0;
  if (fence) {
    const start = top + fence.length;
    let end = codeEnd(source, start, { stopsAt: (_, at) => source.startsWith('---', at) });
    // Its brackets do not pair, which the parser is to report.
    if (!source.startsWith('---', end)) end = source.indexOf('\n---', start - 1) + 1;
    if (end === 0) return { ...template, problems: [unclosed(top, 'front matter')] };
    template.scripts.push({ start, end, language: 'ts' });
    from = end + 3;
  }
  readMarkup({ source, template }, from, { isInCode: false });
  const elements = underStyles(template.elements).sort((a, b) => a.start - b.start);
  return { ...template, elements };
}

/**
 * Astro adds a `<style>`'s scope to `class`, and its `define:vars` to `style`, as text. Beside a
 * spread either would be a second attribute, and one of the two would be lost.
 */
function underStyles(elements: TemplateElement[]): TemplateElement[] {
  const styles = elements.filter(({ name }) => name === 'style');
  if (styles.length === 0) return elements;
  const definesVars = styles.some(({ attributes }) =>
    attributes.some(({ name }) => name === 'define:vars'),
  );
  return elements.map((element) => ({
    ...element,
    refusesSpread: true,
    hasTextStyle: definesVars && ELEMENT.test(element.name),
  }));
}

/** Reads to the end of the file or, inside code, of the elements that stand side by side. */
function readMarkup(reader: Reader, from: number, { isInCode }: { isInCode: boolean }): number {
  const { source, template } = reader;
  const nesting = new Nesting([]);
  const opener = /\{|<(!--|\/?[a-z>])/gi;
  opener.lastIndex = from;
  for (let match = opener.exec(source); match; match = opener.exec(source)) {
    const { 0: token, index } = match;
    let end: number | undefined;
    if (token === '{') {
      // In a formula, a brace is text.
      if (nesting.has('math')) continue;
      const code = readExpression(reader, index + 1);
      template.code.push(code);
      if (code.end < source.length) end = code.end + 1;
    } else if (token === '<!--') end = endOf(source, '-->', index + 2);
    else if (token[1] === '/') {
      end = endOf(source, '>', index);
      nesting.close(matchAt(/[^\s>]*/y, source, index + 2), end);
    } else {
      const tag = readTag(source, index, { readCode: (at) => readValue(reader, at) });
      if (tag && !isEmpty(tag)) nesting.open({ name: tag.name, scopes: [] });
      end = tag && readElement(reader, tag);
    }
    if (end === undefined) {
      // All that lies around the innermost is left open too, and is not at fault.
      if (template.problems.length === 0)
        template.problems.push(unclosed(index, token === '{' ? '`{`' : 'tag'));
      break;
    }
    if (isInCode && !nesting.innermost && !matchAt(MARKUP, source, end)) return end;
    opener.lastIndex = end;
  }
  return source.length;
}

/** Gives where the markup goes on. */
function readElement({ source, template }: Reader, tag: Tag): number {
  const { name, start, end } = tag;
  const attributes = tag.attributes.map((each) =>
    each.written === 'class:list'
      ? { ...each, name: 'class' }
      : refuseObjectText(source, withImpliedName(source, each), template.problems),
  );
  template.elements.push({ name, start, end, attributes, reachesDom: isDomTag(name) });
  if (name !== 'script' && name !== 'style' && valueOf(tag, 'is:raw') === undefined) return end;
  const text = rawTextOf(source, tag);
  // With any attribute, a script is printed as it is and can import nothing.
  if (
    name === 'script' &&
    attributes.length === 0 &&
    mayHoldSz(source.slice(text.start, text.end))
  ) {
    template.scopes.push({ ...text, isClosed: true });
    template.code.push({ kind: 'code', form: 'statements', ...text });
  }
  return text.end;
}

/** `{a}`, or a template literal with no braces around it. */
function readValue(reader: Reader, start: number): { code: CodePart; end: number } | undefined {
  const { source } = reader;
  if (source[start] === '{') {
    const code = readExpression(reader, start + 1);
    return { code, end: code.end + 1 };
  }
  if (source[start] !== '`') return undefined;
  let end = templateTextEnd(source, start + 1);
  while (end < source.length && source[end - 1] === '{')
    end = templateTextEnd(source, codeEnd(source, end) + 1);
  return { code: { kind: 'code', start, end }, end };
}

/** The markup in it becomes an empty array, so that a JavaScript parser can read the rest. */
function readExpression(reader: Reader, start: number): CodePart {
  const { source } = reader;
  const holes: Span[] = [];
  const end = codeEnd(source, start, {
    readMarkup(at) {
      if (!matchAt(MARKUP, source, at)) return undefined;
      const hole = { start: at, end: readMarkup(reader, at, { isInCode: true }) };
      holes.push(hole);
      return hole.end;
    },
  });
  if (holes.length === 0) return { kind: 'code', start, end };
  let text = '';
  for (const hole of holes) {
    text += `${source.slice(start + text.length, hole.start)}[${' '.repeat(hole.end - hole.start - 2)}]`;
  }
  return { kind: 'code', start, end, text: text + source.slice(start + text.length, end) };
}
