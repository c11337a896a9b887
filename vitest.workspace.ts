import { readFileSync } from 'node:fs';
import fastGlob from 'fast-glob';
import type { TestProjectConfiguration } from 'vitest/config';

const UNIT_TESTS = 'packages/*/src/**/*.test.ts';

/** Tests that mock a module or a global, and those of the packages with state on `globalThis`. */
const stateful = fastGlob
  .sync(UNIT_TESTS, { cwd: import.meta.dirname })
  .filter(
    (path) =>
      /^packages\/(runtime|dynamic|browser|dom)\//.test(path) ||
      /vi\.(mock|stub)|globalThis/.test(readFileSync(`${import.meta.dirname}/${path}`, 'utf8')),
  );

const projects: TestProjectConfiguration[] = [
  {
    // Runs on the sources, so it needs no build. Files share a process, and load the compiler once.
    extends: true,
    test: {
      name: 'unit',
      include: [UNIT_TESTS, 'scripts/lint/*.test.ts'],
      exclude: stateful,
      isolate: false,
    },
  },
  { extends: true, test: { name: 'unit-isolated', include: stateful } },
  {
    // Real Tailwind at scale, bundlers, Chromium and packed tarballs.
    extends: true,
    test: {
      name: 'integration',
      include: ['{packages,playground}/*/test/**/*.test.ts'],
      globalSetup: 'scripts/testing/global-setup.ts',
      testTimeout: 180_000,
      hookTimeout: 300_000,
    },
  },
];

export default projects;
