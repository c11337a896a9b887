import {
  escapeComment,
  indentationAt,
  isRazorFile,
  lineEndOf,
  withOwnLines,
  type HtmlPage,
  type StartTag,
} from '@csszyx/templates';
import type { Range } from '../api';
import type { Draft } from '../edit/draft';

export function todoComments(source: string, { comments }: HtmlPage): Range[] {
  return comments.filter(({ start, end }) => /^<!--\s*@@?sz-todo\b/.test(source.slice(start, end)));
}

/** Makes the function that gives a tag the comment for these classes, in place of any that it has. */
export function createTodoWriter(
  draft: Draft,
  page: HtmlPage,
  filename: string,
): (tag: StartTag, names: readonly string[]) => void {
  const { source } = draft;
  const byTag = new Map<number, Range>();
  const space = /\s*/y;
  for (const comment of todoComments(source, page)) {
    space.lastIndex = comment.end;
    space.test(source);
    byTag.set(space.lastIndex, comment);
  }
  const mark = isRazorFile(filename) ? '@@sz-todo' : '@sz-todo';
  const mayShowLineEnds = /<pre\b|white-?space(-|:\s*|: ')(pre|break)/i.test(source);
  const eol = lineEndOf(source);

  return (tag, names) => {
    const old = byTag.get(tag.start);
    if (names.length === 0) {
      if (old) draft.replace(withOwnLines(source, old), '');
      return;
    }
    const list = escapeComment(names.join(', '), source.slice(tag.start, tag.end));
    const comment = `<!-- ${mark}: ${list} -->`;
    const indentation = mayShowLineEnds ? undefined : indentationAt(source, tag.start);
    if (old) draft.replace(old, comment);
    else draft.insert(tag.start, indentation === undefined ? comment : comment + eol + indentation);
  };
}
