import type { Diagnostic } from './diagnostic';

/** Characters of a line that a frame shows. */
const WIDTH = 100;

/**
 * A diagnostic as plain text. Given the source of its file, it has a code frame.
 *
 *     src/card.tsx:4:12 error unknown-key: `paddin` is not an sz key.
 *     > 4 | <div sz={{ paddin: 4 }} />
 *         |            ^^^^^^
 *       help: Did you mean `padding`?
 */
export function formatDiagnostic(diagnostic: Diagnostic, source?: string): string {
  const { filename, line, column, severity, code, message, help } = diagnostic;
  const label = severity === 'warn' ? 'warning' : 'error';
  return [
    `${filename}:${line}:${column} ${label} ${code}: ${message}`,
    ...(source ? codeFrame(diagnostic, source) : []),
    `  help: ${help}`,
  ]
    .map(printable)
    .join('\n');
}

function codeFrame({ line, column, start, end }: Diagnostic, source: string): string[] {
  const offset = column - 1;
  const lines = linesAround(source, start - offset);
  const text = lines[1] ?? '';
  const left = Math.max(Math.min(offset - WIDTH / 2, text.length - WIDTH), 0);
  const digits = String(line + 1).length;

  function row(number: number): string[] {
    const whole = lines[number - line + 1];
    if (whole === undefined || (number !== line && whole.trim() === '')) return [];
    const before = left > 0 && whole.length > left ? '…' : '';
    const after = whole.length > left + WIDTH ? '…' : '';
    const gutter = `${number === line ? '>' : ' '} ${String(number).padStart(digits)}`;
    return [`${gutter} | ${before}${whole.slice(left, left + WIDTH)}${after}`.trimEnd()];
  }

  // Tabs are kept, so that the carets line up at any tab width.
  const indent = (left > 0 ? ' ' : '') + text.slice(left, offset).replace(/[^\t]/g, ' ');
  const length = Math.min(end - start, text.length - offset, left + WIDTH - offset);
  const carets = `  ${' '.repeat(digits)} | ${indent}${'^'.repeat(Math.max(length, 1))}`;
  return [...row(line - 1), ...row(line), carets, ...row(line + 1)];
}

/** The line that starts at an offset, between its neighbours. The rest of the file is not read. */
function linesAround(source: string, offset: number): (string | undefined)[] {
  const lineAt = (start: number): RegExpExecArray | null => {
    const line = /\uFEFF?([^\r\n]*)(\r\n?|\n)?/y;
    line.lastIndex = start;
    return line.exec(source);
  };
  const own = lineAt(offset);
  const next = own?.[2] ? lineAt(offset + own[0].length) : undefined;
  const isBreak = (at: number): boolean => source[at] === '\n' || source[at] === '\r';
  let start = offset - (source.startsWith('\r\n', offset - 2) ? 2 : 1);
  while (start > 0 && !isBreak(start - 1)) start--;
  return [isBreak(offset - 1) ? lineAt(Math.max(start, 0))?.[1] : undefined, own?.[1], next?.[1]];
}

/** A control character in a user's text would be obeyed by the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, '\uFFFD');
}
