import type { Range } from '../api';
import { commentsIn } from '../edit/comments';
import { surroundingsOf } from '../edit/edits';
import type { ReverseFile } from './reverse-file';

/** Classes are shorter than the objects that they come from, so a wrapped list may fit again. */
export function onOneLine(text: string, range: Range, { draft, style }: ReverseFile): string {
  // A line end counts after a `//` comment, inside a template, and between statements.
  if (!text.includes('\n') || commentsIn(text).length > 0 || /`|=>|\bfunction\b/.test(text)) {
    return text;
  }
  const line = text
    .replace(/([([])\s*\n\s*/g, '$1')
    .replace(/,?\s*\n\s*([)\]}])/g, (_, closer: string) => (closer === '}' ? ' }' : closer))
    .replace(/\s*\n\s*/g, ' ');
  const { before, after } = surroundingsOf(draft.source, range);
  return before.length + line.length + after.length <= style.width ? line : text;
}
