import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { read, runCli, snapshot } from '../../test/run-cli';

const APP = {
  'package.json': '{}',
  'tsconfig.json': '{}',
  'node_modules/csszyx/package.json': '{}',
  'src/app.css': `@import 'tailwindcss';\n@theme { --color-brand: red; }`,
  'vite.config.ts': 'export default { plugins: [] };\n',
};

test('previews, then wires up the config and the types, once', async () => {
  const folder = createFolder(APP);
  expect((await runCli(folder, ['init', '--dry-run'])).stdout).toContain(
    '+export default { plugins: [csszyx()] };',
  );
  expect(snapshot(folder)).toEqual(APP);

  expect((await runCli(folder, ['init'])).status).toBe(0);
  expect(read(folder, 'vite.config.ts')).toContain('[csszyx()]');
  expect(read(folder, 'src/csszyx-env.d.ts')).toMatch(/types="csszyx\/jsx"[^]*'brand'/);
  expect((await runCli(folder, ['init'])).stdout).toBe('csszyx is already set up for Vite.\n');
});

test('gives sz its type in each template language that the project depends on', async () => {
  const manifest = '{ "dependencies": { "vue": "3" }, "devDependencies": { "astro": "5" } }';
  const folder = createFolder({
    ...APP,
    'package.json': manifest,
    'astro.config.js': 'export default {};',
  });
  expect((await runCli(folder, ['init'])).status).toBe(0);
  expect(read(folder, 'astro.config.js')).toContain('{ vite: { plugins: [csszyx()] } }');
  expect(read(folder, 'src/csszyx-env.d.ts').match(/csszyx\/\w+/g)).toEqual([
    'csszyx/astro',
    'csszyx/vue',
  ]);
});

test('prints what to add where it cannot edit', async () => {
  const folder = createFolder({ ...APP, 'vite.config.ts': 'export default make();' });
  const { status, stdout } = await runCli(folder, ['init']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/vite.config.ts was not edited. It does not[^]*from 'csszyx\/vite'/);
  expect(read(folder, 'vite.config.ts')).toBe('export default make();');
});

test.for([
  [
    { 'package.json': '{ "dependencies": { "nuxt": "4", "vite": "8" } }' },
    'Nuxt, which is not supported',
  ],
  [{ 'package.json': '{}' }, 'No bundler was found'],
] as const)('refuses %j', async ([files, message]) => {
  expect(await runCli(createFolder(files), ['init'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
