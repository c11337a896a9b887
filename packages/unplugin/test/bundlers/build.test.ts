import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { createApp, writeFiles } from '../../../../scripts/testing/app';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { openPage } from '../../../../scripts/testing/open-page';
import { ESBUILD, ROLLUP, RSPACK, VITE, WEBPACK } from './configs';
import {
  CLIENT_APP,
  EDITED_STATE,
  editedState,
  expectShowcase,
  INDIRECT_EDITS,
} from './fixture-app';
import { build, failureOf, filesIn, installBundlers } from './installed';

let installed: string;
let browser: Browser;

beforeAll(async () => {
  [installed, browser] = await Promise.all([installBundlers(), launchBrowser()]);
  return () => browser.close();
});

const BUNDLERS = [
  { name: 'webpack', config: WEBPACK, hasCache: true },
  { name: 'Rspack', config: RSPACK, hasCache: true },
  { name: 'Rollup', config: ROLLUP },
  { name: 'esbuild', config: ESBUILD },
  { name: 'Vite', config: VITE },
];

describe.for(BUNDLERS)('$name', ({ config, hasCache }) => {
  let app: string;

  beforeAll(async () => {
    app = createApp(installed, { ...CLIENT_APP, ...config });
    await build(app);
  });

  test('styles every kind of sz, and declares the theme for the types', async () => {
    const page = await openPage(browser, join(app, 'dist'));
    await expectShowcase(page);
    expect(readFileSync(join(app, 'src/csszyx-env.d.ts'), 'utf8')).toContain('brand');
    // The report of unseen classes is for development only.
    expect(await page.evaluate('typeof globalThis[Symbol.for("csszyx")].check')).toBe('undefined');
  });

  test('gives the same bytes in another folder', async () => {
    const copy = createApp(installed, { ...CLIENT_APP, ...config });
    await build(copy);
    expect(filesIn(join(copy, 'dist'))).toEqual(filesIn(join(app, 'dist')));
  });

  if (!hasCache) return;
  test('follows a shared style and the theme from a warm cache, with .csszyx gone', async () => {
    writeFiles(app, INDIRECT_EDITS);
    rmSync(join(app, '.csszyx'), { recursive: true });
    await build(app);
    expect(await editedState(await openPage(browser, join(app, 'dist')))).toBe(EDITED_STATE);
  });
});

// These apps do without React, which is most of a build's time.
describe.for(BUNDLERS.filter(({ name }) => name !== 'Vite'))('$name', ({ name, config }) => {
  const styles =
    "import { _sz } from 'csszyx';\nconsole.log(_sz({ p: 4 }), _sz({ bg: 'bleu-500' }));\n";

  test('fails with every error at once, in the words of the Vite plugin', async () => {
    const app = createApp(installed, { ...CLIENT_APP, ...config, 'src/main.tsx': styles });
    const message = await failureOf(build(app));
    expect(message).toContain('csszyx found 2 errors');
    expect(message).toContain(
      'src/main.tsx:2:38 error unknown-value: Tailwind has no CSS for `bg-bleu-500`, from this value of `bg`.',
    );
    expect(message).toContain('Did you mean `blue-500`?');
    expect(message).toContain('src/app.css:1:1 error unused-entry');
  });

  // For esbuild, csszyx runs Tailwind itself.
  if (name === 'esbuild') return;
  test('fails if Tailwind does not run', async () => {
    const app = createApp(installed, {
      ...CLIENT_APP,
      ...config,
      'src/main.tsx': `import './app.css';\n${styles.replace('bleu', 'blue')}`,
      'postcss.config.js': 'export default { plugins: {} };',
      'postcss.config.cjs': 'module.exports = { plugins: {} };',
    });
    expect(await failureOf(build(app))).toContain('src/app.css:1:1 error missing-tailwind-plugin');
  });
});

test('esbuild fails if another plugin takes a file with sz first', async () => {
  const other = `{ name: 'other', setup(build) {
    build.onLoad({ filter: /showcase|svelte$/ }, ({ path }) => ({ contents: readFileSync(path), loader: 'tsx' }));
  } }`;
  const app = createApp(installed, {
    ...CLIENT_APP,
    ...ESBUILD,
    'src/showcase.tsx': `import './tile.svelte';\n${CLIENT_APP['src/showcase.tsx']}`,
    'src/tile.svelte': '<p sz={{ p: 1 }} />',
    'config.js': `import { readFileSync } from 'node:fs';
${ESBUILD['config.js']?.replace('[csszyx()]', `[${other}, csszyx()]`)}`,
  });
  const failure = await failureOf(build(app));
  expect(failure).toContain('Another plugin loaded src/showcase.tsx');
  expect(failure).toContain("src/tile.svelte uses sz, but esbuild lets only its framework's");
});
