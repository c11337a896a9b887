/// <reference lib="dom" />
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '@tailwindcss/node';
import type { Browser, Page } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { createApp, writeFiles, type Files } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { run } from '../../../scripts/testing/command';
import { computedStyle, styleDifferences } from '../../../scripts/testing/computed-styles';
import { install } from '../../../scripts/testing/install';
import { openPage } from '../../../scripts/testing/open-page';
import {
  PLAIN_APP,
  SZ_APP,
  VITE_REACT_PACKAGES,
  readViteBuild,
} from '../../../scripts/testing/vite-app';
import { serve } from '../../../scripts/testing/serve';
import { APP, LOOKS } from './app';

let browser: Browser;
let app: string;
let others: Record<'plain' | 'without' | 'purifying', string>;
let renamed: Record<string, string>;

const read = (path: string): string => readFileSync(join(app, path), 'utf8');
const show = (page: Page, looks: readonly object[]) =>
  page.evaluate(`show(${JSON.stringify(looks)})`);

// In one process, since loading Vite and Tailwind costs more than a build does.
const BUILD_ALL = `import { build } from 'vite';
  for (const config of JSON.parse(process.argv[1])) await build(config);`;

beforeAll(async () => {
  const installed = await install('pnpm', ['csszyx', ...VITE_REACT_PACKAGES]);
  app = createApp(installed, APP);
  // `src/app.tsx` still calls `dynamic()`, but nothing imports it.
  const appOf = (main: string, { 'vite.config.js': config = '' }: Files): string =>
    createApp(installed, {
      ...APP,
      'src/server.tsx': '',
      'src/main.tsx': main,
      'vite.config.js': config,
    });
  others = {
    plain: appOf('console.log(<p className="p-4" />);', PLAIN_APP),
    without: appOf('console.log(<p sz={{ p: 4 }} />);', SZ_APP),
    purifying: appOf(
      "import { purifySz } from 'csszyx/dynamic';\nconsole.log(purifySz(window.data));",
      APP,
    ),
  };
  const configs = [
    { root: app },
    { root: app, build: { ssr: 'src/server.tsx', outDir: 'server' } },
    ...Object.values(others).map((root) => ({ root })),
  ];
  await run(
    process.execPath,
    ['--input-type=module', '-e', BUILD_ALL, JSON.stringify(configs)],
    app,
  );
  browser = await launchBrowser();
  ({ renamed } = JSON.parse(read('.csszyx/mangle-map.json')) as { renamed: typeof renamed });
  return () => browser.close();
});

function injected(page: Page): Promise<string> {
  return page.evaluate(() =>
    document.adoptedStyleSheets
      .flatMap(({ cssRules }) => Array.from(cssRules, (rule) => rule.cssText))
      .join(),
  );
}

function scriptCount(page: Page): Promise<number> {
  return page.evaluate(
    () =>
      performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js')).length,
  );
}

/** Puts each look on every kind of static element, and compares with one build of all the classes. */
async function expectStaticLook(page: Page): Promise<void> {
  const longNames = Object.fromEntries(
    Object.entries(renamed).map(([long, short]) => [short, long]),
  );
  const { html, classes } = await page.evaluate((names) => {
    const paragraphs = (root: ParentNode) => Array.from(root.querySelectorAll('p'));
    for (const element of paragraphs(document)) {
      if (element.nextSibling) element.className += ` ${element.parentElement?.dataset.look}`;
    }
    const copy = document.body.cloneNode(true) as HTMLElement;
    copy.querySelector('script')?.remove();
    for (const element of paragraphs(copy)) {
      element.className = Array.from(element.classList, (name) => names[name] ?? name).join(' ');
    }
    return {
      html: copy.outerHTML,
      classes: paragraphs(copy).flatMap(({ classList }) => Array.from(classList)),
    };
  }, longNames);
  const compiler = await compile(read('src/app.css'), {
    base: join(app, 'src'),
    onDependency: () => undefined,
  });
  writeFiles(app, {
    'expected/index.html': `<!doctype html><link rel="stylesheet" href="all.css">${html}`,
    'expected/all.css': compiler.build(classes),
  });
  const expected = await openPage(browser, join(app, 'expected'));
  expect(await computedStyle(page, '[data-look~=tile] p:last-child', 'rotate')).toBe('9deg');
  for (const width of [500, 1100]) {
    for (const each of [page, expected]) await each.setViewportSize({ width, height: 600 });
    expect(await styleDifferences(page, expected, 'p')).toEqual([]);
  }
}

