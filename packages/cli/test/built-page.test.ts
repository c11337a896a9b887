import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../scripts/testing/browser';
import { computedStyle, styleDifferences } from '../../../scripts/testing/computed-styles';
import { openPage } from '../../../scripts/testing/open-page';
import { buildScript } from '../../browser/test/build-script';
import { createFolder } from '../../tailwind/test/folder';
import { read, runCli } from './run-cli';

const PAGE = `<!doctype html>
<html>
  <head>
    <meta charset="utf-8">
    <script src="tailwind.js"></script>
    <style type="text/tailwindcss">
      @theme { --color-brand: #102030; }
      h1 { @apply underline; }
    </style>
    <style>h1 { text-decoration-line: overline } body:not(.sz-ready) { opacity: 0 }</style>
  </head>
  <body class="p-8 space-y-4">
    <h1 class="text-4xl font-bold md:tracking-tight">Title</h1>
    <p id="a" class="js-note p-2 shadow-md before:content-['→']">Note</p>
    <p class="{{ kept }}" sz="bg: 'brand', color: &quot;white&quot;, px: 3">Brand</p>
    <svg class="size-8" viewBox="0 0 2 2"><circle class="fill-black" r="1" /></svg>
    <template><i sz="m: 5">Copy</i></template>
    <script>document.body.append(document.querySelector('template').content)</script>
  </body>
</html>`;

test('a migrated page looks the same built as under the browser script', async () => {
  const tailwind = createRequire(import.meta.url).resolve('@tailwindcss/browser');
  const [script, browser] = await Promise.all([buildScript(), launchBrowser()]);
  onTestFinished(() => browser.close());
  const root = createFolder({
    'package.json': '{}',
    'site/index.html': PAGE,
    'site/tailwind.js': readFileSync(tailwind, 'utf8'),
    'site/csszyx-runtime.js': script,
  });
  await runCli(root, ['migrate', 'site', '--pattern', '*.html', '--inject-runtime', 'local']);
  expect(read(root, 'site/index.html')).toMatch(/\[sz\][^]*csszyx-runtime\.js[^]*<h1 sz=/);
  expect(await runCli(root, ['build', 'site', '--out', 'dist'])).toMatchObject({ status: 0 });
  expect(read(root, 'dist/index.html')).not.toMatch(/ src=|sz[=\]]/);

  const scripted = await openPage(browser, join(root, 'site'));
  const built = await openPage(browser, join(root, 'dist'));
  await expect
    .poll(() => computedStyle(scripted, 'i', 'margin-left'), { timeout: 20_000 })
    .toBe('20px');
  expect(await styleDifferences(built, scripted, 'body, body :not(script)')).toEqual([]);
});
