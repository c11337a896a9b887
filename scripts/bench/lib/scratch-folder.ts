import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * An empty folder from which the benchmarks' dependencies resolve. It is outside the checkout, whose
 * ignore rules and tsconfig would change what tools do, and stays after the run, for profiling.
 */
export function scratchFolder(suite: string): string {
  const folder = join(tmpdir(), 'csszyx-bench', suite);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const modules = fileURLToPath(new URL('../node_modules', import.meta.url));
  symlinkSync(modules, join(folder, 'node_modules'), 'junction');
  return folder;
}
