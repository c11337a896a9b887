import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Inside the workspace, so that what is written here can import the contestants.
const SCRATCH = fileURLToPath(new URL('../scratch', import.meta.url));

/** An empty, git-ignored folder. It is kept after the run, for profiling. */
export function scratchFolder(...path: string[]): string {
  const folder = join(SCRATCH, ...path);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}
