import { mkdtempSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createHtmlCompiler } from '@csszyx/templates';
import type { Browser, Page } from 'playwright-core';
import { beforeAll, expect, inject, test } from 'vitest';
import { writeFiles } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { computedStyle } from '../../../scripts/testing/computed-styles';
import { openPage } from '../../../scripts/testing/open-page';
import { buildScript } from './build-script';

const TAILWIND = '<script src="tailwind.js"></script>';
const CSSZYX = '<script src="csszyx.js"></script>';
const HIDING_STYLE =
  '<style>[sz] { visibility: hidden } body.sz-ready [sz] { visibility: visible }</style>';

let browser: Browser;
let script: string;
beforeAll(async () => {
  [script, browser] = await Promise.all([buildScript(), launchBrowser()]);
  return () => browser.close();
});

function open(html: string): Promise<Page> {
  const folder = mkdtempSync(join(inject('runFolder'), 'page-'));
  const tailwind = createRequire(import.meta.url).resolve('@tailwindcss/browser');
  writeFiles(folder, {
    'index.html': `<!doctype html>${html}`,
    'csszyx.js': script,
    'tailwind.js': readFileSync(tailwind, 'utf8'),
  });
  return openPage(browser, folder);
}

const classesOf = (page: Page, selector: string): Promise<(string | null)[]> =>
  page.$$eval(selector, (all) => all.map((element) => element.getAttribute('class')));

const expectStyle = (page: Page, selector: string, property: string, value: string) =>
  expect.poll(() => computedStyle(page, selector, property), { timeout: 10_000 }).toBe(value);

test('takes at most 6 KB gzipped', () => {
  expect(gzipSync(script).length).toBeLessThanOrEqual(6000);
});

test('styles a page beside Tailwind, and whatever is added to it or set again', async () => {
  const page = await open(`<html sz="p: 1"><head>${TAILWIND}${CSSZYX}${HIDING_STYLE}</head>
    <body sz="{ m: 2 }">
      <p id="a" class="note p-4" sz="p: 4, hover: { bg: 'black' }, w: 8"></p>
      <svg sz="size: 4"><circle class="dot" sz="fill: 'black'" r="1" /></svg>
      <template><ul sz="p: 3"><li sz="mt: 5"></li></ul></template>
      <script>document.title = a.className</script>
      <script src="csszyx.js"></script>`);
  expect(await page.title()).toBe('note p-4 hover:bg-black w-8');
  expect(await classesOf(page, 'html, body, svg, circle')).toEqual([
    'p-1',
    'm-2 sz-ready',
    'size-4',
    'dot fill-black',
  ]);
  await expectStyle(page, '#a', 'width', '32px');
  await expectStyle(page, 'svg', 'width', '16px');

  await page.evaluate(`a.classList.add('open'); a.setAttribute('sz', 'w: 10')`);
  expect(await classesOf(page, '#a')).toEqual(['note p-4 open w-10']);
  await expectStyle(page, '#a', 'width', '40px');
  await page.evaluate(`a.setAttribute('sz', 'w: 1'); a.setAttribute('sz', '')`);
  expect(await classesOf(page, '#a')).toEqual(['note p-4 open']);

  await page.evaluate(
    `document.body.append('text', document.querySelector('template').content.cloneNode(true))`,
  );
  await expectStyle(page, 'li', 'margin-top', '20px');
  await page.evaluate(`a.innerHTML = '<b sz="m: 1"></b>'.repeat(2);
    for (let i = 0; i < 500; i++) a.insertAdjacentHTML('beforeend', '<b sz="m: 1"></b>')`);
  expect(await classesOf(page, 'b')).toEqual(Array(502).fill('m-1'));

  await page.evaluate(`document.body = new DOMParser()
    .parseFromString('<body sz="p: 7"><p sz="p: 9">', 'text/html').body`);
  expect(await classesOf(page, 'body, p')).toEqual(['p-7 sz-ready', 'p-9']);
  await expectStyle(page, 'p', 'padding', '36px');
  expect(await page.locator('[sz]').count()).toBe(0);
});

