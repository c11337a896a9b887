import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { pinnedPnpmFolder } from '../setup/pinned-pnpm.mjs';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout that all test files of one run share. */
    runFolder: string;
  }
}

export default function setup(project: TestProject): () => void {
  // Found here, so that every test process inherits it.
  pinnedPnpmFolder();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'csszyx-test-')));
  project.provide('runFolder', folder);
  return () => {
    if (process.env.CSSZYX_KEEP_APPS) console.log(`The test apps are in ${folder}`);
    else rmSync(folder, { recursive: true, force: true });
  };
}
