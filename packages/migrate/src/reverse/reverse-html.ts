import { classesOf } from '@csszyx/core';
import type { Attribute, HtmlPage, StartTag } from '@csszyx/templates';
import {
  escapeAttribute,
  findIslands,
  isAntiFlashStyle,
  isBrowserScript,
  isRazorFile,
  makesSzAtRunTime,
  readSzText,
  scanHtml,
  sourceOffset,
  withOwnLines,
  withSpaceBefore,
} from '@csszyx/templates';
import type { MigrateOptions, Migration } from '../api';
import { lexiconOf } from '../classes/lexicon';
import { Draft } from '../edit/draft';
import { classWords, depthAfter } from '../html/class-words';
import { ambiguityOf } from '../html/obstacles';
import { todoComments } from '../html/todo-comments';

/** Turns the `sz` attributes of a page back into `class`, and takes out what they needed. */
export const reverseHtml: Migration = (source, filename, options) => {
  const draft = new Draft(source);
  const page = scanHtml(source, findIslands(source, filename));
  let needsScript = false;
  for (const tag of page.tags) {
    const attribute = tag.attributes.find(({ name }) => name === 'sz');
    if (!attribute) continue;
    const isReversed = reverseTag(draft, { tag, attribute, options, filename });
    draft.countAttribute(isReversed);
    needsScript ||= !isReversed;
  }
  for (const comment of todoComments(source, page))
    draft.replace(withOwnLines(source, comment), '');
  const script = page.tags.find((tag) => isBrowserScript(tag, options.script));
  if (script && makesSzAtRunTime(source, page)) draft.skip('script-sets-sz', script.start);
  else if (!needsScript) removeAdditions(draft, page, options);
  return draft.finish();
};

interface Site {
  readonly tag: StartTag;
  readonly attribute: Attribute;
  readonly filename: string;
  readonly options: MigrateOptions;
}

function reverseTag(draft: Draft, { tag, attribute, filename, options }: Site): boolean {
  const { source } = draft;
  const target = tag.attributes.find(({ name }) => name === 'class');
  const read = readSzText(attribute.value);
  let obstacle = attribute.islands.length > 0 ? 'html-unreadable-sz' : ambiguityOf(tag);
  if (target?.islands.length && (!target.quote || depthAfter(target.islands) !== 0)) {
    obstacle ??= 'html-template-class';
  }
  if (obstacle) {
    draft.skip(obstacle, attribute.start);
    return false;
  }
  if (read.kind === 'error') {
    draft.skip('html-unreadable-sz', sourceOffset(source, attribute, read.offset), read.message);
    return false;
  }

  const words = target ? classWords(source, target) : [];
  const all = new Set(classesOf(read.sz, lexiconOf(options.system).prefix));
  draft.countClasses(all.size, all.size);
  const names = [...all].filter((name) => !words.some((word) => word.name === name));
  // Tailwind reads the source as it stands, and would not know a class with `&quot;` in it.
  const quote = target?.quote || (/^[^']*"[^']*$/.test(names.join()) && !target ? "'" : '"');
  const harmless = draft.textOf(attribute) + (isRazorFile(filename) ? '' : '@');
  const added = escapeAttribute(names.join(' '), quote, harmless);
  if (!target && added) {
    draft.replace(attribute, `class=${quote}${added}${quote}`);
    return true;
  }
  draft.replace(withSpaceBefore(source, attribute), '');
  if (!target || !added) return true;
  const old = draft.textOf(target.valueSpan);
  // `{{ a -}}` swallows the space after it, and `{{- a }}` the space before.
  const trimsEnd = /[-~_][%}][>}]\s*$/.test(old);
  const value = trimsEnd ? `${added} ${old}` : `${old}${/\S$/.test(old) ? ' ' : ''}${added}`;
  if (target.quote) draft.replace(target.valueSpan, value);
  else draft.replace(target, `class="${value.replaceAll('"', '&quot;')}"`);
  return true;
}

function removeAdditions(draft: Draft, { tags }: HtmlPage, { script }: MigrateOptions): void {
  const { source } = draft;
  for (const tag of tags) {
    if (tag.rawText && (isAntiFlashStyle(source, tag) || isBrowserScript(tag, script))) {
      draft.replace(withOwnLines(source, { start: tag.start, end: tag.rawText.elementEnd }), '');
    }
  }
}
