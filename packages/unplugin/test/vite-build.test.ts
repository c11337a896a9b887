import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import tailwindPostcss from '@tailwindcss/postcss';
import tailwindcss from '@tailwindcss/vite';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import react from '@vitejs/plugin-react';
import { build, type Plugin, type Rollup } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { writeFiles } from '../../../scripts/testing/app';
import { linkPackage } from '../../tailwind/test/folder';
import csszyx from '../src/vite';
import {
  buildConfigOf,
  buildProject,
  component,
  createProject,
  readOutput,
  type Setup,
} from './fixture';

const APP = { 'src/app.tsx': component('App', '{ hover: { p: 7 } }') };

describe('classes reach Tailwind', () => {
  test.each<[string, (root: string) => Setup]>([
    ['listed first', () => ({ plugins: [csszyx(), tailwindcss(), react()] })],
    ['listed last, spread', () => ({ plugins: [react(), tailwindcss(), ...csszyx()] })],
    [
      'under PostCSS',
      (base) => ({
        plugins: [react(), csszyx()],
        css: { postcss: { plugins: [tailwindPostcss({ base })] } },
      }),
    ],
  ])('with the plugin %s', async (_, setup) => {
    const root = createProject({
      // Tailwind's scanner does not read this class.
      'src/app.tsx': component('App', `{ hover: { p: 7 }, lg: '[clipPath:none]' }`),
    });
    const { js, css, log } = await buildProject(root, setup(root));
    expect(js).toContain('"hover:p-7 lg:[clipPath:none]"');
    expect(css).toContain('.hover:p-7');
    expect(css).toContain('.lg:[clipPath:none]');
    expect(js + css).not.toMatch(/csszyx|@source|@reference/);
    expect(log).toBe('');
  });

  test('from an ignored folder, through an indirect entry that scans nothing', async () => {
    const root = createProject({
      ...APP,
      '.git/HEAD': '',
      '.gitignore': '.csszyx\nsrc\n',
      'src/app.css': `@import '@/base.css' /* no semicolon */`,
      'src/base.css': `@import 'tailwindcss' source(none);`,
    });
    const { css } = await buildProject(root, { resolve: { alias: { '@': join(root, 'src') } } });
    expect(css).toContain('.hover:p-7');
  });

  test('in a folder whose name looks like a glob', async () => {
    const name = "my [app] (it's) {a,b}";
    const folder = createProject({ [`${name}/src/app.tsx`]: APP['src/app.tsx'] }, name);
    expect((await buildProject(join(folder, name))).css).toContain('.hover:p-7');
  });

  test('but not a stylesheet that only refers to it', async () => {
    const root = createProject({
      'src/app.tsx': `import './card.css';\n${APP['src/app.tsx']}`,
      'src/card.css': `@reference './app.css';\n.card { @apply m-3; }`,
    });
    expect((await buildProject(root)).css.match(/\.hover:p-7/g)).toHaveLength(1);
  });

  test('with its prefix', async () => {
    const root = createProject({
      'src/app.tsx': component('App', '{ group: true, hover: { mt: -7 } }'),
      'src/app.css': `@import 'tailwindcss' prefix(tw);`,
    });
    const { js, css } = await buildProject(root);
    expect(js).toContain('"tw:group tw:hover:-mt-7"');
    expect(css).toContain('.tw:hover:-mt-7');
  });

  test('from packages, aliases and folders outside the root', async () => {
    const folder = createProject(
      {
        'web/src/main.tsx': `import '@acme/ui/styles.css';
          export * from '@acme/ui';
          export * from '#shared/aliased';
          export * from 'shipped';
          export * from '../.hidden/hidden';
          export const lazy = import('../../shared/lazy');`,
        'web/src/app.css': '',
        'web/.hidden/hidden.tsx': component('Hidden', '{ m: 11 }'),
        'shared/aliased.tsx': component('Aliased', '{ m: 12 }'),
        'shared/lazy.tsx': component('Lazy', '{ m: 13 }'),
        'ui/package.json':
          '{ "exports": { ".": "./index.ts", "./styles.css": "./styles.css" }, "type": "module" }',
        'ui/index.ts': `export * from './deep/button.js';`,
        'ui/deep/button.tsx': component('Button', `{ bg: 'brand' }`),
        'ui/styles.css': `@import 'tailwindcss'; @theme { --color-brand: red; }`,
        'node_modules/shipped/package.json': '{ "main": "index.jsx" }',
        'node_modules/shipped/index.jsx': component('Shipped', '{ m: 14 }'),
      },
      'web',
    );
    linkPackage(folder, '@acme/ui', join(folder, 'ui'));
    const { css } = await buildProject(join(folder, 'web'), {
      resolve: { alias: { '#shared': join(folder, 'shared') } },
    });
    for (const name of ['m-11', 'm-12', 'm-13', 'm-14', 'bg-brand']) {
      expect(css).toContain(`.${name}`);
    }
  });

  test('from two builds that run at once', async () => {
    const root = createProject({
      ...APP,
      'src/server.tsx': `import './app.css';\n${component('Server', '{ m: 21 }')}`,
    });
    const [client, server] = await Promise.all([
      buildProject(root),
      buildProject(root, { build: { ssr: 'src/server.tsx', outDir: 'out' } }),
    ]);
    expect(server.js).toContain('"m-21"');
    expect(client.css).toContain('.m-21');
    expect(client.css).toContain('.hover:p-7');
  });

  test('after each edit under --watch', async () => {
    const root = createProject(APP);
    const watcher = (await build(
      buildConfigOf(root, { build: { watch: {} } }),
    )) as Rollup.RollupWatcher;
    onTestFinished(() => watcher.close());
    const events: string[] = [];
    watcher.on('event', (event) => void events.push(event.code));
    const expectCss = (text: string): Promise<void> =>
      vi.waitFor(() => {
        expect(events.at(-1)).toBe('END');
        expect(readOutput(join(root, 'dist'), '.css')).toContain(text);
      }, 20_000);

    await expectCss('p-7');
    writeFiles(root, { 'src/app.tsx': component('App', `{ bg: 'brand' }`) });
    await vi.waitFor(() => expect(events).toContain('ERROR'), 20_000);
    writeFiles(root, { 'src/app.css': `@import 'tailwindcss'; @theme { --color-brand: red; }` });
    await expectCss('.bg-brand');
  });
});

