import type { TransformSourceCodeOptions, TransformSourceCodeResult } from './api';
import { compile, type FrontEnd } from './compile';
import { generate } from './emit/generate';
import { parseWithBabel } from './parse/babel';

const BABEL: FrontEnd = {
  parse: parseWithBabel,
  parseImported: parseWithBabel,
  print: generate,
  imported: new WeakMap(),
};

/** Compiles the sz in a source file with Babel, which prints the whole file anew. */
export function transformSourceCode(
  source: string,
  filename = 'file.tsx',
  options: TransformSourceCodeOptions = {},
): TransformSourceCodeResult {
  return compile({ filename, source }, BABEL, options);
}
