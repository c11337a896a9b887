import { join } from 'node:path';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../../../scripts/testing/app';
import csszyx from '../src/vite';
import { buildError, buildProject, component, createProject } from './fixture';

const APP = { 'src/app.tsx': component('App', '{ p: 7 }') };

describe('a class with no CSS', () => {
  test('fails the build, with every error at once', async () => {
    const root = createProject({
      'src/app.tsx': `import './card';\nimport { X } from './broken';\nX();\n${component('App', `{ bg: 'bleu-500' }`)}`,
      'src/card.tsx': component('Card', '{ md: { paddin: 4 }, p: 1.3 }'),
      'src/broken.tsx': 'export const X = <p sz={{ p: }} />;',
    });
    const message = await buildError(root);
    expect(message).toContain(`csszyx found 4 errors:

src/app.tsx:5:32 error unknown-value: Tailwind has no CSS for \`bg-bleu-500\`, from this value of \`bg\`.
  4 | export function App() {
> 5 |   return <p id="App" sz={{ bg: 'bleu-500' }}>text</p>;
    |                                ^^^^^^^^^^
  6 | }
  help: Did you mean \`blue-500\`?`);
    expect(message.match(/csszyx found/g)).toHaveLength(1);
    expect(message).toContain('src/broken.tsx:1:30 error syntax-error');
    expect(message).toContain('src/card.tsx:2:35 error unknown-key');
    expect(message).toContain('src/card.tsx:2:51 error unknown-value');
  });

  test('can be turned down or off', async () => {
    const root = createProject({ 'src/app.tsx': component('App', '{ p: 1.3, paddin: 4 }') });
    const diagnostics = { 'unknown-value': 'warn', 'unknown-key': 'off' } as const;
    const { log } = await buildProject(root, { csszyx: { diagnostics } });
    expect(log).toContain('src/app.tsx:2:31 warning unknown-value');
    expect(log).not.toContain('unknown-key');
  });

  test('fails a server build too, which needs no stylesheet', async () => {
    const root = createProject(APP);
    const setup = { build: { ssr: 'src/app.tsx' } };
    expect((await buildProject(root, setup)).js).toContain('"p-7"');
    writeFiles(root, { 'src/app.tsx': component('App', '{ p: 1.3 }') });
    expect(await buildError(root, setup)).toContain('unknown-value');
  });

  test('because Tailwind cannot read it is named', async () => {
    const root = createProject({ 'src/app.tsx': component('App', `{ md: "[myProp:'{a}']" }`) });
    expect(await buildError(root)).toContain(
      "unscannable-class: Tailwind cannot read `md:[myProp:'{a}']`",
    );
  });

  test('because the scan did not see its file is named, until it is included', async () => {
    const folder = createProject(
      {
        'web/src/app.tsx': `export const App = import.meta.glob('../../cards/*.tsx');`,
        'cards/card.tsx': component('Card', '{ m: 17 }'),
      },
      'web',
    );
    const root = join(folder, 'web');
    expect(await buildError(root)).toContain(
      '../cards/card.tsx:2:32 error unscanned-class: `m-17` did not reach Tailwind',
    );
    expect((await buildProject(root, { csszyx: { include: '../cards/**' } })).css).toContain(
      'm-17',
    );
  });

  test('because a plugin generates its code is named, until the stylesheet lists it', async () => {
    const root = createProject(APP);
    const generate: Plugin = {
      name: 'generate',
      load: (id) => (id.endsWith('app.tsx') ? component('App', `{ '2xl': { m: 0.5 } }`) : null),
    };
    const setup = () => ({ plugins: [generate, csszyx(), tailwindcss(), react()] });
    expect(await buildError(root, setup())).toContain('@source inline("2xl:m-0.5");');
    writeFiles(root, { 'src/app.css': `@import 'tailwindcss'; @source inline("2xl:m-0.5");` });
    expect((await buildProject(root, setup())).css).toContain('xl:m-0.5');
  });

  test('because its file is past the size limit is not skipped in silence', async () => {
    const root = createProject({ 'src/app.tsx': `${APP['src/app.tsx']}//${'x'.repeat(11e6)}` });
    const message = await buildError(root);
    expect(message).toContain('file-too-large');
    expect(message.length).toBeLessThan(2000);
  });
});

describe('the entry', () => {
  test.each([
    ['is missing', { 'src/app.css': '' }, 'src/app.tsx:2:28 error missing-entry'],
    [
      'fails to load',
      { 'src/app.css': `@import 'tailwindcss';\n@import './gone.css';` },
      "src/app.css:1:1 error broken-entry: This entry stylesheet failed to load: Could not resolve './gone.css'.",
    ],
    [
      'is never imported',
      { 'src/main.tsx': `import './app';` },
      'src/app.css:1:1 error unused-entry',
    ],
  ])('%s', async (_, files, expected) => {
    expect(await buildError(createProject({ ...APP, ...files }))).toContain(expected);
  });

  test('is not built by Tailwind', async () => {
    expect(await buildError(createProject(APP), { plugins: [csszyx(), react()] })).toContain(
      'src/app.css:1:1 error missing-tailwind-plugin',
    );
  });

  test('that the `css` option names does not exist', async () => {
    expect(await buildError(createProject(APP), { csszyx: { css: 'src/ap.css' } })).toContain(
      'src/ap.css:1:1 error broken-entry: This entry stylesheet failed to load: there is no such file.',
    );
  });

  test('is not needed by an app with no sz', async () => {
    const root = createProject({ 'src/app.tsx': 'export const App = 1;', 'src/app.css': '' });
    expect((await buildProject(root)).log).toBe('');
  });

  test('that judges a file is the nearest of those that the app imports', async () => {
    const root = createProject({
      'src/app.tsx': `import './admin/page';\n${component('App', `{ bg: 'shop' }`)}`,
      'src/app.css': `@import 'tailwindcss'; @theme { --color-shop: red; }`,
      'src/admin/admin.css': `@import 'tailwindcss'; @theme { --color-admin: blue; }`,
      'src/admin/page.tsx': `import './admin.css';\n${component('Page', `{ bg: 'admin', color: 'shop' }`)}`,
      'src/unused.css': `@import 'tailwindcss'; @theme { --color-unused: blue; }`,
    });
    const { css, log } = await buildProject(root);
    expect(css).toContain('.bg-admin');
    expect(log.match(/warning .*/g)).toEqual([
      'warning foreign-class: `text-shop` has CSS in src/app.css, but not in src/admin/admin.css.',
    ]);
    writeFiles(root, { 'src/app.tsx': component('App', `{ bg: 'unused' }`) });
    expect(await buildError(root)).toContain('unknown-value');
  });
});
