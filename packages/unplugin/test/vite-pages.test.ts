import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import tailwindcss from '@tailwindcss/vite';
import { expect, test } from 'vitest';
import type { Files } from '../../../scripts/testing/app';
import { createFolder } from '../../tailwind/test/folder';
import csszyx, { type Options } from '../src/vite';
import { startDev } from './dev-server';
import { buildError, buildProject, type Setup } from './fixture';

const LINK = '<link rel="stylesheet" href="/app.css">';
const RUN_TIME_TAGS = `<script src="/tailwind.js"></script><script src="/csszyx.js"></script>
  <style>[sz] { visibility: hidden; }</style>`;

const page = (body: string, head = LINK): string => `<head>${head}</head>\n<body>${body}</body>`;

function createSite(files: Files): string {
  const entry = '@import "tailwindcss"; @theme { --color-brand: #102030 }';
  const all = { 'package.json': '{}', 'app.css': entry, ...files };
  return createFolder(all, ['tailwindcss', '@tailwindcss/vite']);
}

function setupOf(root: string, pages: string[], options?: Options): Setup {
  const input = pages.map((name) => join(root, name));
  return { plugins: [tailwindcss(), csszyx(options)], build: { rolldownOptions: { input } } };
}

test('builds several pages with short names, and swaps the scripts for the stylesheet', async () => {
  const root = createSite({
    'index.html': page(`<p class="m-1" sz="m: 1, hover: { bg: 'brand' }">`),
    'docs/a.html': page(
      `<p sz="opacity: 50"><script>e.closest('.opacity-50')</script>`,
      RUN_TIME_TAGS,
    ),
    'unused.html': page('<p sz="nope: 1">'),
  });
  const setup = setupOf(root, ['index.html', 'docs/a.html'], { production: { mangle: true } });
  const { css, log } = await buildProject(root, setup);
  const [index = '', other] = ['index.html', 'docs/a.html'].map((name) =>
    readFileSync(join(root, 'dist', name), 'utf8'),
  );
  const short = /<p class="m-1 (\w{1,2})">/.exec(index)?.[1];
  expect(css).toMatch(
    new RegExp(`\\.${short}:hover {\\s*background-color: var\\(--color-brand\\)`),
  );
  expect(css).toMatch(/\.m-1 \{[^]*\.opacity-50 \{/);
  expect(other).toMatch(/<link rel="stylesheet"[^>]*assets[^]*<p class="opacity-50">/);
  expect(other).not.toMatch(/src=|\[sz\]/);
  expect(log).toBe('');
});

test('fails a build with the page and the line', async () => {
  const root = createSite({
    'index.html': page('<p sz="paddin: 1">'),
    'a/b.html': page('\n<p sz="p: ">'),
  });
  expect(await buildError(root, setupOf(root, ['index.html', 'a/b.html']))).toMatch(
    /a\/b\.html:3:\d+ error syntax-error[^]*index\.html:2:14 error unknown-key/,
  );
});

test('fails a build for each page that uses sz and loads no stylesheet', async () => {
  const withModule = (name: string, body = ''): string =>
    page(`${body}<script type="module" src="/${name}.js"></script>`, '');
  const pages = {
    'styled.html': withModule('styled', '<p sz="p: 1">'),
    'plain.html': withModule('plain'),
    'fragment.html': '<p sz="p: 2">',
    'own.html': withModule('plain', '<p sz="p: 3">'),
    'lazy.html': withModule('lazy'),
  };
  const root = createSite({
    ...pages,
    'styled.js': `import './app.css';`,
    'plain.js': `import text from './look.ts?raw'; console.log(text);`,
    'lazy.js': `import('./look.ts').then(console.log);`,
    'look.ts': 'export const look: SzObject = { p: 4 };',
  });
  const setup = setupOf(root, Object.keys(pages));
  const error = await buildError(root, setup);
  expect(error.match(/\S+ error [^,]*/g)?.sort()).toEqual([
    'lazy.html:1:1 error unused-entry: This page never loads app.css',
    'own.html:1:1 error unused-entry: This page never loads app.css',
  ]);

  const unsplit = setupOf(root, Object.keys(pages));
  await buildProject(root, { ...unsplit, build: { ...unsplit.build, cssCodeSplit: false } });
  expect(readFileSync(join(root, 'dist/own.html'), 'utf8')).toContain('rel="stylesheet"');
});

test('follows edits of a page in development', async () => {
  const root = createSite({ 'index.html': page('<p id="a" sz="p: 7">', RUN_TIME_TAGS) });
  const dev = await startDev(root, { plugins: [csszyx(), tailwindcss()] });
  await dev.expectStyle('#a', 'padding', '28px');
  await dev.edit({ 'index.html': page('<p id="a" sz="p: 9, paddin: 1">') });
  await dev.expectOverlay('index.html:2:27 error unknown-key');
  await dev.expectStyle('#a', 'padding', '36px');
  await dev.edit({ 'index.html': page('<p id="a" sz="p: 11">') });
  await dev.expectOverlay(undefined);
  await dev.expectStyle('#a', 'padding', '44px');
});
