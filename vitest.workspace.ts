import type { TestProjectConfiguration } from 'vitest/config';

const projects: TestProjectConfiguration[] = [
  {
    // Runs on the sources, so it needs no build.
    extends: true,
    test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'] },
  },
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
