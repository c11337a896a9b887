import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { PATIENTLY, startNode } from '../../../scripts/testing/background';
import { launchBrowser } from '../../../scripts/testing/browser';
import { runPnpm } from '../../../scripts/testing/command';
import { computedStyle } from '../../../scripts/testing/computed-styles';
import { openPage } from '../../../scripts/testing/open-page';
import { buildPackage } from '../../../scripts/testing/tarballs';
import { EXAMPLES } from '../src/editor/examples';

const playground = fileURLToPath(new URL('..', import.meta.url));
let browser: Browser;

beforeAll(async () => {
  await buildPackage('csszyx');
  await runPnpm(['run', 'build'], playground);
  browser = await launchBrowser();
  return () => browser.close();
});

const soon = (read: () => unknown) => expect.poll(read, { ...PATIENTLY, timeout: 60_000 });
const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const textbox = (page: Page, name: string) => page.getByRole('textbox', { name });
const classes = (page: Page) => region(page, 'Classes').getByRole('listitem').allInnerTexts();
const status = (page: Page) => page.getByRole('status').textContent();
const drawn = (page: Page, selector: string) => page.frameLocator('iframe').locator(selector);
const markup = (page: Page) => drawn(page, 'body').innerHTML();
const selection = (page: Page) => page.evaluate(() => String(getSelection()));
const styleOf = (page: Page, selector: string, property: string) =>
  drawn(page, selector).evaluate(
    (el, name) => getComputedStyle(el).getPropertyValue(name),
    property,
  );

async function open(options?: BrowserContextOptions): Promise<Page> {
  const page = await openPage(browser, `${playground}/dist`, options);
  await soon(() => status(page)).toBe('No problems');
  return page;
}

