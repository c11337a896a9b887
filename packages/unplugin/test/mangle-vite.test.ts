import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { build, createServer, type Plugin } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeFiles } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { computedStyle, styleDifferences } from '../../../scripts/testing/computed-styles';
import { openPage } from '../../../scripts/testing/open-page';
import { PLAIN_APP } from '../../../scripts/testing/vite-app';
import csszyx from '../src/vite';
import {
  buildConfigOf,
  buildError,
  buildProject,
  component,
  configOf,
  createProject,
  readOutput,
  RUNTIME_ALIASES,
  type Setup,
} from './fixture';
import { MANGLE, POLICY, readMap, TRAPS } from './mangle-app';

const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));
const alias = [
  ...RUNTIME_ALIASES,
  { find: /^tailwind-merge$/, replacement: `${CHECKOUT}/node_modules/tailwind-merge` },
];

const SMALL = {
  'src/app.tsx': `export const App = () => (
    <p sz={{ p: 4, m: 2 }}><b sz={{ p: 4, gap: 3 }} /></p>
  );`,
};

test('an app looks and behaves the same mangled, under a strict policy', async () => {
  const page = PLAIN_APP['index.html'].replace('<div', `${POLICY}<div`);
  const root = createProject({ ...TRAPS, 'index.html': page });
  for (const [outDir, options] of [['plain', {}] as const, ['short', MANGLE] as const]) {
    const config = buildConfigOf(root, { csszyx: options, resolve: { alias } });
    await build({ ...config, build: { outDir } });
  }
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const [short, plain] = await Promise.all(
    ['short', 'plain'].map(async (folder) => {
      const opened = await openPage(browser, join(root, folder));
      await opened.waitForSelector('[data-ready]');
      await opened.hover('#row');
      return opened;
    }),
  );
  expect(await styleDifferences(short, plain, 'main, main *')).toEqual([]);

  const { version, renamed, doubled, kept } = readMap(root);
  const classOf = (id: string) => short.getAttribute(id, 'class');
  expect(version).toBe(1);
  // Most used first. The vendor's sheet and code have taken `y`, `x` and `a`.
  expect(Object.entries(renamed).slice(0, 3)).toEqual([
    ['pt-2', 'z'],
    ['p-4', 'w'],
    ['m-2', 'v'],
  ]);
  expect(Object.values(renamed)).not.toContain('a');
  expect(await classOf('#plain')).toMatch(/^w v [a-z]{1,2} [a-z]{1,2}$/);
  expect(new Set((await classOf('#parts'))?.match(/\b[a-z]{1,2}\b(?!-)/g)).size).toBe(4);

  // Merges see whole names, and the CSS has both.
  expect(doubled).toEqual(['pt-2']);
  expect(await classOf('#own')).toBe('pt-2');
  expect(await classOf('#foreign')).toBe('pb-2');
  expect(await classOf('#slotted')).toBe('pl-1');

  expect(await short.getAttribute('#string', 'style')).toBe('position: fixed;');
  expect(await short.getAttribute('#outer', 'data-found')).toBe('yes');
  expect(await computedStyle(short, '#added', 'display')).toBe('none');
  expect(await computedStyle(short, '#removed', 'opacity')).toBe('1');
  expect(await computedStyle(short, '#opted-out', 'height')).toBe('32px');
  expect(await classOf('#cell')).toBe(renamed['group-hover/row:underline']);
  expect(await computedStyle(short, '#cell', 'text-decoration-line')).toBe('underline');
  expect(kept).toMatchObject({
    hidden: 'named in src/app.tsx',
    italic: 'named in src/app.css',
    uppercase: 'named in the CSS of `[&_.uppercase]:pr-7`',
    'm-7': 'named in src/app.css',
    'ml-13': 'named in notes/page.php',
    'mr-13': 'named in node_modules/sourced/index.js',
    'mb-11': 'named in node_modules/vendor/decorate.js',
    'rounded-lg': '[class^="rounded"] in src/app.css',
  });

  const shipped = readOutput(join(root, 'short'), 'js') + readOutput(join(root, 'short'), 'html');
  expect(shipped).not.toMatch(/group-hover|md:w-1|mt-11/);
  expect(readdirSync(join(root, 'short'), { recursive: true })).toHaveLength(4);
});

