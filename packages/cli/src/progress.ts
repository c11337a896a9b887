import type { Output } from './terminal';

export interface Progress {
  increment(): void;
  stop(): void;
}

/** A bar that counts files. It shows on a terminal only, and leaves no trace. */
export async function startProgress(stream: Output, total: number): Promise<Progress | undefined> {
  if (!stream.isTTY) return undefined;
  const { SingleBar } = (await import('cli-progress')).default;
  // Without `linewrap`, a run that is stopped would leave the terminal's wrapping off.
  const bar = new SingleBar({
    stream,
    format: '[{bar}] {value}/{total} files',
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(total, 0);
  return bar;
}
