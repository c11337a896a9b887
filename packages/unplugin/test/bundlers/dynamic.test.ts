import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { createApp, type Files } from '../../../../scripts/testing/app';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { computedStyle } from '../../../../scripts/testing/computed-styles';
import { openPage } from '../../../../scripts/testing/open-page';
import { ESBUILD, ROLLUP, WEBPACK } from './configs';
import { build, installBundlers } from './installed';

let installed: string;
let browser: Browser;

beforeAll(async () => {
  [installed, browser] = await Promise.all([installBundlers(), launchBrowser()]);
  return () => browser.close();
});

const APP: Files = {
  'dist/index.html': `<!doctype html>
<link rel="stylesheet" href="/main.css" /><p></p><script type="module" src="/main.js"></script>`,
  'src/app.css': `@import 'tailwindcss' prefix(tw);
@config './config.js';
@plugin './node-only.js';
@theme { --color-brand: rgb(1 2 3); }
`,
  'src/config.js': "export default { theme: { extend: { zIndex: { top: '99' } } } };\n",
  'src/node-only.js': "import 'node:fs';\nexport default () => {};\n",
  'src/main.tsx': `import { dynamic, dynamicReady } from 'csszyx/dynamic';
import './app.css';

const errors = (window.errors = []);
console.error = (message) => errors.push(message);
const look = JSON.parse('{ "p": 4, "bg": "brand", "z": "top" }');
document.querySelector('p').className = 'tw:px-2 ' + dynamic(look);
window.ready = dynamicReady();
`,
};

const IN_A_FOLDER = "dir: 'dist', chunkFileNames: 'lazy-[hash].js'";

// Rspack and Next share the loader of webpack.
test.for([
  { name: 'webpack', config: WEBPACK },
  { name: 'esbuild', config: ESBUILD },
  {
    name: 'Rollup',
    config: {
      ...ROLLUP,
      'config.js': ROLLUP['config.js']?.replace("file: 'dist/main.js'", IN_A_FOLDER) ?? '',
    },
  },
])('$name hands dynamic() the stylesheet, its prefix and its config', async ({ config }) => {
  const app = createApp(installed, { ...APP, ...config });
  await build(app);
  const page = await openPage(browser, join(app, 'dist'));
  await page.evaluate('ready');
  const styles = ['padding', 'background-color', 'z-index'].map((name) =>
    computedStyle(page, 'p', name),
  );
  expect(await Promise.all(styles)).toEqual(['16px 8px', 'rgb(1, 2, 3)', '99']);
  expect(await page.evaluate('errors')).toEqual([
    expect.stringMatching(/without `@plugin '.\/node-only.js'`.*imports 'node:fs'/),
  ]);
});
