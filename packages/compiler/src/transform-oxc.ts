import type { SourceFile } from '@csszyx/core';
import type { TransformOxcResult, TransformSourceCodeOptions } from './api';
import { compile, type FrontEnd } from './compile';
import { splice } from './emit/splice';
import { parseWithBabel } from './parse/babel';
import { parseWithOxcOrBabel } from './parse/either';
import { parseWithOxc } from './parse/oxc';
import type { Parsed } from './parse/parsed';
import { compileLiteralFile } from './shortcut/literal-file';

/** The file has syntax that only Babel reads, such as Flow. `transformSourceCode` compiles it. */
export class OxcNotImplementedError extends Error {
  override readonly name = 'OxcNotImplementedError';

  constructor(filename: string, reason: string) {
    super(`oxc cannot read ${filename}, but Babel can: use transformSourceCode(). ${reason}`);
  }
}

export const OXC: FrontEnd = {
  parse(file: SourceFile): Parsed {
    const parsed = parseWithOxc(file);
    if (parsed.kind === 'program') return parsed;
    // Babel has the last word on a syntax error, so that both front ends report the same one.
    const second = parseWithBabel(file);
    if (second.kind === 'failure') return second;
    throw new OxcNotImplementedError(file.filename, parsed.finding.message);
  },
  parseImported: parseWithOxcOrBabel,
  print: splice,
  imported: new WeakMap(),
};

/**
 * Compiles the sz in a source file, and keeps every byte outside what it rewrites.
 *
 * @throws {OxcNotImplementedError} On syntax that only Babel reads.
 */
export function transformOxc(
  source: string,
  filename = 'file.tsx',
  options: TransformSourceCodeOptions = {},
): TransformOxcResult {
  const file = { filename, source };
  return compileLiteralFile(file, options) ?? compile(file, OXC, options);
}
