import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../scripts/testing/browser';
import { run } from '../../../scripts/testing/command';
import { computedStyle } from '../../../scripts/testing/computed-styles';
import { openPage } from '../../../scripts/testing/open-page';
import { buildPackage } from '../../../scripts/testing/tarballs';

const playground = fileURLToPath(new URL('..', import.meta.url));

beforeAll(() => buildPackage('csszyx'));

test('restyles its sample and adds cards, with no network', async ({ onTestFinished }) => {
  await run(process.execPath, ['copy-scripts.js'], playground);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, playground);

  await page.fill('#editor', 'p: 7');
  expect(await page.textContent('#classes')).toBe('class="inline-block p-7"');
  await expect.poll(() => computedStyle(page, '#sample', 'padding')).toBe('28px');
  await page.click('#add');
  expect(await computedStyle(page, 'li:nth-child(2)', 'padding')).toBe('16px');
});
