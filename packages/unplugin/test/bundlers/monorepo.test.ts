import { mkdtempSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { createApp, writeFiles } from '../../../../scripts/testing/app';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { computedStyle } from '../../../../scripts/testing/computed-styles';
import { openPage } from '../../../../scripts/testing/open-page';
import { ESBUILD, ROLLUP, RSPACK, WEBPACK } from './configs';
import { baseCss, CLIENT_APP, expectShowcase, PROPS, SOURCES } from './fixture-app';
import { build, filesIn, installBundlers } from './installed';

let installed: string;
let browser: Browser;

beforeAll(async () => {
  [installed, browser] = await Promise.all([installBundlers(), launchBrowser()]);
  return () => browser.close();
});

describe.for([
  { name: 'webpack', config: WEBPACK },
  { name: 'Rspack', config: RSPACK },
  { name: 'Rollup', config: ROLLUP },
  { name: 'esbuild', config: ESBUILD },
])('$name', ({ config }) => {
  test('styles one UI package, which has no dependencies, by the theme of each app', async () => {
    const workspace = mkdtempSync(join(inject('runFolder'), 'workspace-'));
    writeFiles(workspace, {
      'ui/package.json': '{ "name": "ui", "type": "module", "exports": "./badge.tsx" }',
      'ui/badge.tsx': `/** @jsxRuntime classic */
/** @jsx h */
const h = (tag: string, props: object) => Object.assign(document.createElement(tag), props);
export const badge = (className: string) => <p sz={[{ color: 'brand', text: 'xs' }, className]} />;
`,
    });
    const themes = { shop: '--text-loud: 30px;', blog: '--color-loud: rgb(9, 9, 9);' };
    const pages = Object.entries(themes).map(async ([name, theme]) => {
      const app = join(workspace, name);
      writeFiles(app, {
        ...CLIENT_APP,
        ...config,
        'package.json': '{ "type": "module" }',
        'src/base.css': `${baseCss(theme)}@source inline('text-loud');\n`,
        'src/main.tsx': `import { badge } from 'ui';
import './app.css';
document.body.append(badge('text-loud'));
`,
      });
      symlinkSync(join(installed, 'node_modules'), join(app, 'node_modules'), 'junction');
      writeFiles(app, { 'src/node_modules/.keep': '' });
      symlinkSync(join(workspace, 'ui'), join(app, 'src/node_modules/ui'), 'junction');
      await build(app);
      const page = await openPage(browser, join(app, 'dist'));
      return Promise.all(['font-size', 'color'].map((key) => computedStyle(page, 'p', key)));
    });
    expect(await Promise.all(pages)).toEqual([
      ['30px', 'rgb(1, 2, 3)'],
      ['12px', 'rgb(9, 9, 9)'],
    ]);
  });
});

test('a library is plain classes to an app with no plugin', async () => {
  const library = createApp(installed, {
    ...SOURCES,
    ...ESBUILD,
    'config.js': `import csszyx from 'csszyx/esbuild';

export const config = {
  entryPoints: ['src/showcase.tsx'],
  bundle: true,
  format: 'esm',
  external: ['react', 'csszyx'],
  outdir: 'dist',
  alias: { '@': './src' },
  plugins: [csszyx({ library: true })],
};
`,
  });
  await build(library);
  const code = filesIn(join(library, 'dist'))['showcase.js'] ?? '';
  expect(code).toContain('className: "p-7 hover:p-8"');
  expect(code).toContain('.theme ??=');

  const app = createApp(installed, {
    ...CLIENT_APP,
    'postcss.config.js': WEBPACK['postcss.config.js'] ?? '',
    'node_modules/library/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/library/index.js': code,
    // A runtime value may name any colour, and Tailwind drops the variables that no class uses.
    'src/base.css': `${baseCss().replace('@theme', '@theme static')}@source '../node_modules/library';\n`,
    'src/main.tsx': `import { createRoot } from 'react-dom/client';
import { Showcase } from 'library';
import './app.css';

createRoot(document.getElementById('root')!).render(<Showcase ${PROPS} />);
`,
    'build.js': RSPACK['build.js'] ?? '',
    'config.js': RSPACK['config.js']?.replace(/^.*csszyx.*\n/gm, '') ?? '',
  });
  await build(app);
  await expectShowcase(await openPage(browser, join(app, 'dist')));
});