test('gives a page the classes that compiling it does', async () => {
  const html = `<html SZ="h: 'full'"><body class="p-2" sz="p: 4, mt: -2">
    <p sz="touchPanX: true, touch: 'none', block: true, display: 'grid'" class="m-1 block"></p>
    <p sz='{ before: { content: "&apos;a &amp; b&apos;" }, /* c */ "[&>*]": { w: "1/2" } }'></p>
    <p sz="p: 1" sz="p: 2"></p><p sz></p><p sz="p: 1 m"></p><p sz="p: 1, m: null, p: 3"></p>
    <svg><a sz="fill: 'black'"></a></svg><textarea><p sz="p: 1"></textarea>`;
  const readAll = (page: Page) =>
    page.$$eval('html, body, body :not(script)', (all) =>
      all.map(({ classList }) => [...classList].filter((name) => name !== 'sz-ready')),
    );
  const compiled = await open(createHtmlCompiler()(html, 'index.html').code);
  expect(await classesOf(compiled, 'body')).toEqual(['p-2 p-4 -mt-2']);
  expect(await readAll(await open(html + CSSZYX))).toEqual(await readAll(compiled));
});

test.for([
  ['at the end of the body', '', CSSZYX],
  ['deferred', '<script defer src="csszyx.js"></script>', ''],
  ['as a module', '<script type="module" src="csszyx.js"></script>', ''],
])("works %s, under script-src 'self'", async ([, head, end]) => {
  const page = await open(`<meta http-equiv="Content-Security-Policy" content="script-src 'self'">
    ${head}${TAILWIND}${HIDING_STYLE}<p sz="p: 4">Text</p><script>document.title = 'ran'</script>${end}`);
  expect(await page.title()).toBe('');
  expect(await classesOf(page, 'body, p')).toEqual(['sz-ready', 'p-4']);
  await expectStyle(page, 'p', 'padding', '16px');
});

test('reports a bad attribute, shows its element and goes on', async () => {
  const page =
    await open(`<script>errors = []; console.error = (...args) => errors.push(args)</script>
    ${HIDING_STYLE}<body sz="p: '%c"><p id="a" class="note" sz="p: 4 m: 2"></p><p id="b" sz="p: 1"></p>${CSSZYX}`);
  await page.evaluate(`b.setAttribute('sz', 'p: size')`);
  expect(await page.evaluate('errors.map(([cause, text, { id }]) => [cause, text, id])')).toEqual([
    [expect.stringContaining('closing quote'), "p: '%c", ''],
    ['csszyx: expected "," at position 6 of this sz:', 'p: 4 m: 2', 'a'],
    [expect.stringContaining('position 4'), 'p: size', 'b'],
  ]);
  expect(await classesOf(page, 'p')).toEqual(['note', 'p-1']);
  expect(await computedStyle(page, '#a', 'visibility')).toBe('visible');
});

test('styles the markup that a custom element makes in answer to its classes', async () => {
  const page = await open(`<x-card sz="p: 1"></x-card><script>
    customElements.define('x-card', class extends HTMLElement {
      static observedAttributes = ['class'];
      attributeChangedCallback() { this.innerHTML = '<p sz="p: 2"></p>'; }
    });</script>${CSSZYX}`);
  expect(await classesOf(page, 'p')).toEqual(['p-2']);
});

test('takes the prefix of a theme from its tag', async () => {
  const page = await open(`${TAILWIND}<script src="csszyx.js" data-prefix="tw"></script>
    <style type="text/tailwindcss">@import 'tailwindcss' prefix(tw);</style>
    <p sz="md: { mt: -2 }"></p>`);
  expect(await classesOf(page, 'p')).toEqual(['tw:md:-mt-2']);
  await expectStyle(page, 'p', 'margin-top', '-8px');
});
