/** All that a command knows of the process that runs it. */
export interface Terminal {
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Ends a command that would run until the process does. */
  readonly signal?: AbortSignal;
}

export type Output = NodeJS.WritableStream & { readonly isTTY?: boolean };

export function processTerminal(): Terminal {
  const { stdout, stderr } = process;
  if (!stdout.listeners('error').includes(ignoreClosedPipe)) stdout.on('error', ignoreClosedPipe);
  return { cwd: process.cwd(), stdout, stderr };
}

// `csszyx migrate --dry-run | head` closes the pipe early.
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

export function print(output: Output, ...lines: readonly string[]): void {
  output.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** A control character in a file's name or text would be obeyed by the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n]|\r\n)\p{Cc}/gu, '\uFFFD');
}

export function plural(count: number, noun: string): string {
  const ending = count === 1 ? '' : noun.endsWith('s') ? 'es' : 's';
  return `${count.toLocaleString('en-US')} ${noun}${ending}`;
}
