import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { printable, type Output } from '../terminal';

const COLOURS: Readonly<Record<string, number>> = { '-': 31, '+': 32, '@': 36 };

/** A unified diff that `git apply` takes. `before` is missing for a new file. */
export function unifiedDiff(name: string, before: string | undefined, after: string): string {
  const from = before === undefined ? '/dev/null' : `a/${name}`;
  return createTwoFilesPatch(from, `b/${name}`, before ?? '', after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

/** A pipe gets the diff as it is. A terminal gets it in colour, less any control characters. */
export function printDiff(output: Output, diff: string): void {
  const shown = output.isTTY ? printable(diff) : diff;
  const paint = (line: string, sign: string): string => `\x1b[${COLOURS[sign]}m${line}\x1b[39m`;
  output.write(
    output.isTTY && !process.env.NO_COLOR ? shown.replace(/^([-+@]).*/gm, paint) : shown,
  );
}
