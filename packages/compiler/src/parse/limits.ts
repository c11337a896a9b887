import { MAX_DEPTH, MAX_SOURCE_BYTES, type Finding, type SourceFile } from '@csszyx/core';
import type { Parsed, Parser } from './parsed';

// oxc recurses natively, and about 5,000 open brackets end the whole process.
const MAX_BRACKET_DEPTH = 1000;
const ENOUGH_BRACKETS = new RegExp(`^(?:[^([{]*?[([{]){${MAX_BRACKET_DEPTH}}`);

export const NESTING_TOO_DEEP: Finding = {
  code: 'nesting-too-deep',
  message: `This is nested past the limit of ${MAX_DEPTH} levels.`,
  help: 'Flatten it, or split it into several values.',
};

/** Whether `text` takes more than `limit` bytes as UTF-8. */
export function exceedsBytes(text: string, limit: number): boolean {
  return text.length * 3 > limit && new TextEncoder().encode(text).length > limit;
}

export function tooLarge(source: string): Finding | undefined {
  if (!exceedsBytes(source, MAX_SOURCE_BYTES)) return undefined;
  return {
    code: 'file-too-large',
    message: 'This file is larger than the limit of 10 MB.',
    help: 'Split it, or exclude it from csszyx if it holds no sz.',
  };
}

/** Parses a file, unless it is too large or too deep to be parsed quickly and safely. */
export function parseWithinLimits(file: SourceFile, parse: Parser): Parsed {
  return limitPassedBy(file) ?? parse(file);
}

export function limitPassedBy(file: SourceFile): Parsed | undefined {
  const finding = tooLarge(file.source);
  if (finding) return { kind: 'failure', finding, span: { start: 0, end: 0 } };
  if (!ENOUGH_BRACKETS.test(file.source)) return undefined;
  // Brackets in strings and comments do not nest, but blanking them is only worth it on a hit.
  let start = findDeepBracket(file.source);
  if (start >= 0) start = findDeepBracket(blankText(file.source));
  if (start < 0) return undefined;
  return { kind: 'failure', finding: NESTING_TOO_DEEP, span: { start, end: start + 1 } };
}

function findDeepBracket(source: string): number {
  let depth = 0;
  for (let index = 0; index < source.length; index++) {
    const char = source.charCodeAt(index);
    // ( [ { and then ) ] }
    if (char === 40 || char === 91 || char === 123) {
      if (++depth > MAX_BRACKET_DEPTH) return index;
    } else if (depth > 0 && (char === 41 || char === 93 || char === 125)) depth--;
  }
  return -1;
}

function blankText(source: string): string {
  const text = /"[^"\n]*"|'[^'\n]*'|`[^`]*`|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
  return source.replace(text, (match) => ' '.repeat(match.length));
}
