import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { SlowestFirst } from './scripts/testing/slowest-first.ts';
import projects from './vitest.workspace.ts';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@csszyx\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@csszyx\/([\w-]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  // The main process only waits, so no core is kept for it. With more, dev servers miss edits.
  test: {
    projects,
    testTimeout: 30_000,
    maxWorkers: '100%',
    sequence: { sequencer: SlowestFirst },
  },
});
