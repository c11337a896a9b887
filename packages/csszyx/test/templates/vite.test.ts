import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createApp, writeFiles } from '../../../../scripts/testing/app';
import { PATIENTLY, startNode } from '../../../../scripts/testing/background';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { run } from '../../../../scripts/testing/command';
import { computedStyle } from '../../../../scripts/testing/computed-styles';
import { openPage } from '../../../../scripts/testing/open-page';
import { viteBuild } from '../../../../scripts/testing/vite-app';
import { expectCases, installHosts } from './cases';
import { expectSameLook } from './migrated';
import { VITE_APP } from './vite-app';

const HOSTS = ['vue', 'svelte'];

let browser: Browser;
let installed: string;
beforeAll(async () => {
  [browser, installed] = await Promise.all([launchBrowser(), installHosts()]);
}, 600_000);
afterAll(() => browser.close());

async function expectApps(page: Page): Promise<void> {
  for (const host of HOSTS) {
    await expectCases(page, `#${host}`, 'first');
    await expectSameLook(page, `#${host}`);
    await page.click(`#${host} button`);
    await expectCases(page, `#${host}`, 'second');
    // The value comes from `data` or a prop, whatever the script gives that name.
    expect(await computedStyle(page, `#${host} #outside`, 'padding')).toBe('8px');
    expect(await page.textContent(`#${host} button`)).toContain('{ nope: 1 }');
  }
  expect(await computedStyle(page, '#bare', 'padding')).toBe('8px');
  expect(await page.getAttribute('#verbatim', 'sz')).toBe('nope: 1');
}

test('Vue and Svelte build, with short class names', async () => {
  const page = await openPage(browser, (await viteBuild(createApp(installed, VITE_APP))).dist);
  await expectApps(page);
  for (const host of HOSTS) {
    expect(await page.getAttribute(`#${host} #static`, 'class')).toMatch(/^\w{1,2}$/);
  }
});

test('in development, classes follow each edit with no reload, and a fault shows at its line', async () => {
  const app = createApp(installed, VITE_APP);
  const vite = startNode(
    ['../node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0'],
    app,
  );
  const page = await browser.newPage();
  const warnings: string[] = [];
  page.on(
    'console',
    (message) => void (message.type() === 'warning' && warnings.push(message.text())),
  );
  await page.goto((await vite.waitFor(/http:\S+/))[0]);
  await expectApps(page);
  let loads = 0;
  page.on('load', () => loads++);
  const edit = async (name: string, from: string, to: string): Promise<void> => {
    // The watcher drops a change that follows another to the same file at once.
    await sleep(150);
    writeFiles(app, { [name]: readFileSync(join(app, name), 'utf8').replace(from, to) });
  };
  const expectStyle = (selector: string, property: string, value: string): Promise<void> =>
    expect.poll(() => computedStyle(page, selector, property), PATIENTLY).toBe(value);

  for (const host of HOSTS) {
    await edit(`src/app.${host}`, 'p: 4', 'p: 13');
    await expectStyle(`#${host} #static`, 'padding', '52px');
    await edit(`src/app.${host}`, 'number = 3', 'number = 14');
    await expectStyle(`#${host} #constant`, 'margin', '56px');
    // Only the markup is edited, yet the script now has a helper more to import.
    await edit(`src/app.${host}`, 'p: 13', 'p: 13, m: Math.abs(-5)');
    await expectStyle(`#${host} #static`, 'margin', '20px');
  }
  await edit('src/looks.ts', 'p: 5', 'p: 15');
  for (const host of HOSTS) await expectStyle(`#${host} #imported`, 'padding', '60px');
  for (const host of HOSTS) {
    await edit(`src/card.${host}`, 'm: 1', 'm: 17');
    await expectStyle(`#${host} #component`, 'margin', '68px');
  }
  expect([loads, warnings]).toEqual([0, []]);

  await edit('src/card.vue', 'm: 17', 'margn: 1');
  await vite.waitFor(/src\/card\.vue:4:23 error unknown-key/);
  await edit('src/card.svelte', 'm: 17', 'margn: 1');
  await vite.waitFor(/src\/card\.svelte:4:41 error unknown-key/);
});

test('sz has its type in each host', async () => {
  const types = [
    'Vue',
    'VueSvg',
    'VueProps',
    'Svelte',
    'SvelteSvg',
    'Astro',
    'AstroSvg',
    'AstroProps',
  ];
  const app = createApp(installed, {
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: 'preserve',
        types: [],
      },
    }),
    'check.ts': `/// <reference types="csszyx/vue" />
/// <reference types="csszyx/svelte" />
/// <reference types="csszyx/astro" />
import 'astro/astro-jsx';
import type { SvelteHTMLElements } from 'svelte/elements';
import type { NativeElements, PublicProps as VueProps } from 'vue';
type Vue = NativeElements['a'];
type VueSvg = NativeElements['path'];
type Svelte = SvelteHTMLElements['a'];
type SvelteSvg = SvelteHTMLElements['path'];
type Astro = astroHTML.JSX.DefinedIntrinsicElements['a'];
type AstroSvg = astroHTML.JSX.DefinedIntrinsicElements['path'];
type AstroProps = astroHTML.JSX.IntrinsicAttributes;
${types.map((type) => `({ sz: [{ p: 4 }] }) satisfies ${type};\n// @ts-expect-error\n({ sz: { paddin: 4 } }) satisfies ${type};`).join('\n')}
`,
  });
  expect(await run(process.execPath, ['../node_modules/typescript/bin/tsc'], app)).toBe('');
});
