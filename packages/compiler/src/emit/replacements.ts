import type { SourceFile, Span } from '@csszyx/core';
import { mappingsOf } from './mappings';
import type { Rewritten } from './rewrite';

/** Text that takes the place of a span, which may be empty. */
export interface Replacement extends Span {
  readonly text: string;
}

/** `replacements` are in the order of the source, and do not overlap. */
export function applyReplacements(
  { filename, source }: SourceFile,
  replacements: readonly Replacement[],
): Rewritten {
  const parts: string[] = [];
  let from = 0;
  for (const { start, end, text } of replacements) {
    parts.push(source.slice(from, start), text);
    from = end;
  }
  parts.push(source.slice(from));
  return {
    code: parts.join(''),
    createMap: () => ({
      version: 3,
      sources: [filename],
      sourcesContent: [source],
      names: [],
      mappings: mappingsOf(source, replacements),
    }),
  };
}
