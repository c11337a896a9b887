import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BARE, createProject, jsx } from '../../test/project';
import { answer } from '../sync/answer';

const manifest = (check: object): string => JSON.stringify({ csszyx: { check } });

const FILES = {
  'app.css': `${BARE} @utility outer { top: 0; }`,
  'web/styles/main.css': `${BARE} @utility inner { top: 0; }`,
  'web/styles/other.css': BARE,
  'web/legacy.css': '.legacy { top: 0 }',
  'web/package.json': manifest({
    css: 'styles/main.css',
    ignore: ['old'],
    validation: { allowedClasses: ['js-*'], severity: 'suggestion' },
  }),
};
const SOURCE = jsx('outer inner js-a hook legacy');

test("a package's options are the defaults under those that are given", async () => {
  expect(await createProject(FILES).findings(SOURCE, 'web/a.tsx')).toMatchObject([
    { original: 'outer', severity: 'warn' },
    { original: 'hook', severity: 'warn' },
  ]);
  const { findings } = createProject(FILES, {
    cssPath: 'app.css',
    excludePatterns: ['web/legacy.css'],
    validation: { allowedClasses: ['hook'], severity: 'error' },
  });
  expect(await findings(SOURCE, 'web/a.tsx')).toMatchObject([
    { original: 'inner', severity: 'error' },
    { original: 'legacy', severity: 'error' },
  ]);
});

test('ESLint and the editor pass over the ignored files, and get the hints', async () => {
  const { root } = createProject(FILES);
  const ask = (name: string) =>
    answer({
      kind: 'check',
      options: { cwd: root },
      file: { filename: join(root, name), source: SOURCE },
    });
  expect(await ask('web/old/a.tsx')).toMatchObject({ findings: [] });
  expect(await ask('web/a.tsx')).toMatchObject({
    findings: [{ original: 'outer' }, { original: 'hook' }],
    hints: expect.arrayContaining(['unknown-class']),
    dependencies: expect.arrayContaining([join(root, 'web/package.json')]),
  });
});

test('an edit of the options is noticed, and a wrong one fails the check', async () => {
  const { root, check, brief, write } = createProject({ 'app.css': BARE });
  expect(await brief(jsx('hook'))).toEqual(['unknown-class hook']);
  write({ 'package.json': manifest({ ignoreClassPatterns: ['^ho'] }) });
  expect(await brief(jsx('hook'))).toEqual([]);
  write({ 'package.json': manifest({ ignor: [] }) });
  expect(await check(jsx('hook'))).toMatchObject({
    diagnostic: {
      code: 'invalid-option',
      filename: join(root, 'package.json'),
      message: expect.stringContaining('no option `ignor`. Did you mean `ignore`?'),
    },
  });
});
