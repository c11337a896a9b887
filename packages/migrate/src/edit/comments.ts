import type { Span } from '@csszyx/core';

const STRING_OR_COMMENT =
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|(\/\/.*|\/\*[^]*?\*\/)/g;

/** The comments in a piece of an expression. */
export function commentsIn(code: string): string[] {
  if (!code.includes('/')) return [];
  return Array.from(code.matchAll(STRING_OR_COMMENT)).flatMap((match) => match[1] ?? []);
}

/** The comments of `before` that `after` lacks, in a form that can stand in front of it. */
export function lostComments(before: string, after: string): string {
  const lost = commentsIn(before).filter((comment) => !after.includes(comment));
  const blocks = lost.map((comment) =>
    comment.startsWith('//')
      ? `/* ${comment.slice(2).trim().replaceAll('*/', '* /')} */ `
      : `${comment} `,
  );
  return blocks.join('');
}

/** Whether a comment stands in `span`, outside `parts`. Only punctuation may be there otherwise. */
export function hasComment(source: string, span: Span, parts: readonly Span[]): boolean {
  const starts = [span.start, ...parts.map(({ end }) => end)];
  return starts.some((start, at) =>
    /\/[/*]/.test(source.slice(start, parts[at]?.start ?? span.end)),
  );
}
