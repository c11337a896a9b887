import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Writable } from 'node:stream';
import { runProgram } from '../src/program';

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the command in this process. */
export async function runCli(
  cwd: string,
  args: readonly string[],
  isTTY = false,
): Promise<Outcome> {
  const printed = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof printed) => {
    const write = (chunk: Buffer, _: unknown, done: () => void): void => {
      printed[name] += chunk.toString();
      done();
    };
    return Object.assign(new Writable({ write }), { isTTY, columns: 80 });
  };
  const status = await runProgram(args, {
    cwd,
    stdout: stream('stdout'),
    stderr: stream('stderr'),
  });
  return { status, ...printed };
}

export function read(folder: string, name: string): string {
  return readFileSync(join(folder, name), 'utf8');
}

/** The text of every file under a folder, by its name. Links are not followed. */
export function snapshot(folder: string, from = folder): Record<string, string> {
  const entries = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return Object.entries(snapshot(path, from));
    return entry.isFile() ? [[relative(from, path), readFileSync(path, 'utf8')] as const] : [];
  });
  return Object.fromEntries(entries);
}
