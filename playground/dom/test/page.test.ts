import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { launchBrowser } from '../../../scripts/testing/browser';
import { runPnpm } from '../../../scripts/testing/command';
import { computedStyle } from '../../../scripts/testing/computed-styles';
import { openPage } from '../../../scripts/testing/open-page';
import { buildPackage } from '../../../scripts/testing/tarballs';

const playground = fileURLToPath(new URL('..', import.meta.url));

test('adds an item as text, and shows the share that is packed', async ({ onTestFinished }) => {
  await buildPackage('csszyx');
  await runPnpm(['run', 'build'], playground);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, `${playground}/dist`);

  await page.getByLabel('New item').fill('<b>Map</b>');
  await page.keyboard.press('Enter');
  await page.getByLabel('<b>Map</b>').check();

  expect(await page.getByRole('status').textContent()).toBe('1 of 4Still packing');
  expect(await computedStyle(page, 'li:last-child span', 'text-decoration-line')).toBe(
    'line-through',
  );
  const widthOf = async (selector: string) =>
    parseFloat(await computedStyle(page, selector, 'width'));
  expect(
    (await widthOf('[role=status] div div')) / (await widthOf('[role=status] > div')),
  ).toBeCloseTo(0.25);
});
