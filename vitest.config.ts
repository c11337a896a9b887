import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@csszyx\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@csszyx\/([\w-]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  // A worker often waits, for an install, a server or a browser, so there is one more than cores.
  test: { projects, testTimeout: 30_000, maxWorkers: availableParallelism() + 1 },
});
