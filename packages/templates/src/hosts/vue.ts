import type { Code } from '@csszyx/compiler/syntax';
import type { SourceFile, Span } from '@csszyx/core';
import { html } from 'parse5';
import type { Host } from '../host';
import { encodeAttribute, mapText } from '../layer/encoding';
import { emptyTemplate } from '../markup/draft';
import { Nesting, type Open } from '../markup/nesting';
import { refuseLanguage, scriptOf } from '../markup/scripts';
import { withObjectText } from '../markup/static-sz';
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
import type { CodePart, Template, TemplateAttribute, TemplateScope } from '../template';
import { imports, type VueTemplate } from './vue-imports';

interface OpenElement extends Open {
  readonly isComponent: boolean;
  /** Under `v-pre`, nothing is compiled. */
  readonly isVerbatim: boolean;
}

export const vue: Host = {
  read,
  write: {
    text: (name, text) => `${name}="${encodeAttribute(text)}"`,
    code: (name, code) => directive(`:${name}`, code),
    spread: (code) => directive('v-bind', code),
    imports,
  },
};

function directive(name: string, code: Code): Code {
  return [`${name}="`, ...mapText(code, encodeAttribute), '"'];
}

function read({ source }: SourceFile): Template {
  const template: VueTemplate = emptyTemplate();
  const markup: Span[] = [];
  const opener = /<(!--|[a-z])/gi;
  for (let match = opener.exec(source); match; match = opener.exec(source)) {
    if (match[1] === '!--') {
      opener.lastIndex = endOf(source, '-->', match.index + 2);
      continue;
    }
    const tag = readTag(source, match.index);
    if (!tag) return { ...template, problems: [unclosed(match.index, 'tag')] };
    const lang = valueOf(tag, 'lang') || 'html';
    if (tag.name === 'template' && lang === 'html' && !tag.isSelfClosing) {
      opener.lastIndex = readMarkup(source, tag, template);
      markup.push({ start: tag.start, end: opener.lastIndex });
      continue;
    }
    const text = rawTextOf(source, tag);
    opener.lastIndex = text.end;
    if (tag.name === 'template') template.problems.push(...refuseLanguage(source, text, lang));
    // Vue passes over a script with no text, and `<script setup />` has no room for an import.
    if (tag.name !== 'script' || (tag.isSelfClosing && valueOf(tag, 'src') === undefined)) continue;
    const script = scriptOf(tag, text);
    if (valueOf(tag, 'setup') !== undefined) template.setup = script;
    if (valueOf(tag, 'src') === undefined) template.scripts.push(script);
    else template.hasOuterScript = true;
  }
  // Without `<script setup>`, a name in the markup is a member of the component.
  const names = template.setup ? { unwrapsRefs: true } : { isClosed: true };
  template.scopes.unshift(...markup.map((span) => ({ ...span, ...names })));
  return template;
}

