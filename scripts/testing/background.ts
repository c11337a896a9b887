import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { userEnvironment } from './command';

export interface Background {
  /** All that it has printed so far. */
  log(): string;
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
}

/** For `expect.poll`, on what a watcher or a dev server does next. */
export const PATIENTLY = { timeout: 120_000, interval: 100 };

/** Runs a Node script, such as a watcher or a dev server, until the current test ends. */
export function startNode(args: readonly string[], cwd: string): Background {
  const child = spawn(process.execPath, args, { cwd, env: userEnvironment() });
  const exited = once(child, 'exit');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (log += text));
  }
  onTestFinished(async ({ task }) => {
    child.kill();
    await exited;
    if (task.result?.state === 'fail') console.error(log);
  }, 60_000);
  return {
    log: () => log,
    async waitFor(pattern) {
      await expect.poll(() => log, PATIENTLY).toMatch(pattern);
      return pattern.exec(log) as RegExpExecArray;
    },
  };
}
