import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createApp, writeFiles } from '../../../../scripts/testing/app';
import { run } from '../../../../scripts/testing/command';
import { JEST, VITEST } from './configs';
import {
  INDIRECT_EDITS,
  SOURCES,
  UNSEEN_MESSAGE,
  WRONG_COLOR,
  WRONG_COLOR_MESSAGE,
} from './fixture-app';
import { failureOf, installBundlers } from './installed';

const runJest = (app: string): Promise<string> =>
  run(process.execPath, ['../node_modules/jest/bin/jest.js'], app);

function classesIn(app: string): Record<string, string | undefined> {
  const tags = readFileSync(join(app, 'page.html'), 'utf8').matchAll(/id="(\w+)" class="(.*?)"/g);
  return Object.fromEntries([...tags].map(([, id = '', classes]) => [id, classes]));
}

function expectRendered(app: string): void {
  expect(classesIn(app)).toEqual({
    static: 'p-7 hover:p-8',
    conditional: 'p-2',
    imported: 'p-5',
    merged: 'text-brand text-fine',
    later: 'text-xs text-brand text-later',
    variant: 'm-1 p-6',
    runtime: 'w-(--sz-w) bg-(--sz-bg)',
    extra: 'm-2 p-61',
    tagged: 'p-15',
  });
  expect(readFileSync(join(app, 'errors.txt'), 'utf8')).toContain(UNSEEN_MESSAGE);
}

test('Vitest renders components with the Vite plugin', async () => {
  const app = createApp(await installBundlers(), { ...SOURCES, ...VITEST });
  await run(process.execPath, ['../node_modules/vitest/vitest.mjs', 'run'], app);
  expectRendered(app);
});

test('Jest renders components, follows edits past its cache, and fails on a wrong class', async () => {
  const app = createApp(await installBundlers(), { ...SOURCES, ...JEST });
  await runJest(app);
  expectRendered(app);

  writeFiles(app, INDIRECT_EDITS);
  await runJest(app);
  expect(classesIn(app)).toMatchObject({ imported: 'p-9', later: 'text-brand text-later' });

  writeFiles(app, { 'src/look.ts': WRONG_COLOR });
  expect(await failureOf(runJest(app))).toContain(WRONG_COLOR_MESSAGE);
});

test('Jest renders components through next/jest', async () => {
  const app = createApp(await installBundlers(), {
    ...SOURCES,
    ...JEST,
    'babel.config.js': 'throw new Error("Next has its own compiler.");',
    'src/app/page.tsx': 'export default () => null;',
    'jest.config.js': `const { withCsszyx } = require('csszyx/jest');
const withNext = require('next/jest')({ dir: __dirname });

module.exports = withCsszyx(withNext({ moduleNameMapper: { '^@/(.*)$': '<rootDir>/src/$1' } }));
`,
  });
  await runJest(app);
  expectRendered(app);
});
