import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, STOCK } from '../../test/project';

const APP = { 'src/app.css': `${STOCK} @theme { --color-brand: red; }` };

test('a value on a sibling key is reported, although the class exists', async () => {
  expect(await createProject(APP).findings(`<p sz={{ color: 'center' }} />`)).toMatchObject([
    { code: 'misplaced-value', inSz: true, suggestions: [{ replacement: 'textAlign' }] },
  ]);
});

test('the nearest key, value or variant comes as an edit', async () => {
  const { fixed } = createProject(APP);
  const source = `<p sz={{ paddin: 4, hvoer: { bg: "brnad", color: 'red-650' }, m: 1.3, 'opacty': 50 }} />`;
  expect(await fixed(source)).toBe(source);
  expect(await fixed(source, { nearest: true })).toBe(
    `<p sz={{ padding: 4, hover: { bg: "brnad", color: 'red-650' }, m: 1.25, 'opacity': 50 }} />`,
  );
  expect(await fixed(`<p sz={{ bg: "brnad", color: 'red-650' }} />`, { nearest: true })).toBe(
    `<p sz={{ bg: "brand", color: 'red-600' }} />`,
  );
  expect(await fixed(`const paddin = 4; <p sz={{ paddin }} />`, { nearest: true })).toBe(
    `const paddin = 4; <p sz={{ padding: paddin }} />`,
  );
  expect(await fixed(`<p sz="{ bg: 'brnad' }"></p>`, { nearest: true, name: 'a.html' })).toBe(
    `<p sz="{ bg: 'brand' }"></p>`,
  );
});

test('an imported style is judged where it is written, also after an edit', async () => {
  const { root, check, findings, write } = createProject({
    ...APP,
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  });
  const source = `import { tile } from '@/look'; <p sz={tile} />`;
  const look = join(root, 'src/look.ts');
  expect(await findings(source)).toMatchObject([{ code: 'unresolved-value' }]);
  write({ 'src/look.ts': `export const tile = { bg: 'brnad' };` });
  expect(await findings(source)).toMatchObject([
    { code: 'unknown-value', filename: look, suggestions: [] },
  ]);
  write({ 'src/look.ts': `export const tile = { bg: 'brand', p: 1 };` });
  expect(await findings(source)).toEqual([]);
  expect((await check(source)).dependencies).toContain(look);
});

test('as in the build, a class that only a farther entry has is a warning', async () => {
  const { brief } = createProject({ ...APP, 'admin/admin.css': STOCK });
  expect(await brief(`<p sz={{ bg: 'brand' }} />`, 'admin/a.tsx')).toEqual(['foreign-class brand']);
});
