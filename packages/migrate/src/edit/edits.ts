import type { Span } from '@csszyx/core';
import type { Surroundings } from '../print/layout';

export interface Edit extends Span {
  readonly text: string;
}

/** Further than this, nothing changes how a line is laid out. */
const LINE_REACH = 400;

export function surroundingsOf(source: string, { start, end }: Span): Surroundings {
  const head = source.slice(Math.max(0, start - LINE_REACH), start);
  const tail = source.slice(end, end + LINE_REACH);
  return {
    before: head.slice(Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1),
    // What follows the tag may move to a line of its own.
    after: /^[^\r\n>]*>?/.exec(tail)?.[0] ?? '',
  };
}

/** `span` of the source, after edits that are in order and inside it. */
export function applyEdits(
  source: string,
  edits: readonly Edit[],
  span: Span = { start: 0, end: source.length },
): string {
  let code = '';
  let position = span.start;
  for (const { start, end, text } of edits) {
    code += source.slice(position, start) + text;
    position = end;
  }
  return code + source.slice(position, span.end);
}
