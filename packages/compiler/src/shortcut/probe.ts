import type { SourceFile } from '@csszyx/core';
import { parseSync } from 'oxc-parser';
import { languageOf } from '../parse/parsed';

/**
 * In code, this parses only as a JSX attribute. In a string, a template, a pattern or a comment, it
 * ends that, and the `@@` that follows is a syntax error.
 */
const MARKER = ' a-b="@@\'@@`@@*/@@\n@@"';

/**
 * A stray brace is a fatal error, after which oxc hands over no tree. Handing it over is five sixths
 * of a cold parse. The declaration shows that nothing was left open: it can follow neither an
 * operator, nor `if (a)`, nor `export`.
 */
const TRAILER = '\nusing _=0;}';

/** Whether the file parses, and a JSX tag's name ends at each of the ascending `offsets`. */
export function areTagNames({ filename, source }: SourceFile, offsets: readonly number[]): boolean {
  const parts = [0, ...offsets].map((start, at) => source.slice(start, offsets[at]));
  const probe = parts.join(MARKER) + TRAILER;
  const [error, another] = parseSync(filename, probe, { lang: languageOf(filename) }).errors;
  const isAtEnd = error?.labels[0]?.start === probe.length - 1;
  return isAtEnd && error.message === 'Unexpected token' && !another;
}
