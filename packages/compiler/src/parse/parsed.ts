import type { Finding, SourceFile, Span } from '@csszyx/core';
import type { Ast } from './ast';

export type Parsed =
  | { readonly kind: 'program'; readonly program: Ast.Program }
  | { readonly kind: 'failure'; readonly finding: Finding; readonly span: Span };

export type Parser = (file: SourceFile) => Parsed;

export function syntaxError(message: string, span: Span): Parsed {
  const finding: Finding = {
    code: 'syntax-error',
    message: /[.?]$/.test(message) ? message : `${message}.`,
    help: 'Fix the syntax: no sz in this file can be compiled until it parses.',
  };
  return { kind: 'failure', finding, span };
}

/** `.ts` files may hold `<T>x` casts and so no JSX; any JavaScript file may hold JSX. */
export function languageOf(filename: string): 'jsx' | 'ts' | 'tsx' {
  const extension = /\.[cm]?([jt]sx?)(?:\?.*)?$/.exec(filename)?.[1];
  if (extension === 'js' || extension === 'jsx') return 'jsx';
  return extension === 'ts' ? 'ts' : 'tsx';
}
