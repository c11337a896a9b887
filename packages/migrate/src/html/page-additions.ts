import {
  escapeAttribute,
  indentationAt,
  isBrowserScript,
  lineEndOf,
  styleTextOf,
  type HtmlPage,
} from '@csszyx/templates';
import type { MigrateOptions } from '../api';
import type { Draft } from '../edit/draft';

const FOUC_RULES = [
  '/* csszyx: hide [sz] elements until runtime processes them */',
  '[sz] { visibility: hidden; }',
  'body.sz-ready [sz] { visibility: visible; }',
];

/** Under `space-y-4` or `divide-y`, one more child of `<body>` changes the one before it. */
const COUNTS_CHILDREN = /\b(space|divide)(-?[xy])\b|\blast\b/i;

/** Gives a full page the style and the script that its `sz` attributes need, unless it has them. */
export function addToPage(draft: Draft, page: HtmlPage, options: MigrateOptions): void {
  const { source } = draft;
  const { fouc = true, script } = options;
  const endOf = (name: string): number | undefined =>
    page.endTags.findLast((tag) => tag.name === name)?.start;
  const body = page.tags.find((tag) => tag.name === 'body');
  // HTML lets both end tags be left out.
  const headEnd = page.endTags.find((tag) => tag.name === 'head')?.start ?? body?.start;
  const bodyEnd = endOf('body') ?? endOf('html') ?? headEnd;

  if (fouc && headEnd !== undefined) {
    if (!page.tags.some((tag) => styleTextOf(source, tag).includes('[sz]'))) {
      insertLines(draft, headEnd, [
        '<style>',
        ...FOUC_RULES.map((rule) => `\t${rule}`),
        '</style>',
      ]);
    }
  }
  const isCounted = body && COUNTS_CHILDREN.test(source.slice(body.start, body.end));
  const place = isCounted ? headEnd : bodyEnd;
  if (script && place !== undefined && !page.tags.some((tag) => isBrowserScript(tag, script))) {
    const { prefix } = options.system.theme;
    const src = `src="${escapeAttribute(script, '"')}"`;
    insertLines(draft, place, [
      `<script ${src}${prefix ? ` data-prefix="${prefix}"` : ''}></script>`,
    ]);
  }
}

/** Lines of their own above a tag that starts its line. A leading tab is one more level. */
function insertLines(draft: Draft, offset: number, lines: readonly string[]): void {
  const { source } = draft;
  const indentation = indentationAt(source, offset);
  if (indentation === undefined) {
    draft.insert(offset, lines.map((line) => line.trim()).join(''));
    return;
  }
  const unit = /^[\t ]+(?=<)/m.exec(source)?.[0] ?? '  ';
  const eol = lineEndOf(source);
  const text = lines.map((line) => indentation + unit + line.replace('\t', unit) + eol).join('');
  draft.insert(offset - indentation.length, text);
}