/** Reads the `<template>` block, and gives where it ends. */
function readMarkup(source: string, root: Tag, template: VueTemplate): number {
  const nesting = new Nesting<OpenElement>(template.scopes);
  nesting.open({ name: root.name, isComponent: false, isVerbatim: false, scopes: [] });
  const opener = /\{\{|<(!--|\/?[a-z])/gi;
  opener.lastIndex = root.end;
  let hasCloser = true;
  for (let match = opener.exec(source); match; match = opener.exec(source)) {
    const { 0: token, index } = match;
    const parent = nesting.innermost;
    if (token === '<!--') opener.lastIndex = endOf(source, '-->', index + 2);
    else if (token === '{{') {
      const end: number = hasCloser && !parent?.isVerbatim ? source.indexOf('}}', index + 2) : -1;
      if (!parent?.isVerbatim) hasCloser = end >= 0;
      if (end < 0) continue;
      template.code.push({ kind: 'code', start: index + 2, end, isEncoded: true });
      opener.lastIndex = end + 2;
    } else if (token[1] === '/') {
      opener.lastIndex = endOf(source, '>', index);
      nesting.close(matchAt(/[^\s/>]*/y, source, index + 2), opener.lastIndex);
      if (!nesting.innermost) return opener.lastIndex;
    } else {
      const tag = readTag(source, index);
      if (!tag) break;
      nesting.open(readElement(source, { tag, parent }, template));
      if (isEmpty(tag)) nesting.close(tag.name, tag.end);
      const isRaw = /^(script|style|textarea|title)$/.test(tag.name);
      opener.lastIndex = isRaw ? rawTextOf(source, tag).end : tag.end;
    }
  }
  template.problems.push(unclosed(root.start, '`<template>`'));
  nesting.closeAll(source.length);
  return source.length;
}

function readElement(
  source: string,
  { tag, parent }: { tag: Tag; parent: OpenElement | undefined },
  template: VueTemplate,
): OpenElement {
  const { name, start, end } = tag;
  const isVerbatim = parent?.isVerbatim === true || valueOf(tag, 'v-pre') !== undefined;
  const isNative = html.getTagID(name) !== html.TAG_ID.UNKNOWN && valueOf(tag, 'is') === undefined;
  // A component may read the classes of what its slots hold.
  const isComponent = name === 'template' ? parent?.isComponent === true : !isNative;
  const scopes: Open['scopes'] = [];
  if (isVerbatim) return { name, isComponent, isVerbatim, scopes };

  const attributes = tag.attributes.map((attribute) => {
    const [value] = attribute.parts;
    const isLoop = attribute.written === 'v-for';
    if (!value || !(isLoop || /^(#|v-slot\b)/.test(attribute.written)))
      return readDirective(attribute);
    // Slot props reach the children alone, yet their pattern stands in the tag.
    const scope = isLoop
      ? { start, ...loopOf(source, value) }
      : { start: end, parameters: codeAt(value) };
    scopes.push(scope);
    return attribute;
  });
  const reachesDom = isNative && !parent?.isComponent;
  // An element may have only one.
  const refusesSpread = attributes.some(({ isJoiningSpread }) => isJoiningSpread);
  template.elements.push({ name, start, end, attributes, reachesDom, refusesSpread });
  return { name, isComponent, isVerbatim, scopes };
}

function codeAt({ start, end }: Span, form?: CodePart['form']): CodePart {
  return { kind: 'code', start, end, form, isEncoded: true };
}

/** `(item, index) in list` */
function loopOf(source: string, { start, end }: Span): Pick<TemplateScope, 'parameters' | 'list'> {
  const text = source.slice(start, end);
  const keyword = /\s(in|of)\s/.exec(text);
  if (!keyword) return {};
  const names = text.slice(0, keyword.index);
  const isWrapped = names.trimStart().startsWith('(');
  const [from, to] = isWrapped
    ? [names.indexOf('(') + 1, names.lastIndexOf(')')]
    : [0, names.length];
  // `(, index)` leaves the item out, and then no name is one.
  const skipped = matchAt(/[\s,]*/y, names, from);
  const parameters = codeAt({ start: start + from + skipped.length, end: start + to });
  const list = codeAt({ start: start + keyword.index + 4, end });
  return skipped.includes(',') ? { parameters } : { parameters, list };
}

function readDirective(attribute: TemplateAttribute): TemplateAttribute {
  const {
    written,
    parts: [value],
  } = attribute;
  if (!/^([:@.]|v-)/.test(written)) return withObjectText(attribute);
  const name = /^(?:v-bind)?:(\w+)$/.exec(written)?.[1];
  // `:sz` alone is `:sz="sz"`.
  const span = value ?? (name && { start: attribute.end - name.length, end: attribute.end });
  const form = /^(@|v-on:)/.test(written)
    ? 'statements'
    : /^v-model\b/.test(written)
      ? 'target'
      : undefined;
  const parts = span ? [codeAt(span, form)] : [];
  return { ...attribute, name: name ?? written, parts, isJoiningSpread: written === 'v-bind' };
}
