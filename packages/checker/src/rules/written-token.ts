import { positionOf, type SourceFile } from '@csszyx/core';
import { quote } from '@csszyx/tailwind';
import type { ClassToken, Variable } from '../read';
import { replacing, type Written } from './context';

export function writtenToken(token: ClassToken, file: SourceFile): Written {
  const { name, span, inSz, variable, layer } = token;
  return {
    name,
    place: { file, start: span.start, end: span.end },
    original: name,
    inSz,
    origin: variable && originOf(variable, file),
    // csszyx's own merging knows the theme.
    mayBeMerged: layer !== undefined && !inSz,
    respell(other) {
      const text = token.spell(other);
      if (text === undefined) return undefined;
      return replacing(other, [{ start: span.start, end: span.end, text }]);
    },
  };
}

function originOf({ name, span }: Variable, file: SourceFile): string {
  const { line } = positionOf(file, span.start);
  return `It is used as a class through ${quote(name)}, on line ${line}.`;
}
