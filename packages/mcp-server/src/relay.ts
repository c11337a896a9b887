import { spawn } from 'node:child_process';
import type { Duplex } from 'node:stream';

export const CHILD_FLAG = '--child';

/** The descriptor on which the child speaks the protocol. */
export const CHANNEL = 3;

/**
 * Runs the server in a child whose stdout is our stderr. The project's config and plugins run
 * there, and may print in ways that no patch of `console` catches: `fs.writeSync(1)`, `execSync`.
 */
export function relayTo(script: string, cwd: string): void {
  const child = spawn(process.execPath, [...process.execArgv, script, CHILD_FLAG], {
    cwd,
    stdio: ['ignore', process.stderr, process.stderr, 'pipe'],
    windowsHide: true,
  });
  const channel = child.stdio[CHANNEL] as Duplex;
  process.stdin.pipe(channel).pipe(process.stdout);

  // Either end has gone.
  for (const stream of [channel, process.stdout]) stream.on('error', () => child.kill());
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  child.on('close', (code) => {
    process.exitCode = code ?? 1;
    process.stdin.destroy();
  });
}