async function write(page: Page, text: string, name = 'sz source') {
  await textbox(page, name).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('shows the classes, CSS and result of what is typed, under each condition', async () => {
  const page = await open();
  await write(page, `{ p: 4, hover: { p: 5 }, dark: { m: 1 }, lg: { opacity: 50 } }`);
  await soon(() => classes(page)).toEqual(['p-4', 'hover:p-5', 'dark:m-1', 'lg:opacity-50']);
  await soon(() => textbox(page, 'Generated CSS').innerText()).toContain(
    'padding: calc(var(--spacing) * 4);',
  );
  const look = () =>
    Promise.all(['padding', 'margin', 'opacity'].map((p) => styleOf(page, 'div', p)));
  await soon(look).toEqual(['16px', '0px', '1']);
  await page.getByRole('button', { name: 'Hover' }).click();
  await page.getByRole('button', { name: 'Dark' }).click();
  await page.getByLabel('Preview width').selectOption('lg 1024');
  await soon(look).toEqual(['20px', '4px', '0.5']);

  await page.getByRole('tab', { name: 'Compiled' }).click();
  await soon(() => textbox(page, 'Compiled code').innerText()).toContain(
    '<div className="p-4 hover:p-5 dark:m-1 lg:opacity-50">',
  );

  await write(
    page,
    `const on = true;\n<p sz={[{ p: 1 }, on && { p: 2 }, off && { m: 1 }]}>{on && 1}</p>`,
  );
  await soon(() => markup(page)).toBe('<p class="p-2">1</p>');
  expect(await region(page, 'Preview').innerText()).toContain('an unknown condition is false');
});

test('draws each example, and only one has problems', async () => {
  const page = await open();
  const expected = {
    'One object': 'hover:scale-110',
    Breakpoints: 'lg:grid-cols-4',
    Conditions: 'bg-slate-200 text-slate-900">Inbox',
    Variants: 'bg-rose-200 text-rose-900">Failed',
    Mistakes: 'Three things to fix',
    'Plain HTML': 'focus:outline-2',
    Card: 'hover:bg-violet-500',
  };
  expect(Object.keys(expected).sort()).toEqual(Object.keys(EXAMPLES).sort());
  for (const [label, part] of Object.entries(expected)) {
    await page.getByLabel('Example').selectOption({ label });
    await soon(() => markup(page)).toContain(part);
    expect(await status(page)).toMatch(label === 'Mistakes' ? /^3 problems/ : /^No problems$/);
  }
});

test('announces a class with no CSS, and is mended by keyboard alone', async () => {
  const page = await open();
  await write(page, `{\n  p: 4,\n  bg: 'bleu-500',\n}`);
  await soon(() => status(page)).toBe(
    '1 problem. Line 3: Tailwind has no CSS for `bg-bleu-500`, from this value of `bg`. Did you mean `blue-500`?',
  );
  expect(await classes(page)).toEqual(['p-4', 'bg-bleu-500 (no CSS)']);

  const stops = [];
  for (let count = 0; count < 5; count++) {
    await page.keyboard.press('Tab');
    stops.push(
      await page.evaluate(() => {
        const focused = document.activeElement as HTMLElement;
        const marked = focused.matches('iframe')
          ? (focused.closest('section') as Element)
          : focused;
        const name = focused.ariaLabel ?? (focused.title || focused.innerText.split('\n')[0]);
        return `${name}: ${getComputedStyle(marked).outlineStyle}`;
      }),
    );
  }
  expect(stops).toEqual(
    ['Hover', 'Dark', 'Preview width', 'Rendered result', 'error 3:7 unknown-value'].map(
      (name) => `${name}: solid`,
    ),
  );
  await page.keyboard.press('Enter');
  expect(await selection(page)).toBe(`'bleu-500'`);

  await page.keyboard.press('Backspace');
  await page.keyboard.type(`'fuchsia-95`);
  await page.getByRole('option', { name: 'fuchsia-950', selected: true }).waitFor();
  // CodeMirror ignores Enter for a moment after the list opens.
  await page.waitForTimeout(150);
  await page.keyboard.press('Enter');
  await soon(() => classes(page)).toEqual(['p-4', 'bg-fuchsia-950']);

  await write(page, '{ p: 4 m: 2 }');
  await soon(() => region(page, 'Diagnostics').innerText()).toContain('error 1:8 syntax-error');
  expect(await classes(page)).toEqual(['p-4', 'bg-fuchsia-950']);
});

test('turns pasted Tailwind into sz, and carries it to the editor', async () => {
  const page = await open();
  await page.getByRole('tab', { name: 'Editor' }).press('ArrowRight');
  expect(await page.locator('[aria-selected=true]:focus').innerText()).toBe('From Tailwind');
  for (const [pasted, sz] of [
    ['p-4 md:hover:-mt-2', '{ p: 4, md: { hover: { mt: -2 } } }'],
    ['class="card p-4"', `['card', { p: 4 }]`],
    [`<a className={on ? 'p-1' : 'p-2'} />`, '<a sz={on ? { p: 1 } : { p: 2 }} />'],
    ['<p class="card p-4">a<br></p>', '<p class="card" sz="{ p: 4 }">a<br></p>'],
  ]) {
    await write(page, pasted, 'Tailwind to convert');
    await soon(() => textbox(page, 'Converted sz').textContent()).toBe(sz);
  }
  expect(await status(page)).toBe(
    'Converted 1 of 1 Tailwind class.card has no CSS in stock Tailwind, so it stays a class.',
  );
  await page.getByRole('button', { name: 'Open in the editor' }).press('Enter');
  await soon(() => markup(page)).toBe('<p class="card p-4">a<br></p>');
  await page.keyboard.press('ControlOrMeta+z');
  await soon(() => page.getByLabel('Example').inputValue()).toBe(EXAMPLES.Card);
});

test("keeps the user's text from running, loading anything or styling the page", async () => {
  const page = await open();
  const answered: string[] = [];
  page.on('response', (response) => answered.push(response.url()));
  const mark = `parent.document.title = 'ran'`;
  await write(
    page,
    `<style>h1, p { color: rgb(255, 0, 0) }</style><script>${mark}</script>
     <p sz="bg: 'url(/a.png)'" class="text-brand" onclick="${mark}"><a href="/away">link</a></p>
     <img name="body" src="/b.png" onerror="${mark}"><iframe src="/c.html"></iframe>`,
  );
  await drawn(page, 'a[href]').click();
  expect(await styleOf(page, 'p', 'color')).toBe('rgb(255, 0, 0)');
  expect(await styleOf(page, 'p', '--color-brand')).toBe('');
  expect(await computedStyle(page, 'h1', 'color')).toBe('oklch(0.23 0.03 280)');

  await write(page, `<p sz={{ '<b>x</b>': 1, p: run() }}>{'<i>text</i>'}</p>`);
  await soon(() => drawn(page, 'p').innerText()).toBe('<i>text</i>');
  expect(await region(page, 'Diagnostics').innerText()).toContain('<b>x</b>');
  expect(await page.locator('b').count()).toBe(0);
  expect(await page.title()).toBe('csszyx playground');
  expect(answered).toEqual([]);
});

test('fits 360 px, and follows a dark system', async () => {
  const page = await open({ viewport: { width: 360, height: 740 }, colorScheme: 'dark' });
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(await computedStyle(page, 'h1', 'color')).toBe('oklch(0.94 0.008 280)');
  await soon(() => styleOf(page, 'article', 'color')).toBe('rgb(255, 255, 255)');
  await page.getByLabel('Preview width').selectOption('xl 1280');
  expect(await overflow()).toBe(0);
  await page.getByRole('tab', { name: 'From Tailwind' }).click();
  expect(await overflow()).toBe(0);
});

// Unlike a build, the dev server loads every module that is imported, used or not.
test('works under the dev server, with no request that leaves it', async () => {
  const vite = startNode(['node_modules/vite/bin/vite.js', '--port', '0'], playground);
  const [url] = await vite.waitFor(/http:\/\/localhost:\d+\//);
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route(
    ({ href }) => !href.startsWith(url),
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  await page.goto(url, { timeout: PATIENTLY.timeout });
  await expect.poll(() => status(page), PATIENTLY).not.toMatch(/^Loading/);
  expect(await status(page)).toBe('No problems');
  await soon(() => styleOf(page, 'button', 'padding')).toBe('8px 16px');
  expect(faults).toEqual([]);
});
