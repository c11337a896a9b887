import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inject } from 'vitest';

/**
 * Fills a folder once a run, and returns it. Test files run in separate processes: the first to ask
 * for `key` does the work, and the others wait for it and share its outcome.
 */
export async function once(key: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = join(inject('runFolder'), key);
  const outcome = `${folder}.outcome`;
  if (claim(folder)) {
    const failure = await fill(folder).then(
      () => '',
      (error: unknown) => String(error),
    );
    writeFileSync(`${outcome}.part`, failure);
    renameSync(`${outcome}.part`, outcome);
  }
  while (!existsSync(outcome)) await sleep(100);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(`Could not prepare ${key}.\n${failure}`);
  return folder;
}

function claim(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
