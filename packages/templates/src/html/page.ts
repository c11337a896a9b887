import { MagicString } from 'magic-string';
import type { HtmlPage, StartTag } from '../scan-html';
import { addClasses, classesIn } from './add-classes';
import { indentationAt, lineEndOf, withOwnLines } from './lines';
import {
  isAntiFlashStyle,
  isBrowserScript,
  isTailwindScript,
  isTailwindStyle,
  makesSzAtRunTime,
  styleTextOf,
  valueOf,
} from './run-time-tags';
import { scanPage } from './scan-page';

/** What a compiled page needs of its stylesheet. */
export interface Page {
  readonly source: string;
  readonly html: HtmlPage;
  /** False for a fragment, which another page takes in. */
  readonly isDocument: boolean;
  /** The classes of its `class` attributes. */
  readonly classes: ReadonlySet<string>;
  /** Its scripts, styles and other attributes, which may name classes and theme variables. */
  readonly code: string;
  /** The text of its `<style type="text/tailwindcss">` elements. */
  readonly tailwindCss: string;
  readonly loadsTailwind: boolean;
  /** Whether it has a `<script type="module">`, which a bundler lets import CSS. */
  readonly hasModules: boolean;
  /** Whether it loads the browser script, and has work for it even when compiled. */
  readonly needsScripts: boolean;
  /** The `href` of each stylesheet that it links. */
  readonly links: readonly string[];
  /** The `href` of its `<base>`. */
  readonly base: string | undefined;
}

export interface Finish {
  /** The `<link>` or `<style>` to add to the head. */
  readonly stylesheet?: string | undefined;
  /** Leaves Tailwind's browser script, and the styles that it reads. */
  readonly keepsTailwind?: boolean;
}

const IN_HEAD = /^(html|head|meta|title|base|link|style|script|noscript)$/;
/** Attributes that hold text for people, or a URL. */
const NO_CODE =
  /^(class|style|id|href|src|srcset|alt|title|content|name|type|value|placeholder|for|rel|role|d|aria-.*)$/;

/** @param setsSzElsewhere Whether a script in another file gives elements an `sz`. */
export function readPage(source: string, setsSzElsewhere = (): boolean => false): Page {
  const html = scanPage(source);
  const { tags } = html;
  const classes = new Set(tags.flatMap((tag) => classesIn(valueOf(tag, 'class') ?? '')));
  const script = tags.find((tag) => isBrowserScript(tag));
  const isKept = script && valueOf(script, 'data-sz-keep') !== undefined;
  return {
    source,
    html,
    classes,
    code: tags.flatMap((tag) => codeOf(source, tag)).join('\n'),
    isDocument: /^\s*<!doctype/i.test(source) || tags.some(isOfDocument),
    tailwindCss: tags
      .filter(isTailwindStyle)
      .map((tag) => styleTextOf(source, tag))
      .join('\n'),
    hasModules: tags.some((tag) => tag.name === 'script' && valueOf(tag, 'type') === 'module'),
    loadsTailwind: tags.some(isTailwindScript),
    needsScripts: !!script && (isKept || makesSzAtRunTime(source, html) || setsSzElsewhere()),
    links: tags.filter(isStylesheetLink).flatMap((tag) => valueOf(tag, 'href') ?? []),
    base: tags.flatMap((tag) => (tag.name === 'base' ? (valueOf(tag, 'href') ?? []) : []))[0],
  };
}

function codeOf(source: string, tag: StartTag): string[] {
  const { name, rawText, attributes } = tag;
  const isScript = name === 'script' && valueOf(tag, 'type') !== 'application/ld+json';
  const css = styleTextOf(source, tag) + (valueOf(tag, 'style') ?? '');
  return [
    ...attributes.flatMap((each) =>
      NO_CODE.test(each.name) && each.islands.length === 0 ? [] : each.value,
    ),
    ...(isScript && rawText ? [source.slice(rawText.start, rawText.end)] : []),
    ...(css.match(/(?<=var\(\s*)--[\w-]+/g) ?? []),
  ];
}

function isOfDocument(tag: StartTag): boolean {
  const isHeading = tag.name === 'title' && tag.within.length === 0;
  return (
    isHeading ||
    /^(html|head|body)$/.test(tag.name) ||
    isTailwindScript(tag) ||
    isBrowserScript(tag)
  );
}

function isStylesheetLink(tag: StartTag): boolean {
  return tag.name === 'link' && /\bstylesheet\b/i.test(valueOf(tag, 'rel') ?? '');
}

/** Gives a compiled page its stylesheet, and takes out the tags that styled it in the browser. */
export function finishPage(page: Page, { stylesheet, keepsTailwind = false }: Finish): string {
  const { source, html, needsScripts } = page;
  const draft = new MagicString(source);
  const isSpent = (tag: StartTag): boolean =>
    isBrowserScript(tag) ||
    isAntiFlashStyle(source, tag) ||
    (!keepsTailwind && (isTailwindScript(tag) || isTailwindStyle(tag)));
  const spent = needsScripts ? [] : html.tags.filter(isSpent);
  const place = placeOfStylesheet(page);
  const replaced = stylesheet && spent.find((tag) => tag.start === place && isTailwindScript(tag));
  for (const tag of spent) {
    const element = { start: tag.start, end: tag.rawText?.elementEnd ?? tag.end };
    const { start, end } = withOwnLines(source, element);
    if (stylesheet && tag === replaced) draft.update(element.start, element.end, stylesheet);
    else draft.remove(start, end);
  }
  if (stylesheet && !replaced) insertLine(draft, place, stylesheet);
  // The page's own CSS and scripts may wait for the class that the browser script adds.
  if (spent.some((tag) => isBrowserScript(tag))) markReady(draft, html);
  return draft.toString();
}

function markReady(draft: MagicString, { tags }: HtmlPage): void {
  const body = tags.find(({ name }) => name === 'body');
  const target = body?.attributes.find(({ name }) => name === 'class');
  const content = tags.find((tag) => !isOfHead(tag));
  if (target) addClasses(draft, target, { classes: ['sz-ready'] });
  else if (body) draft.appendLeft(body.start + '<body'.length, ' class="sz-ready"');
  // HTML lets the tag be left out. Even after text, it gives the body its attributes.
  else if (content) draft.appendRight(content.start, '<body class="sz-ready">');
}

/** Tailwind's script adds its CSS to the head as it runs, so the rules below it win. */
function placeOfStylesheet(page: Page): number {
  const isLate = (tag: StartTag): boolean =>
    valueOf(tag, 'type') === 'module' ||
    tag.attributes.some(({ name }) => /^(defer|async)$/.test(name));
  const script = page.html.tags.find((tag) => isTailwindScript(tag) && !isLate(tag));
  return Math.min(script?.start ?? Infinity, endOfHead(page));
}

/** HTML lets the head's tags be left out. */
function endOfHead({ source, isDocument, html: { tags, endTags } }: Page): number {
  const end = endTags.find(({ name }) => name === 'head');
  return (end ?? tags.find((tag) => !isDocument || !isOfHead(tag)))?.start ?? source.length;
}

function isOfHead({ name, within }: StartTag): boolean {
  return IN_HEAD.test(name) || within.length > 0;
}

function insertLine(draft: MagicString, offset: number, line: string): void {
  const source = draft.original;
  const indentation = indentationAt(source, offset);
  const unit = source.startsWith('</', offset) ? (/^[\t ]+(?=<)/m.exec(source)?.[0] ?? '') : '';
  const text = indentation === undefined ? line : unit + line + lineEndOf(source) + indentation;
  draft.appendRight(offset, text);
}