describe('sources', () => {
  test('JSX in a .js file is compiled', async () => {
    const root = createProject({ 'src/app.js': APP['src/app.tsx'] });
    const { js, css } = await buildProject(root);
    expect(js).toContain('className: "hover:p-7"');
    expect(css).toContain('.hover:p-7');
  });

  test("Flow goes through Babel, and keeps its types for the project's own step", async () => {
    const root = createProject({
      'src/app.jsx': `// @flow\nexport const App = (props: {| a: ?string |}) => <p sz={{ p: 7 }} />;`,
    });
    const stripTypes: Plugin = {
      name: 'strip-types',
      enforce: 'pre',
      transform: (code, id) =>
        id.endsWith('app.jsx') ? code.replace(/: \{\|[^]*?\|\}|\/\/ @flow/g, '') : undefined,
    };
    const plugins = [stripTypes, csszyx(), tailwindcss(), react()];
    const { js, css } = await buildProject(root, { plugins });
    expect(js).toContain('"p-7"');
    expect(css).toContain('.p-7');
  });

  const text = component('App', '{ p: 7 }').replace('text', 'é').replaceAll('\n', '\r\n');
  test.each([
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text, 'latin1')],
  ])('a file in %s works like any other', async (_, bytes) => {
    const root = createProject({});
    writeFileSync(join(root, 'src/app.tsx'), bytes);
    const { js, css } = await buildProject(root);
    expect(js).toMatch(/className: "p-7",\s+children: "é"/);
    expect(css).toContain('.p-7');
  });

  test('a broken file or stylesheet that the app never imports is no error', async () => {
    const root = createProject({
      ...APP,
      'src/app.stories.tsx': component('Story', `{ bg: 'bleu-500', w: '[{' }`),
      'src/fixtures/syntax.tsx': '<p sz={{ p: ',
      'src/fixtures/broken.css': `@import 'tailwindcss'; @plugin 'gone';`,
    });
    const { css, log } = await buildProject(root);
    expect(css).toContain('.hover:p-7');
    expect(log).toBe('');
  });

  test('an excluded file is left alone', async () => {
    const root = createProject({ 'src/app.tsx': component('App', `{ other: 'prop' }`) });
    const { js } = await buildProject(root, { csszyx: { exclude: '**/app.tsx' } });
    expect(js).toContain('sz: { other: "prop" }');
  });

  test('source maps lead back to the file', async () => {
    const source = `export const App = () => <p sz={{\n  p: 7,\n}} title={window.name} />;`;
    const root = createProject({ 'src/app.tsx': source });
    const { js } = await buildProject(root, { build: { sourcemap: true } });
    const lines = js.slice(0, js.indexOf('window.name')).split('\n');
    const map = new TraceMap(readOutput(join(root, 'dist'), '.js.map'));
    expect(
      originalPositionFor(map, { line: lines.length, column: lines.at(-1)?.length ?? 0 }),
    ).toMatchObject({ source: '../../src/app.tsx', line: 3, column: 10 });
  });
});

