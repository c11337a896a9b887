import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createApp, writeFiles, type Files } from '../../../scripts/testing/app';
import { run } from '../../../scripts/testing/command';
import { prepareNext } from './bundlers/next-app';
import { readOutput } from './fixture';

let installed: string;
beforeAll(async () => {
  installed = await prepareNext();
});

const OPTIONS = '{ production: { mangle: true, manglePreserve: [/^gap-/] } }';

const SOURCES: Files = {
  'src/app.css': `@import 'tailwindcss' source(none);`,
  'src/tile.jsx': `export const Tile = () => <p sz={{ p: 4, m: 2, gap: 3 }}><b sz={{ p: 4 }} /></p>;`,
};

/** Nothing imports it, yet it takes `z` for `m-2`, so a cached `tile.jsx` is out of date. */
const RERANK: Files = {
  'src/more.jsx': `export const More = () => <i sz={{ m: 2 }}><i sz={{ m: 2 }} /></i>;`,
};

function expectNames(markup: string, css: string, [padding, margin]: string): void {
  expect(markup).toContain(`"${padding} ${margin} gap-3"`);
  expect(css).toMatch(new RegExp(`\\.${padding} ?\\{(\\s|\\\\n)*padding:`));
  expect(css).toMatch(new RegExp(`\\.${margin} ?\\{(\\s|\\\\n)*margin:`));
  expect(css).not.toContain('.p-4');
}

/** Its warnings are in what it prints. `cssRule` is the rest of the rule for stylesheets. */
function webpackApp(bundler: 'webpack' | 'rspack', cssRule: string): string {
  return createApp(installed, {
    ...SOURCES,
    'postcss.config.js': `export default { plugins: { '@tailwindcss/postcss': {} } };`,
    'src/main.jsx': `import './app.css'; import { Tile } from './tile.jsx'; globalThis.Tile = Tile;`,
    'build.config.js': `import { resolve } from 'node:path';
      import csszyx from 'csszyx/${bundler}';
      import Extract from 'mini-css-extract-plugin';
      import bundler from '${bundler === 'rspack' ? '@rspack/core' : bundler}';

      console.warn = console.log;
      const compiler = bundler({
        mode: 'production',
        entry: './src/main.jsx',
        output: { filename: '[contenthash].js' },
        optimization: { minimize: false, realContentHash: false },
        externals: { 'react/jsx-runtime': 'jsx' },
        module: {
          rules: [
            { test: /\\.jsx$/, loader: 'esbuild-loader', options: { jsx: 'automatic' } },
            { test: /\\.css$/, ${cssRule} },
          ],
        },
        plugins: [csszyx(${OPTIONS})].concat(
          ${cssRule.includes('Extract')} ? new Extract({ filename: '[contenthash].css' }) : [],
        ),
        cache: ${bundler === 'webpack'} && { type: 'filesystem', cacheDirectory: resolve('.cache') },
      });
      compiler.run((error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
        console.log(stats.toString('errors-warnings'));
        compiler.close(() => {});
      });`,
  });
}

const buildWebpack = (app: string) => run(process.execPath, ['build.config.js'], app);

test('webpack follows a new map from a warm cache, with new file names', async () => {
  const app = webpackApp('webpack', `use: [Extract.loader, 'css-loader', 'postcss-loader']`);
  const dist = join(app, 'dist');
  await buildWebpack(app);
  expectNames(readOutput(dist, '.js'), readOutput(dist, '.css'), 'zy');
  const before = readdirSync(dist);

  rmSync(dist, { recursive: true });
  writeFiles(app, RERANK);
  await buildWebpack(app);
  expectNames(readOutput(dist, '.js'), readOutput(dist, '.css'), 'yz');
  expect(new Set([...before, ...readdirSync(dist)]).size).toBe(4);
});

test('webpack renames CSS that stays in a script, and warns of a page that it could not scan', async () => {
  const app = webpackApp('webpack', `use: ['css-loader', 'postcss-loader']`);
  writeFiles(app, { 'dist/index.html': '<p class="m-2 gap-3">' });
  expect(await buildWebpack(app)).toMatch(/index\.html .* were renamed: m-2\./);
  const js = readOutput(join(app, 'dist'), '.js');
  expectNames(js, js, 'zy');
});

test('Rspack says once that it does not mangle', async () => {
  const app = webpackApp('rspack', `use: 'postcss-loader', type: 'css'`);
  expect((await buildWebpack(app)).match(/Rspack is not mangled/g)).toHaveLength(1);
  expect(readOutput(join(app, 'dist'), '.js')).toContain('"p-4 m-2 gap-3"');
  expect(readOutput(join(app, 'dist'), '.css')).toContain('.p-4');
});

test('Next has one map for server, client and CSS on webpack, and none on Turbopack', async () => {
  const app = createApp(installed, {
    ...SOURCES,
    'postcss.config.mjs': `export default { plugins: ['csszyx/postcss', '@tailwindcss/postcss'] };`,
    'next.config.mjs': `import { withCsszyx } from 'csszyx/next';
      console.warn = console.log;
      const webpack = (config) => ({ ...config, optimization: { ...config.optimization, minimize: false } });
      export default withCsszyx({ experimental: { agentUpgrade: false, cpus: 1 }, webpack }, ${OPTIONS});`,
    'src/app/layout.jsx': `import '../app.css';
      export default ({ children }) => <html><body>{children}</body></html>;`,
    'src/app/page.jsx': `import { Tile } from '../tile';
      import { Client } from './client';
      export default () => <><Tile /><Client /></>;`,
    'src/app/client.jsx': `'use client'; export { Tile as Client } from '../tile';`,
  });
  const output = join(app, '.next');
  const build = (...flags: string[]) =>
    run(process.execPath, ['../node_modules/next/dist/bin/next', 'build', ...flags], app);
  const html = () => readFileSync(join(output, 'server/app/index.html'), 'utf8');
  const css = () => readOutput(join(output, 'static'), '.css');

  await build('--webpack');
  expectNames(html(), css(), 'zy');
  expect(html()).not.toContain('"p-4');
  expectNames(readOutput(join(output, 'static/chunks/app'), '.js'), css(), 'zy');

  rmSync(output, { recursive: true });
  expect((await build()).match(/Turbopack is not mangled/g)).toHaveLength(1);
  expect(html()).toContain('"p-4 m-2 gap-3"');
  expect(css()).toContain('.p-4');
});
