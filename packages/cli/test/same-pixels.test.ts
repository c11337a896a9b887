import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { createApp, writeFiles } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { run } from '../../../scripts/testing/command';
import { computedStyle, styleDifferences } from '../../../scripts/testing/computed-styles';
import { openPage } from '../../../scripts/testing/open-page';
import { viteBuild } from '../../../scripts/testing/vite-app';
import type { Report } from '../src/migrate/report';
import { DASHBOARD_APP } from './dashboard-app';
import { commandIn, installCommand } from './installed';
import { snapshot } from './run-cli';

const VIEWS = [400, 1280].flatMap((width) =>
  (['light', 'dark'] as const).map((colorScheme) => ({ width, colorScheme })),
);
const EVERY_ELEMENT = 'body, body *';

let browser: Browser;
let installed: string;
let original: string;

beforeAll(async () => {
  installed = await installCommand();
  original = (await viteBuild(createApp(installed, DASHBOARD_APP))).dist;
  browser = await launchBrowser();
  return () => browser.close();
});

const csszyx = (app: string, ...args: string[]) => run(commandIn(installed), args, app);
const migrate = async (app: string, ...args: string[]) =>
  JSON.parse(await csszyx(app, 'migrate', '--json', ...args)) as Report;
const sourcesOf = (app: string) =>
  Object.entries(snapshot(join(app, 'src')))
    .flatMap(([name, text]) => (name.endsWith('.tsx') ? text : []))
    .join('\n');

async function open(dist: string): Promise<Page> {
  const page = await openPage(browser, dist);
  await page.waitForSelector('main');
  return page;
}

/** The app type-checks and builds, and each element has the original's style in every view. */
async function expectUnchanged(app: string, before: Page): Promise<void> {
  expect(await run(process.execPath, ['../node_modules/typescript/bin/tsc'], app)).toBe('');
  const after = await open((await viteBuild(app)).dist);
  for (const { width, colorScheme } of VIEWS) {
    for (const page of [before, after]) {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
    }
    expect(await styleDifferences(after, before, EVERY_ELEMENT), `${width} ${colorScheme}`).toEqual(
      [],
    );
  }
}

test.for([[[]], [['--replace-merge']]])(
  'migrating with %j changes no style, nor does going back',
  async ([flags = []]) => {
    const app = createApp(installed, DASHBOARD_APP);
    const before = await open(original);
    await csszyx(app, 'init');
    const { classes, warnings } = await migrate(app, ...flags);
    expect(warnings).toEqual([]);
    expect(classes.converted / classes.found).toBeGreaterThan(0.95);
    expect(sourcesOf(app)).toContain("text: 'fine', color: 'muted'");
    expect((await migrate(app, ...flags)).changed).toEqual([]);
    await expectUnchanged(app, before);

    await migrate(app, '--reverse');
    expect(sourcesOf(app)).not.toMatch(/\bsz=|csszyx/);
    // With neither the plugin nor its types.
    writeFiles(app, { 'vite.config.js': DASHBOARD_APP['vite.config.js'] ?? '' });
    rmSync(join(app, 'src/csszyx-env.d.ts'));
    await expectUnchanged(app, before);
  },
);

test.for(['', 'tw:'])(
  'a page with the prefix %j looks the same with the copied script',
  async (tw) => {
    const tailwind = createRequire(import.meta.url).resolve('@tailwindcss/browser');
    const css = `@import 'tailwindcss'${tw && ' prefix(tw)'};`;
    const site = {
      'tailwind.js': readFileSync(tailwind, 'utf8'),
      'app.css': css,
      'index.html': `<!doctype html><head><script src="tailwind.js"></script>
<style type="text/tailwindcss">${css}</style></head>
<body class="${tw}bg-slate-100 ${tw}p-8"><main class="js-main ${tw}grid ${tw}gap-2 ${tw}md:grid-cols-2">
<p class="${tw}p-8 ${tw}p-2 ${tw}before:content-['→']">a</p><svg class="${tw}size-4 ${tw}fill-sky-500/50"></svg>
</main></body>`,
    };
    const app = createApp(installed, site);
    const report = await migrate(app, 'index.html', '--inject-runtime', 'local');
    expect(report).toMatchObject({
      generated: ['csszyx-runtime.js'],
      attributes: { converted: 4 },
    });
    const pages = [await open(app), await open(createApp(installed, site))] as const;
    for (const page of pages) {
      await expect.poll(() => computedStyle(page, 'body', 'padding')).toBe('32px');
    }
    expect(await styleDifferences(...pages, 'body, main, main *')).toEqual([]);
  },
);