describe('generated files', () => {
  const TYPED = {
    ...APP,
    'tsconfig.json': '{}',
    'src/app.css': `@import 'tailwindcss' source('.'); @import './more.css';`,
    'src/more.css': '@utility tab-active { top: 0; }',
  };

  test('the .d.ts is written once, and its names are not taken for classes', async () => {
    const root = createProject({ ...TYPED, 'node_modules/csszyx/package.json': '{}' });
    const path = join(root, 'src/csszyx-env.d.ts');
    const { css } = await buildProject(root);
    expect(readFileSync(path, 'utf8')).toMatch(/^\/\/\/ <reference types[^]*tabActive: true/);
    expect(css).not.toContain('tab-active');
    const { mtimeMs } = statSync(path);
    await buildProject(root);
    expect(statSync(path).mtimeMs).toBe(mtimeMs);
  });

  test('the .d.ts needs a tsconfig or the option, and replaces no file of the user', async () => {
    const root = createProject({ ...APP, 'own.d.ts': 'declare const own: 1;' });
    await buildProject(root);
    writeFiles(root, { 'jsconfig.json': '{}' });
    await buildProject(root, { csszyx: { dts: false } });
    await buildProject(root, { csszyx: { dts: 'types/sz.d.ts' } });
    expect(existsSync(join(root, 'src/csszyx-env.d.ts'))).toBe(false);
    expect(readFileSync(join(root, 'types/sz.d.ts'), 'utf8')).not.toContain('<reference');
    await expect(buildProject(root, { csszyx: { dts: 'own.d.ts' } })).rejects.toThrow(
      'which csszyx did not write',
    );
  });

  test('a class that was removed is gone from the next build, whichever run listed it', async () => {
    const root = createProject({ ...APP, 'src/old.tsx': component('Old', '{ m: 31 }') });
    await buildProject(root, { mode: 'staging' });
    writeFiles(root, { 'src/old.tsx': '' });
    expect((await buildProject(root)).css).not.toContain('m-31');
    expect(readFileSync(join(root, '.csszyx/.gitignore'), 'utf8')).toBe('*\n');
  });

  test('two folders give the same output', async () => {
    const [one, other] = [createProject(TYPED), createProject(TYPED)];
    const setup = { build: { minify: true } };
    const [first, second] = [await buildProject(one, setup), await buildProject(other, setup)];
    expect(first).toEqual(second);
    expect(first.css + first.js).not.toContain(one);
  });
});
