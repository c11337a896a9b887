import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { createApp, writeFiles } from '../../../../scripts/testing/app';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { run } from '../../../../scripts/testing/command';
import { computedStyle } from '../../../../scripts/testing/computed-styles';
import { openPage } from '../../../../scripts/testing/open-page';
import {
  EDITED_STATE,
  editedState,
  expectShowcase,
  INDIRECT_EDITS,
  WRONG_COLOR,
  WRONG_COLOR_MESSAGE,
} from './fixture-app';
import { failureOf } from './installed';
import { NEXT, NEXT_APP, NEXT_SETUPS, postcssConfig, prepareNext } from './next-app';

let installed: string;
let browser: Browser;

beforeAll(async () => {
  [installed, browser] = await Promise.all([prepareNext(), launchBrowser()]);
  return () => browser.close();
});

/** From outside the app's folder, as in a monorepo. */
function nextBuild(app: string, flag: string): Promise<string> {
  return run(process.execPath, [NEXT, 'build', basename(app), flag], installed);
}

async function openHydrated(app: string): Promise<Page> {
  const page = await openPage(browser, join(app, 'out'));
  await page.waitForSelector('[data-mounts="1"]');
  return page;
}

test.for(NEXT_SETUPS)(
  'next build $flag, with Tailwind by $tailwind, styles server and client components, cold and from a warm cache',
  { timeout: 400_000 },
  async ({ flag, files }) => {
    const app = createApp(installed, files);
    await nextBuild(app, flag);
    const page = await openHydrated(app);
    await expectShowcase(page, '#server');
    await expectShowcase(page, '#client');
    expect(await computedStyle(page, 'main', 'margin')).toBe('44px');
    expect(await computedStyle(page, '#client', 'margin')).toBe('52px');
    expect(await computedStyle(page, '#badge', 'padding')).toBe('56px');
    expect(readFileSync(join(app, 'src/csszyx-env.d.ts'), 'utf8')).toContain('brand');
    // The options of `withCsszyx` have reached the stylesheet.
    const sheet = await page.request.get(
      new URL((await page.getAttribute('link[rel=stylesheet]', 'href')) ?? '', page.url()).href,
    );
    expect(await sheet.text()).toContain('.p-7');
    expect(await sheet.text()).not.toContain('.p-96');

    writeFiles(app, INDIRECT_EDITS);
    rmSync(join(app, '.csszyx'), { recursive: true });
    await nextBuild(app, flag);
    const warm = await openHydrated(app);
    expect(await editedState(warm, '#server')).toBe(EDITED_STATE);
    expect(await editedState(warm, '#client')).toBe(EDITED_STATE);

    // On webpack, errors take the way that the tests of plain webpack cover.
    if (flag === '--webpack') return;
    writeFiles(app, { 'src/look.ts': WRONG_COLOR });
    expect(await failureOf(nextBuild(app, flag))).toContain(WRONG_COLOR_MESSAGE);

    if (!files['postcss.config.mjs']) return;
    writeFiles(app, {
      ...INDIRECT_EDITS,
      'postcss.config.mjs': postcssConfig('@tailwindcss/postcss', 'csszyx/postcss'),
    });
    expect(await failureOf(nextBuild(app, flag))).toContain(
      "lists 'csszyx/postcss' after '@tailwindcss/postcss'",
    );
  },
);

test('next build fails at once without the PostCSS line', async () => {
  const app = createApp(installed, {
    ...NEXT_APP,
    'shared.mjs': postcssConfig('@tailwindcss/postcss'),
    'postcss.config.mjs': "export { default } from './shared.mjs';\n",
  });
  expect(await failureOf(nextBuild(app, '--turbopack'))).toContain(
    "postcss.config.mjs does not list 'csszyx/postcss'",
  );
});
