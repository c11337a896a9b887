import type { CheckFinding } from '@csszyx/checker';
import { readTextFile } from '../files/text-file';

/** Each finding with the text of its file. Texts are read again, so that only one is in memory. */
export function* withSources(findings: readonly CheckFinding[]): Generator<[CheckFinding, string]> {
  let last = { filename: '', source: '' };
  for (const finding of findings) {
    const { filename } = finding;
    if (filename !== last.filename) last = { filename, source: checkedTextOf(filename) };
    yield [finding, last.source];
  }
}

/** Decoded as it was for the check, or the findings' offsets would not fit. */
function checkedTextOf(path: string): string {
  try {
    return readTextFile(path).text;
  } catch {
    return '';
  }
}

/** Just past the finding's last character, counted from 1. */
export function endOf(
  { line, column, start, end }: CheckFinding,
  source: string,
): { endLine: number; endColumn: number } {
  const lines = source.slice(start, end).split(/\r\n?|\n/);
  const from = lines.length > 1 ? 1 : column;
  return { endLine: line + lines.length - 1, endColumn: from + (lines.at(-1)?.length ?? 0) };
}
