import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { createApp, writeFiles } from '../../../../scripts/testing/app';
import { PATIENTLY, startNode } from '../../../../scripts/testing/background';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { openPage } from '../../../../scripts/testing/open-page';
import { ESBUILD, ROLLUP, RSPACK, WEBPACK } from './configs';
import {
  baseCss,
  CLIENT_APP,
  lookTs,
  UNSEEN_MESSAGE,
  WRONG_COLOR,
  WRONG_COLOR_MESSAGE,
} from './fixture-app';
import { installBundlers } from './installed';

let installed: string;
let browser: Browser;

beforeAll(async () => {
  [installed, browser] = await Promise.all([installBundlers(), launchBrowser()]);
  return () => browser.close();
});

const main = (more = ''): string => `import { _szMerge } from 'csszyx';
import { tile } from '@/look';
import './app.css';
${more}
const unknown = JSON.parse('["text-xs", "text-later", { "p": 61 }]');
document.title = [_szMerge(tile), _szMerge(unknown[0], unknown[1]), _szMerge(unknown[2])].join();
`;

test.for([
  { name: 'webpack', config: WEBPACK },
  { name: 'Rspack', config: RSPACK },
  { name: 'Rollup', config: ROLLUP },
  { name: 'esbuild', config: ESBUILD },
])('$name follows edits as it watches, and outlives an error', async ({ config }) => {
  const app = createApp(installed, { ...CLIENT_APP, ...config, 'src/main.tsx': main() });
  const watcher = startNode(['watch.js'], app);
  await watcher.waitFor(/built/);
  const page = await openPage(browser, join(app, 'dist'));
  const logged: string[] = [];
  page.on('console', (message) => logged.push(message.text()));
  const title = (): Promise<string> => page.reload().then(() => page.title());
  const css = (): string => readFileSync(join(app, 'dist/main.css'), 'utf8');
  const built = (): string => readFileSync(join(app, 'dist/main.js'), 'utf8');
  expect(await title()).toBe('p-5,text-xs text-later,p-61');
  expect(logged.filter((text) => text.startsWith('csszyx'))).toEqual([
    expect.stringContaining(UNSEEN_MESSAGE),
  ]);

  writeFiles(app, { 'src/look.ts': lookTs(9) });
  await expect.poll(css, PATIENTLY).toContain('.p-9');
  await expect.poll(built, PATIENTLY).toContain('p-9');

  writeFiles(app, { 'src/base.css': baseCss('--text-later: 15px;') });
  await expect.poll(built, PATIENTLY).toContain('"later"');
  await expect.poll(title, PATIENTLY).toBe('p-9,text-later,p-61');

  writeFiles(app, { 'src/look.ts': WRONG_COLOR });
  await expect.poll(watcher.log, PATIENTLY).toContain(WRONG_COLOR_MESSAGE);

  writeFiles(app, {
    'widgets/new.ts': "import { _sz } from 'csszyx';\nconsole.log(_sz({ m: 17 }));\n",
    'src/main.tsx': main("import '../widgets/new';"),
    'src/look.ts': lookTs(10),
  });
  await expect.poll(css, PATIENTLY).toMatch(/\.m-17[^]*\.p-10/);
});
