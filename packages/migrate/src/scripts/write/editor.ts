import type { Span } from '@csszyx/core';
import type { Range } from '../../api';
import type { Surroundings } from '../../print/layout';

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
): { code: string; changes: Range[] } {
  let code = '';
  let position = span.start;
  const changes = edits.map(({ start, end, text }) => {
    code += source.slice(position, start) + text;
    position = end;
    return { start: code.length - text.length, end: code.length };
  });
  return { code: code + source.slice(position, span.end), changes };
}

/** Takes edits from the end of a file to its start, so that a site can copy those inside it. */
export class Editor {
  /** The last in the file comes first. */
  private readonly edits: Edit[] = [];

  constructor(private readonly source: string) {}

  copy(span: Span): string {
    const inside = this.edits
      .slice(this.firstBefore(span.end))
      .filter(({ start, end }) => start >= span.start && end <= span.end);
    return applyEdits(this.source, inside.reverse(), span).code;
  }

  replace(edit: Edit): void {
    this.edits.length = this.firstBefore(edit.end);
    this.edits.push(edit);
  }

  finish(): Edit[] {
    return this.edits
      .toReversed()
      .filter(({ start, end, text }) => text !== this.source.slice(start, end));
  }

  private firstBefore(offset: number): number {
    return this.edits.findLastIndex(({ start }) => start >= offset) + 1;
  }
}
