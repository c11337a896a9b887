import type { SourceFile } from '@csszyx/core';
import { parseSync, rawTransferSupported, type ParseResult } from 'oxc-parser';
import { languageOf, syntaxError, type Parsed } from './parsed';

let rawTransfer: boolean | undefined;

/** With `tolerated`, the errors that it matches do not count. oxc must be able to read past them. */
export function parseWithOxc(file: SourceFile, tolerated?: RegExp): Parsed {
  const { errors, program } = parseFastest(file);
  const error = errors.find(({ message }) => !tolerated?.test(message));
  if (!error) return { kind: 'program', program };
  const { start = 0, end = start } = error.labels[0] ?? {};
  return syntaxError(error.message, { start, end });
}

// Raw transfer is about 15 times as fast as JSON, but it reserves 2 GB of address space, and says
// that it is supported even where a memory limit makes it throw.
function parseFastest({ filename, source }: SourceFile): ParseResult {
  const options = { lang: languageOf(filename), preserveParens: false };
  if ((rawTransfer ??= rawTransferSupported())) {
    try {
      return parseSync(filename, source, { ...options, rawTransfer: true });
    } catch (error) {
      // A tree too deep for the stack is this file's trouble alone.
      if (!String(error).includes('call stack')) rawTransfer = false;
    }
  }
  return parseSync(filename, source, options);
}
