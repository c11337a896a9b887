import type { Span } from '@csszyx/core';

export function lineEndOf(source: string): string {
  return /\r\n|\r|\n/.exec(source)?.[0] ?? '\n';
}

/** The indentation before `offset`, if nothing else stands before it on its line. */
export function indentationAt(source: string, offset: number): string | undefined {
  let start = offset;
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--;
  const isLineStart = start === 0 || /[\n\r\uFEFF]/.test(source[start - 1] ?? '');
  return isLineStart ? source.slice(start, offset) : undefined;
}

/** The range with its whole lines, if it has them to itself. */
export function withOwnLines(source: string, { start, end }: Span): Span {
  const indentation = indentationAt(source, start);
  const rest = /[\t ]*(\r\n|\r|\n)/y;
  rest.lastIndex = end;
  return indentation !== undefined && rest.test(source)
    ? { start: start - indentation.length, end: rest.lastIndex }
    : { start, end };
}

/** The range with the whitespace before it, as for taking an attribute out of its tag. */
export function withSpaceBefore(source: string, { start, end }: Span): Span {
  let from = start;
  // In `<a b="c"d="e">` that space also parts the name from what follows.
  const isFollowed = /[^\s/>]/.test(source[end] ?? '');
  while (!isFollowed && /[\t\n\f\r ]/.test(source[from - 1] ?? '')) from--;
  return { start: from, end };
}
