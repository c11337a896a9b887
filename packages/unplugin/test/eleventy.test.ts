import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { createApp, writeFiles, type Files } from '../../../scripts/testing/app';
import { PATIENTLY, startNode } from '../../../scripts/testing/background';
import { launchBrowser } from '../../../scripts/testing/browser';
import { run } from '../../../scripts/testing/command';
import { computedStyle } from '../../../scripts/testing/computed-styles';
import { install } from '../../../scripts/testing/install';
import { openPage } from '../../../scripts/testing/open-page';
import { failureOf } from './bundlers/installed';

const ELEVENTY = '../node_modules/@11ty/eleventy/cmd.cjs';
const LAYOUT = '---\nlayout: base.njk\n---\n';
const ENTRY = '@import "tailwindcss"; @import "./theme.css";';

const SITE: Files = {
  'styles/app.css': ENTRY,
  'styles/theme.css': '@theme { --color-brand: #102030 }',
  'src/_includes/base.njk': `<!doctype html><head></head>\n<body sz="bg: 'brand'">{{ content | safe }}</body>`,
  'src/index.njk': `${LAYOUT}{% set size = 7 %}<p id="a" class="m-1" sz="p: {{ size }}">the table</p>`,
  'src/post.md': `${LAYOUT}<p sz="p: {% if true %}3{% endif %}">a</p>\n\n~~~\n<p sz="p: 9">\n~~~`,
};

let installed: string;
beforeAll(async () => {
  installed = await install('pnpm', ['csszyx', '@11ty/eleventy@3.1.8']);
});

function createSite(options: string, files: Files = {}): string {
  const config = `import csszyx from 'csszyx/eleventy';
    export default (config) => { config.addPlugin(csszyx, ${options}); };
    export const config = { dir: { input: 'src' } };`;
  return createApp(installed, { ...SITE, 'eleventy.config.js': config, ...files });
}

const read = (app: string, name: string): string => readFileSync(join(app, '_site', name), 'utf8');
const utilitiesIn = (css: string): string[] | null =>
  css.match(/(?<=[{}]\.)(?:[mp]-\d|bg-brand|table)/g);

test('gives each page, in any language, only its own CSS, which cannot end the <style>', async () => {
  const hostile = `before: { content: '[&quot;</style><b>&quot;]' }`;
  const app = createSite('{}', {
    'src/index.njk': `${SITE['src/index.njk']}<i sz="${hostile}"></i>`,
    'src/code.11ty.js': `export const render = () => '<p sz="p: 5">';`,
    'src/feed.njk': '---\npermalink: feed.xml\n---\n<a sz="p: 1"/>',
  });
  await run(process.execPath, [ELEVENTY], app);
  expect(utilitiesIn(read(app, 'index.html'))).toEqual(['m-1', 'bg-brand', 'p-7']);
  expect(utilitiesIn(read(app, 'post/index.html'))).toEqual(['bg-brand', 'p-3']);
  expect(utilitiesIn(read(app, 'code/index.html'))).toEqual(['p-5']);
  expect(read(app, 'feed.xml')).toBe('<a sz="p: 1"/>');

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, join(app, '_site'));
  expect(await computedStyle(page, '#a', 'padding')).toBe('28px');
  expect(await computedStyle(page, 'body', 'background-color')).toBe('rgb(16, 32, 48)');
  expect(await page.locator('b').count()).toBe(0);
  const content = await page.locator('i').evaluate((i) => getComputedStyle(i, '::before').content);
  expect(content).toBe('"</style><b>"');
});

test('keeps each url() on its file, and writes nothing in a dry run', async () => {
  const app = createSite("{ output: 'link' }", {
    'styles/app.css': `${ENTRY} body { background-image: url(img/a.png) }`,
    'styles/img/a.png': 'image',
    'src/404.njk': '---\npermalink: 404.html\n---\n<head></head>',
    'src/own.md': `${LAYOUT}<p class="bg-[url(own.png)]">`,
  });
  await run(process.execPath, [ELEVENTY, '--dryrun'], app);
  expect(existsSync(join(app, '_site'))).toBe(false);
  await run(process.execPath, [ELEVENTY, '--pathprefix=docs'], app);
  const urlsIn = (name: string) => read(app, name).match(/(?<=url\()[^\\)]*/g);
  const image = 'a-6105d6cc.png';
  expect(read(app, `csszyx/${image}`)).toBe('image');
  expect(urlsIn(/csszyx.*\.css/.exec(read(app, 'index.html'))?.[0] ?? '')).toEqual([image]);
  expect(urlsIn('404.html')).toEqual([`/docs/csszyx/${image}`]);
  expect(urlsIn('own/index.html')).toEqual(['own.png', `../csszyx/${image}`, 'own.png']);
});

test('fails a build with each fault once, in the template that holds it', async () => {
  const app = createSite("{ css: 'styles/app.css' }", {
    'src/_includes/base.njk': '<head></head>\n<body sz="paddin: 1">{{ content | safe }}',
    'src/tint.liquid': `${LAYOUT}<p sz="bg: '{{ 'nope' }}'">`,
    'src/code.11ty.js': `export const render = () => '<p sz="' + 'p: 1.3' + '">';`,
  });
  const message = await failureOf(run(process.execPath, [ELEVENTY], app));
  expect(message).toContain('csszyx found 3 errors');
  expect(message).toContain('src/_includes/base.njk:2:11 error unknown-key');
  expect(message).toContain('src/tint.liquid:4:8 error');
  expect(message).toMatch(
    /_site\/code\/index\.html:1:\d+ error[^]*rendered from src\/code\.11ty\.js/,
  );
});

test('links one file for pages that share their CSS, and follows edits under --watch', async () => {
  const app = createSite("{ output: 'link' }", { 'src/twin.md': `${LAYOUT}<p sz="p: 3">` });
  const eleventy = startNode([ELEVENTY, '--watch', '--incremental'], app);
  const css = (): string => {
    const href = /href="\.\.\/(csszyx\/\w+\.css)"/.exec(read(app, 'twin/index.html'))?.[1];
    return read(app, href ?? 'no link');
  };
  await eleventy.waitFor(/Watching/);
  expect(readdirSync(join(app, '_site/csszyx'))).toHaveLength(2);

  // The watcher says that it is ready a little before it is.
  const edit = async (files: Files, outcome: () => string, expected: string): Promise<void> => {
    const attempt = (): string => (
      outcome().includes(expected) || writeFiles(app, files),
      outcome()
    );
    await expect.poll(attempt, { ...PATIENTLY, interval: 700 }).toContain(expected);
  };
  await edit({ 'src/twin.md': `${LAYOUT}<p sz="p: 8, nope: 1">` }, css, '.p-8{');
  await eleventy.waitFor(/src\/twin\.md:4:14 error unknown-key/);
  await edit(
    { 'styles/theme.css': 'a { @apply nope }' },
    () => eleventy.log(),
    'could not load styles/app.css',
  );
  await edit({ 'styles/theme.css': '@theme { --color-brand: #405060 }' }, css, '#405060');
  expect(utilitiesIn(css())).toEqual(['bg-brand', 'p-8']);
});
