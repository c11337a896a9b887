import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../test/folder';
import { findEntries, nearestEntries, reachesTailwind } from './entries';

test.each([
  [`@import 'tailwindcss';`, true],
  [`@import "tailwindcss" prefix(tw) source(none)`, true],
  [`\uFEFF@import'tailwindcss/utilities.css' layer(utilities);\r\n`, true],
  [`@import 'tailwindcss' source('../reference');`, true],
  [`a { background: url(//host/*) } @tailwind utilities; /* */`, true],
  [`@source '../**/*.html'; @import 'tailwindcss'; /* */`, true],
  [`@reference 'tailwindcss';`, false],
  [`@import 'tailwindcss' reference;`, false],
  [`@import 'tailwindcss/theme.css';`, false],
  [`/* @import 'tailwindcss'; */`, false],
  [`a::after { content: "@import 'tailwindcss';" }`, false],
  [`@import './missing.css';`, false],
])('%j reaches Tailwind: %s', async (css, expected) => {
  expect(await reachesTailwind('/app/a.css', css)).toBe(expected);
});

test('finds the outermost stylesheets, through files, aliases and packages', async () => {
  const files = {
    'app.css': `@import './base';`,
    'base.css': `@import 'tailwindcss';`,
    'aliased.css': `@import '~/base.css';`,
    'packaged.css': `@import 'ui';`,
    'card.module.css': `@reference './app.css';`,
    'loop-a.css': `@import './loop-b.css';`,
    'loop-b.css': `@import './loop-a.css';`,
  };
  const root = createFolder({
    ...files,
    'node_modules/ui/package.json': '{ "exports": { "style": "./ui.css" } }',
    'node_modules/ui/ui.css': `@import 'tailwindcss';`,
  });
  const entries = await findEntries(
    Object.keys(files).map((name) => join(root, name)),
    { stylesheet: async (name) => (name.startsWith('~') ? join(root, name.slice(1)) : undefined) },
  );
  expect(entries.map((path) => relative(root, path))).toEqual([
    'aliased.css',
    'app.css',
    'packaged.css',
  ]);
});

test('a file belongs to the entries that share its deepest folder', () => {
  const [admin, main] = [{ path: join('/src/admin/a.css') }, { path: join('/src/main.css') }];
  expect(nearestEntries(join('/src/admin/users/list.tsx'), [admin, main])).toEqual([admin]);
  expect(nearestEntries(join('/src/administer.tsx'), [admin, main])).toEqual([main, admin]);
});
