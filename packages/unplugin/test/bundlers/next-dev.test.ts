import { basename } from 'node:path';
import type { Browser } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { createApp, writeFiles } from '../../../../scripts/testing/app';
import { PATIENTLY, startNode } from '../../../../scripts/testing/background';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { computedStyle } from '../../../../scripts/testing/computed-styles';
import {
  baseCss,
  EDITED_STATE,
  editedState,
  expectShowcase,
  lookTs,
  UNSEEN_MESSAGE,
  WRONG_COLOR,
  WRONG_COLOR_MESSAGE,
} from './fixture-app';
import { NEXT, NEXT_APP, NEXT_SETUPS, prepareNext } from './next-app';

let installed: string;
let browser: Browser;

beforeAll(async () => {
  [installed, browser] = await Promise.all([prepareNext(), launchBrowser()]);
  return () => browser.close();
});

test.for(NEXT_SETUPS)(
  'next dev $flag, with Tailwind by $tailwind, follows edits on server and client, and outlives an error',
  { timeout: 400_000 },
  async ({ flag, files }) => {
    const app = createApp(installed, files);
    const args = [NEXT, 'dev', basename(app), flag, '--hostname', '127.0.0.1', '--port', '0'];
    const server = startNode(args, installed);
    const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+/);
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    page.setDefaultTimeout(PATIENTLY.timeout);
    const reports: string[] = [];
    page.on('console', (message) => {
      if (message.text().includes('never saw')) reports.push(message.text());
    });
    const style = (selector: string, property: string) => () =>
      computedStyle(page, selector, property);

    await page.goto(url);
    await page.waitForSelector('[data-mounts="1"]');
    await expectShowcase(page, '#server');
    await expectShowcase(page, '#client');
    await page.evaluate('window.wasNotReloaded = true');

    writeFiles(app, { 'src/look.ts': lookTs(9) });
    await expect.poll(style('#server #imported', 'padding'), PATIENTLY).toBe('36px');
    await expect.poll(style('#client #imported', 'padding'), PATIENTLY).toBe('36px');

    const edited = NEXT_APP['src/app/page.tsx']?.replace('<Client />', '<Client /><Added />');
    writeFiles(app, {
      'widgets/added.tsx': 'export const Added = () => <p id="added" sz={{ m: 17 }} />;\n',
      'src/app/page.tsx': `import { Added } from '../../widgets/added';\n${edited}`,
    });
    await expect.poll(style('#added', 'margin'), PATIENTLY).toBe('68px');
    expect(await page.evaluate('window.wasNotReloaded')).toBe(true);

    writeFiles(app, { 'src/base.css': baseCss('--text-later: 15px;') });
    await expect.poll(() => editedState(page, '#server'), PATIENTLY).toBe(EDITED_STATE);
    await expect.poll(() => editedState(page, '#client'), PATIENTLY).toBe(EDITED_STATE);

    await page.waitForSelector('[data-mounts="1"]');
    await page.getByRole('button', { name: 'unseen' }).click();
    await expect.poll(() => reports, PATIENTLY).toEqual([expect.stringContaining(UNSEEN_MESSAGE)]);

    writeFiles(app, { 'src/look.ts': WRONG_COLOR });
    await expect.poll(server.log, PATIENTLY).toContain(WRONG_COLOR_MESSAGE);
    writeFiles(app, { 'src/look.ts': lookTs(10) });
    await expect.poll(style('#client #imported', 'padding'), PATIENTLY).toBe('40px');
  },
);
