import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { classesToSz } from '@csszyx/core';
import { loadDesignSystem } from '@csszyx/tailwind';
import { createElement, type ComponentType } from 'react';
import { renderToString } from 'react-dom/server';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { styleDifferences } from '../../../scripts/testing/computed-styles';
import { openPage } from '../../../scripts/testing/open-page';
import { classNameAttribute, THEME } from '../../csszyx/test/corpus-app';
import type { Options } from '../src/vite';
import { buildConfigOf, createProject, readOutput } from './fixture';
import { MANGLE, POLICY, readMap } from './mangle-app';

const CORPUS = process.env.CSSZYX_CORPUS ?? '';
const PAGE_COUNT = 40;

/** Deals the strings out to the pages in turn. Each is one element with a line of text. */
async function createSite(): Promise<string> {
  const strings = readFileSync(join(CORPUS, 'class-strings.txt'), 'utf8').trim().split('\n');
  const root = createProject({ 'src/app.css': `@import 'tailwindcss';\n${THEME}` });
  const system = await loadDesignSystem(join(root, 'src/app.css'), { root });
  const elements = strings.map((text, index) => {
    const classes = text.split(' ');
    const known = classes.filter((name) => system.hasCss(name));
    const others = classes.filter((name) => !system.hasCss(name));
    const sz = JSON.stringify(classesToSz(known.join(' '), system.theme).sz);
    const className = others.length > 0 ? classNameAttribute(others) : '';
    return `<div ${className} sz={${sz}}>Item ${index}</div>`;
  });
  const pages = Array.from({ length: PAGE_COUNT }, (_, page) =>
    elements.filter((_, index) => index % PAGE_COUNT === page).join('\n'),
  );
  const imports = pages.map((_, page) => `() => import('./page-${page}')`);
  writeFiles(root, {
    ...Object.fromEntries(
      pages.map((body, page) => [
        `src/page-${page}.tsx`,
        `export default () => <main>${body}</main>;`,
      ]),
    ),
    'src/main.tsx': `import './app.css'; globalThis.pages = [${imports.join()}];`,
    'src/server.tsx': pages
      .map((_, page) => `export { default as Page${page} } from './page-${page}';`)
      .join('\n'),
  });
  return root;
}

/** Builds and prerenders into `dist/<name>`, and gives the sizes of its files, each compressed alone. */
async function prerender(root: string, name: string, csszyx: Options) {
  const dist = join(root, 'dist', name);
  await build(buildConfigOf(root, { csszyx, build: { outDir: dist, minify: true } }));
  const output = { format: 'cjs', entryFileNames: 'server.cjs' } as const;
  const server = { outDir: `${dist}-server`, ssr: 'src/server.tsx', rolldownOptions: { output } };
  await build(buildConfigOf(root, { csszyx, build: server }));

  const components = createRequire(root)(join(server.outDir, 'server.cjs')) as object;
  const link = /<link rel="stylesheet"[^>]*>/.exec(readOutput(dist, 'html'))?.[0];
  const pages = Object.values(components).map(
    (Page: ComponentType) =>
      `<!doctype html><meta charset="utf-8">${POLICY}${link}${renderToString(createElement(Page))}`,
  );
  writeFiles(dist, { 'index.html': pages[0] });
  const sizeOf = (texts: string[]): number =>
    texts.reduce((sum, text) => sum + brotliCompressSync(text).length, 0);
  const scripts = readdirSync(join(dist, 'assets')).filter((file) => file.endsWith('.js'));
  return {
    html: sizeOf(pages),
    css: sizeOf([readOutput(dist, '.css')]),
    js: sizeOf(scripts.map((file) => readFileSync(join(dist, 'assets', file), 'utf8'))),
  };
}

test.runIf(CORPUS)('a site of real class strings is smaller, and looks the same', async () => {
  const root = await createSite();
  const plain = await prerender(root, 'plain', {});
  const short = await prerender(root, 'short', MANGLE);
  const { renamed, kept } = readMap(root);
  const counts = { renamed: Object.keys(renamed).length, kept: Object.keys(kept).length };
  console.log('Bytes after brotli:', { plain, short }, counts);

  expect(short.html + short.css).toBeLessThanOrEqual(0.95 * (plain.html + plain.css));
  expect(short.html + short.css + short.js).toBeLessThanOrEqual(plain.html + plain.css + plain.js);

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const open = (name: string) => openPage(browser, join(root, 'dist', name));
  expect(await styleDifferences(await open('short'), await open('plain'), 'main *')).toEqual([]);
});
