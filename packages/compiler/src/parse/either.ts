import type { SourceFile } from '@csszyx/core';
import { parseWithBabel } from './babel';
import { parseWithinLimits } from './limits';
import { parseWithOxc } from './oxc';
import type { Parsed } from './parsed';

/** For a file that is only read, so that it does not matter whose tree it is. */
export function parseWithOxcOrBabel(file: SourceFile): Parsed {
  const parsed = parseWithOxc(file);
  return parsed.kind === 'program' ? parsed : parseWithBabel(file);
}

export function parseWithEither(file: SourceFile): Parsed {
  return parseWithinLimits(file, parseWithOxcOrBabel);
}
