import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../scripts/testing/browser';
import { runPnpm } from '../../../scripts/testing/command';
import { computedStyle } from '../../../scripts/testing/computed-styles';
import { openPage } from '../../../scripts/testing/open-page';
import { buildPackage } from '../../../scripts/testing/tarballs';

const playground = fileURLToPath(new URL('..', import.meta.url));
let browser: Browser;

beforeAll(async () => {
  await buildPackage('csszyx');
  await runPnpm(['run', 'build'], playground);
  browser = await launchBrowser();
  return () => browser.close();
});

function open(options?: BrowserContextOptions): Promise<Page> {
  return openPage(browser, `${playground}/dist`, options);
}

test('shows the classes of its sample button, which restyles on hover', async () => {
  const page = await open();
  expect(await page.getByTestId('classes').getByText('px-4').textContent()).toBe(
    'px-4 py-2 rounded-lg bg-sky-700 text-white hover:bg-sky-600',
  );
  expect(await computedStyle(page, 'button', 'background-color')).toBe('oklch(0.5 0.134 242.749)');
  await page.hover('button');
  expect(await computedStyle(page, 'button', 'background-color')).toBe(
    'oklch(0.588 0.158 241.966)',
  );
});

test.for([
  { width: 360, columns: 1 },
  { width: 1280, columns: 3 },
])('has $columns feature columns at $width px, and no sideways scroll', async (layout) => {
  const page = await open({ viewport: { width: layout.width, height: 800 } });
  const tracks = await computedStyle(page, 'ul', 'grid-template-columns');
  expect(tracks.split(' ')).toHaveLength(layout.columns);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(layout.width);
});

test.for([
  { colorScheme: 'light', color: 'oklch(0.208 0.042 265.755)' },
  { colorScheme: 'dark', color: 'oklch(0.968 0.007 247.896)' },
] as const)('follows a $colorScheme system', async ({ colorScheme, color }) => {
  expect(await computedStyle(await open({ colorScheme }), 'h1', 'color')).toBe(color);
});

test('strikes out a step when it is ticked', async () => {
  const page = await open();
  const step = 'ol li:first-child span';
  expect(await computedStyle(page, step, 'text-decoration-line')).toBe('none');
  await page.click(step);
  expect(await computedStyle(page, step, 'text-decoration-line')).toBe('line-through');
});