test('server and client agree, whatever earlier builds left behind', async () => {
  const root = createProject(SMALL);
  const client: Setup = { csszyx: MANGLE, build: { outDir: 'www-client' } };
  const first = await buildProject(root, client);
  const server = await buildProject(root, {
    csszyx: MANGLE,
    build: { outDir: 'www-server', ssr: 'src/app.tsx' },
  });
  for (const { js } of [first, server]) expect(js).toMatch(/"z x"[^]*"z y"/);
  expect(first.css).toMatch(/\.x \{\s*margin:[^]*\.y \{\s*gap:[^]*\.z \{\s*padding:/);
  expect(first.css).not.toContain('.p-4');
  expect((await buildProject(root, client)).js).toBe(first.js);

  const elsewhere = createProject(SMALL);
  expect((await buildProject(elsewhere, client)).css).toBe(first.css);
});

test('another map gives each asset another name', async () => {
  const root = createProject(SMALL);
  const names = async (manglePreserve: (string | RegExp)[]): Promise<string[]> => {
    await buildProject(root, { csszyx: { production: { mangle: true, manglePreserve } } });
    return readdirSync(join(root, 'dist/assets'));
  };
  const all = [...(await names([])), ...(await names(['gap-*', /^m-/]))];
  expect(new Set(all).size).toBe(4);
  expect(readMap(root).renamed).toEqual({ 'p-4': 'z' });
});

test('a prefix is dropped with the rest of the name, in an entry that is part of a page', async () => {
  const root = createProject({ ...SMALL, 'src/app.css': `@import 'tailwindcss' prefix(tw);` });
  renameSync(join(root, 'src/app.css'), join(root, 'base.css'));
  const page = readFileSync(join(root, 'index.html'), 'utf8');
  writeFiles(root, {
    'src/app.css': '',
    'index.html': `${page}<style>@import '/base.css';</style>`,
  });
  const { js } = await buildProject(root, { csszyx: MANGLE });
  expect(js).toContain('"z x"');
  expect(readOutput(join(root, 'dist'), 'html')).toMatch(/\.z ?\{\s*padding:/);
});

test('nothing is renamed in development or in a library', async () => {
  const root = createProject(SMALL);
  const lib = { entry: 'src/app.tsx', formats: ['es' as const], fileName: 'ui' };
  const library = await buildProject(root, { csszyx: MANGLE, build: { lib } });
  expect(library.js).toContain('"p-4 m-2"');
  expect(library.log.match(/a library is not mangled/g)).toHaveLength(1);
  const { js } = await buildProject(root, { csszyx: MANGLE, mode: 'development' });
  expect(js).toContain('"p-4 m-2"');
  vi.unstubAllEnvs();
  const server = { middlewareMode: true, ws: false, watch: null } as const;
  const dev = await createServer(configOf(root, { csszyx: MANGLE, server }, []));
  onTestFinished(() => dev.close());
  const served = await dev.transformRequest('/src/app.tsx', { ssr: true });
  expect(served?.code).toContain('"p-4 m-2"');
});

/** An app that imports one module which a plugin makes up. */
function withGenerated(id: string, text: string): [root: string, setup: Setup] {
  const root = createProject({ 'src/app.tsx': `import '${id}'; ${SMALL['src/app.tsx']}` });
  const path = join(root, 'src', id);
  const generate: Plugin = {
    name: 'generate',
    resolveId: (source) => (source === id ? path : undefined),
    load: (each) => (each === path ? text : undefined),
  };
  return [root, { plugins: [generate, csszyx(MANGLE), tailwindcss(), react()] }];
}

test.for(['.z', '.p-4', '[class*="p-4"]'])(
  'a stylesheet that the scan missed fails the build for %s, until it is declared',
  async (selector) => {
    const [root, setup] = withGenerated('made.css', `a ${selector} { top: 0 }`);
    const message = await buildError(root, setup);
    expect(message).toMatch(/src\/made\.css.* mangle-conflict: .*`p-4` was renamed to `z`/);
    const remedy = /\/\*.*\*\//.exec(message)?.[0];
    writeFiles(root, { 'src/app.css': `@import 'tailwindcss'; ${remedy}` });
    await buildProject(root, setup);
    expect(readMap(root).renamed['p-4']).not.toBe('z');
  },
);

test('code that the scan missed fails the build if it needs a name that is gone', async () => {
  const code = component('Made', '{ m: 2 }').replace(/\bp(?=[ >])/g, 'Card');
  expect(await buildError(...withGenerated('made.tsx', code))).toMatch(
    /mangle-conflict: `m-2` must keep its name here/,
  );
});
