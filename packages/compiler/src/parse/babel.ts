import { createRequire } from 'node:module';
import type * as BabelParser from '@babel/parser';
import type { SourceFile } from '@csszyx/core';
import type { Ast } from './ast';
import { languageOf, syntaxError, type Parsed } from './parsed';

/** Babel takes about 300 ms to load and most builds never need it, so it is loaded on first use. */
export function loadBabel(name: 'parser' | 'traverse' | 'generator'): unknown {
  return createRequire(import.meta.url)(`@babel/${name}`);
}

export function babelOptions(filename: string): BabelParser.ParserOptions {
  const syntax = {
    jsx: ['jsx', 'flow'],
    ts: ['typescript'],
    tsx: ['jsx', 'typescript'],
  } as const;
  return {
    sourceType: 'unambiguous',
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    plugins: [
      ...syntax[languageOf(filename)],
      ['decorators', { allowCallParenthesized: true }],
      'decoratorAutoAccessors',
      'doExpressions',
      'exportDefaultFrom',
      'throwExpressions',
    ],
    // Like oxc, leave errors that still give a tree (a name declared twice) to the next tool.
    errorRecovery: true,
  };
}

export function parseWithBabel({ filename, source }: SourceFile): Parsed {
  const { parse } = loadBabel('parser') as typeof BabelParser;
  const options = babelOptions(filename);
  try {
    const { program, errors } = parse(source, {
      ...options,
      attachComment: false,
      plugins: [['estree', { classFeatures: true }], ...(options.plugins ?? [])],
    });
    const fatal = errors?.find((error) => !TOLERATED.has(error.reasonCode));
    return fatal ? failure(fatal) : { kind: 'program', program: program as unknown as Ast.Program };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return failure(error);
  }
}

const TOLERATED = new Set(['VarRedeclaration', 'DuplicateExport', 'UnexpectedParameterModifier']);

function failure(error: object): Parsed {
  const { message, pos = 0 } = error as { message: string; pos?: number };
  return syntaxError(message.replace(/ \(\d+:\d+\)$/, ''), { start: pos, end: pos + 1 });
}
