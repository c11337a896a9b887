import type { SourceFile } from '@csszyx/core';
import { parseSync } from 'oxc-parser';
import { languageOf } from '../parse/parsed';

/** Its comment is one only in code, and in code the whole parses only as a JSX attribute. */
const MARKER = ' a-b/**/=""';
const COMMENT_OFFSET = MARKER.indexOf('/');

/**
 * A stray brace is a fatal error, after which oxc keeps its comments but hands over no tree. Handing
 * it over is five sixths of a cold parse. The statement shows that no expression was left open.
 */
const TRAILER = '\nexport{};}';

/** Whether the file parses, and a JSX tag's name ends at each of the ascending `offsets`. */
export function areTagNames({ filename, source }: SourceFile, offsets: readonly number[]): boolean {
  let probe = '';
  let from = 0;
  for (const offset of offsets) {
    probe += source.slice(from, offset) + MARKER;
    from = offset;
  }
  probe += source.slice(from) + TRAILER;

  const { errors, comments } = parseSync(filename, probe, { lang: languageOf(filename) });
  const [error] = errors;
  const isAtEnd = error?.labels[0]?.start === probe.length - 1;
  if (errors.length > 1 || !isAtEnd || error.message !== 'Unexpected token') return false;
  const starts = new Set(comments.map(({ start }) => start));
  return offsets.every((offset, at) => starts.has(offset + at * MARKER.length + COMMENT_OFFSET));
}