test('a mangled page under a strict CSP looks like a static build of all the classes', async () => {
  expect(Object.keys(renamed)).toEqual(expect.arrayContaining(['px-2', 'md:p-8']));
  const page = await openPage(browser, join(app, 'dist'));
  const errors: string[] = [];
  page.on(
    'console',
    (message) => message.text().startsWith('csszyx') && errors.push(message.text()),
  );

  await show(page, [{ pt: 7, group: true }]);
  expect([await scriptCount(page), await injected(page)]).toEqual([1, '']);

  // In two steps, so that later rules must find their place among earlier ones.
  await show(page, LOOKS.slice(1));
  await show(page, LOOKS);
  expect(await injected(page)).not.toMatch(/\.underline|\.opacity-50|--spacing:/);
  await expectStaticLook(page);
  expect(errors).toEqual([]);

  const short = renamed['px-2'];
  expect(await page.evaluate(`dynamic({ ${short}: true, bg: 'bleu' })`)).toBe('bg-bleu');
  await page.evaluate('dynamicReady()');
  await expect
    .poll(() => errors.map((text) => /"(.*)"/.exec(text)?.[1]))
    .toEqual([short, 'bg-bleu']);
});

test("the server's CSS is enough, and the client adds it again only once it is gone", async () => {
  const output = await run(process.execPath, ['server/server.js', JSON.stringify(LOOKS)], app);
  const { result, css } = JSON.parse(output) as { result: string; css: string };
  const client = read('dist/index.html');
  writeFiles(app, {
    'dist/rendered.html': client
      .replace(/<meta http-equiv.*?>/, '')
      .replace(/<body.*?>/, (body) => `<style>${css}</style>${body}<main>${result}</main>`),
  });
  const page = await openPage(browser, join(app, 'dist'));
  await page.goto(new URL('rendered.html', page.url()).href);
  await expectStaticLook(page);

  await show(page, LOOKS);
  expect([await scriptCount(page), await injected(page)]).toEqual([1, '']);
  await page.evaluate(() => document.querySelector('style')?.remove());
  await expect.poll(() => injected(page), { timeout: 20_000 }).toContain('.tile');
});

test("where the page's stylesheet cannot be read, the build's list gives the order", async () => {
  const page = await openPage(browser, join(app, 'dist'));
  const other = await serve(join(app, 'dist'));
  onTestFinished(() => other.close());
  await page.route(`${other.url}**`, (route) => route.continue());
  writeFiles(app, {
    'dist/foreign.html': read('dist/index.html')
      .replace(/<meta http-equiv.*?>/, '')
      .replace('"stylesheet" crossorigin href="/', `"stylesheet" href="${other.url}`),
  });
  await page.goto(new URL('foreign.html', page.url()).href);
  await expect(page.evaluate('document.styleSheets[0].cssRules')).rejects.toThrow('SecurityError');
  await show(page, LOOKS);
  await expectStaticLook(page);
});

test('past its limit the sheet drops old classes, but none that is on an element', async () => {
  const page = await openPage(browser, join(app, 'dist'));
  await show(page, [{ z: 77 }]);
  await page.evaluate(`(async () => {
    for (let at = 0; at < 5100; at++) {
      dynamic({ '--n': at });
      if (at === 4000) await dynamicReady();
    }
    await dynamicReady();
  })()`);
  const css = await injected(page);
  expect(['z-index: 77', '--n: 0;', '--n: 5099;'].map((text) => css.includes(text))).toEqual([
    true,
    false,
    true,
  ]);
});

test('only an app that calls it pays for it', () => {
  expect(
    readdirSync(join(app, 'dist/assets'))
      .map((name) => read(`dist/assets/${name}`))
      .join(),
  ).not.toMatch(/Not for the browser|node_modules/);
  expect(readViteBuild(others.without).js).toBe(readViteBuild(others.plain).js);
  const { js } = readViteBuild(others.purifying);
  expect(js).toContain('unsafe-value');
  expect(js).not.toMatch(/tailwindcss|@theme|import\(/);
});
