import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { classesToSz } from '@csszyx/core';
import { loadDesignSystem } from '@csszyx/tailwind';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { createApp } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { rulesOfElements } from '../../../scripts/testing/class-rules';
import { styleDifferences } from '../../../scripts/testing/computed-styles';
import { install } from '../../../scripts/testing/install';
import { openPage } from '../../../scripts/testing/open-page';
import {
  PLAIN_APP,
  SZ_APP,
  VITE_REACT_PACKAGES,
  viteBuild,
} from '../../../scripts/testing/vite-app';
import { classNameAttribute, componentsWith, THEME } from './corpus-app';

const corpus = process.env.CSSZYX_CORPUS ?? '';

describe.runIf(corpus)('real class strings, written as sz and built from the tarball', () => {
  let strings: string[];
  let browser: Browser;
  let dists: string[];

  beforeAll(async () => {
    strings = readFileSync(join(corpus, 'class-strings.txt'), 'utf8').trim().split('\n');
    const lists = strings.map((text) => text.split(' '));
    const installed = await install('npm', ['csszyx', ...VITE_REACT_PACKAGES]);

    const plainApp = createApp(installed, {
      ...PLAIN_APP,
      ...componentsWith(lists.map(classNameAttribute)),
      'src/app.css': `@import 'tailwindcss';\n${THEME}`,
    });
    const system = await loadDesignSystem(join(plainApp, 'src/app.css'), { root: plainApp });

    const szAttributes = lists.map((classes) => {
      const accepted = classes.filter((name) => system.hasCss(name));
      const rejected = classes.filter((name) => !system.hasCss(name));
      const sz = `sz={${JSON.stringify(classesToSz(accepted.join(' '), system.theme).sz)}}`;
      return rejected.length > 0 ? `${classNameAttribute(rejected)} ${sz}` : sz;
    });
    const szApp = createApp(installed, {
      ...SZ_APP,
      ...componentsWith(szAttributes),
      // Tailwind scans nothing here, so a class can only have come through the plugin.
      'src/app.css': `@import 'tailwindcss' source(none);\n${THEME}`,
    });

    const builds = await Promise.all([szApp, plainApp].map((app) => viteBuild(app)));
    dists = builds.map(({ dist }) => dist);
    browser = await launchBrowser();
    return () => browser.close();
  });

  async function openBoth(options?: BrowserContextOptions): Promise<[sz: Page, plain: Page]> {
    const pages = await Promise.all(dists.map((dist) => openPage(browser, dist, options)));
    for (const page of pages) await page.waitForSelector('[data-case]', { state: 'attached' });
    return pages as [Page, Page];
  }

  test('give each element the CSS rules that plain classes give it', async () => {
    const [szPage, plainPage] = await openBoth();
    const sz = await rulesOfElements(szPage, '[data-case]');
    const plain = await rulesOfElements(plainPage, '[data-case]');

    expect(plain).toHaveLength(strings.length);
    expect(plain.filter((rules) => rules.length > 0).length).toBeGreaterThan(0.9 * strings.length);
    const differences = strings
      .map((classes, index) => ({
        classes,
        missing: plain[index].filter((rule) => !sz[index].includes(rule)),
        extra: sz[index].filter((rule) => !plain[index].includes(rule)),
      }))
      .filter(({ missing, extra }) => missing.length + extra.length > 0);
    expect(differences).toEqual([]);
  });

  test.for([
    { colorScheme: 'light', width: 400 },
    { colorScheme: 'dark', width: 1600 },
  ] as const)('give the same computed styles: $colorScheme, $width px', async (screen) => {
    const viewport = { width: screen.width, height: 800 };
    const [sz, plain] = await openBoth({ colorScheme: screen.colorScheme, viewport });
    expect((await styleDifferences(sz, plain, '[data-case]')).slice(0, 20)).toEqual([]);

    // The comparison does notice a change.
    const first = 'section:first-of-type > [data-case]';
    await sz.addStyleTag({ content: `${first} { z-index: 987 }` });
    expect(await styleDifferences(sz, plain, first)).toMatchObject([{ actual: '987' }]);
  });
});
