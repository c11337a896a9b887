import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../scripts/testing/browser';
import { runPnpm } from '../../../scripts/testing/command';
import { styleDifferences } from '../../../scripts/testing/computed-styles';
import { buildPackage } from '../../../scripts/testing/tarballs';

const playground = fileURLToPath(new URL('..', import.meta.url));

beforeAll(async () => {
  await buildPackage('csszyx');
  await runPnpm(['run', 'build'], playground);
});

test('the stale page reports its mismatch, and recovers its basket alone', async () => {
  const env = { ...process.env, PORT: '0' };
  const server = spawn(process.execPath, ['server.js'], { cwd: playground, env });
  onTestFinished(() => void server.kill());
  const url = String(await once(server.stdout, 'data')).trim();
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const [live, stale] = [await browser.newPage(), await browser.newPage()];
  await live.goto(url);
  await stale.goto(`${url}stale`);
  await stale.getByText('ships for free').waitFor();
  expect(await styleDifferences(stale, live, 'section, section *')).toEqual([]);
  expect(await stale.textContent('#errors')).toMatch(/^checksum_mismatch: /);
  expect(await live.textContent('#errors')).toBe('');

  await stale.click('#reviews button');
  await stale.click('#basket button');
  await stale.getByText('Items: 1').waitFor();
  expect(await stale.textContent('#reviews button')).toBe('Likes: 0');
});
