import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { resolveOptions } from '../options';
import { createFileFilter } from './file-filter';

const LISTED = [
  'a.css',
  'distant/a.tsx',
  'src/[id]/a.vue',
  'src/dist/a.js',
  'node_modules/ui/a.js',
  '.storybook/a.tsx',
];
const PASSED_OVER = [
  'dist/a.js',
  'site (old)/a.js',
  'src/node_modules/a.tsx',
  'src/.cache/a.tsx',
  'src/._a.tsx',
  'src/a.stories.tsx',
  'src/a.d.ts',
  'src/a.png',
  'a.html',
];

test('lists the sources, follows no link, and says the same of each file by itself', () => {
  const names = [...LISTED, ...PASSED_OVER];
  const root = createFolder(Object.fromEntries(names.map((name) => [name, ''])));
  symlinkSync(root, join(root, 'src/loop'), 'junction');
  const filter = createFileFilter(
    { root, skippedFolders: [join(root, 'site (old)')] },
    resolveOptions({ include: ['node_modules/ui/*', '.storybook/*'], exclude: '**/*.stories.tsx' }),
  );
  expect(filter.list().sort()).toEqual(LISTED.map((name) => join(root, name)).sort());
  expect(names.filter((name) => filter.isListed(join(root, name)))).toEqual(LISTED);
});
