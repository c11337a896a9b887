import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import type ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type {
  CodeAction,
  ColorInformation,
  CompletionList,
  Hover,
  TextEdit,
} from 'vscode-languageserver';
import { ROOT } from '../../../scripts/build/workspace';
import { writeFiles } from '../../../scripts/testing/app';
import { startTsserver } from '../../../scripts/testing/tsserver';
import { linkPackage } from '../../tailwind/test/folder';
import type manifest from '../manifest.json';
import { buildVsix } from '../scripts/build-vsix';
import { startServer, type LanguageClient } from './language-client';

const css = (theme: string) => `@import 'tailwindcss';\n@theme { ${theme} }\n`;
const BRAND = css('--color-brand: #123456;');

// Outside the checkout, so that the extension finds only what it holds.
const home = realpathSync(mkdtempSync(join(tmpdir(), 'sz vsix é-')));
const extension = join(home, 'extension');
const site = join(home, 'site');
let shipped: typeof manifest;

beforeAll(async () => {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(await buildVsix(home))))) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), bytes);
  }
  shipped = JSON.parse(readFileSync(join(extension, 'package.json'), 'utf8'));
  writeFiles(site, {
    'app/package.json': '{}',
    'app/app.css': BRAND,
    'app/tsconfig.json':
      '{ "compilerOptions": { "jsx": "preserve", "strict": false, "lib": ["es5"], "types": [] } }',
    'app/a.tsx': '',
    'plain/package.json': '{}',
  });
  linkPackage(
    join(site, 'app'),
    'tailwindcss',
    realpathSync(join(ROOT, 'node_modules/tailwindcss')),
  );
});
afterAll(() => rmSync(home, { recursive: true, force: true, maxRetries: 3 }));

test('the package names its platform, holds what it names, and needs trust', () => {
  expect(readFileSync(join(home, 'extension.vsixmanifest'), 'utf8')).toMatch(
    new RegExp(`TargetPlatform="\\w+-${process.arch}"`),
  );
  const named = [shipped.main, ...shipped.contributes.grammars.map(({ path }) => path)];
  expect(named.filter((path) => !existsSync(join(extension, path)))).toEqual([]);
  expect(shipped.capabilities.untrustedWorkspaces.supported).toBe(false);
});

test('the extension hands its settings to the TypeScript plugin', () => {
  const host = [join(import.meta.dirname, 'host.cjs'), extension, shipped.main, site];
  expect(JSON.parse(execFileSync(process.execPath, host, { encoding: 'utf8' }))).toEqual([
    shipped.contributes.typescriptServerPlugins[0]?.name,
    { css: [join(site, 'app.css')], themeOnly: true },
  ]);
});

test('a real tsserver loads the plugin from the extension', async () => {
  // A link would let tsserver look for plugins in the checkout.
  const editor = join(home, 'editor');
  const filter = (path: string) => !/lib[\\/]lib\.(?!es5|decorators)|\.generated\.json$/.test(path);
  const typescript = realpathSync(join(ROOT, 'node_modules/typescript'));
  cpSync(typescript, join(editor, 'node_modules/typescript'), { recursive: true, filter });
  const names = shipped.contributes.typescriptServerPlugins.map(({ name }) => name).join();
  const server = startTsserver(editor, [
    '--globalPlugins',
    names,
    '--pluginProbeLocations',
    extension,
  ]);
  try {
    const file = join(site, 'app/a.tsx');
    await server.open(file, `<p className="bg-brand flx" sz={{ p: 1.3 }} />;`);
    const codes = (await server.diagnostics(file)).map(({ text }) => text.split(':')[0]);
    expect(codes.sort()).toEqual(['unknown-class', 'unknown-value']);
    const place = { file, line: 1, offset: 18 };
    const info = await server.ask<ts.server.protocol.QuickInfoResponseBody>('quickinfo', place);
    expect(info?.documentation).toContain('#123456');
  } finally {
    await server.close();
  }
});

describe('the language server', () => {
  let editor: LanguageClient;
  beforeAll(async () => {
    editor = await startServer(join(extension, 'dist/server.js'), site);
    return async () => expect(await editor.stop()).toBe(0);
  });

  async function accept(marked: string, label: string, name = 'app/a.html') {
    const page = await editor.type(name, marked);
    const item = (await page.ask<CompletionList>('completion')).items.find(
      (each) => each.label === label,
    );
    return { ...item, result: item && page.edited([item.textEdit as TextEdit]) };
  }

  test('completes unfinished text', async () => {
    expect(await accept('<p>😀</p>\r\n<p title="😀" sz="p: 4, hov|', 'hover')).toMatchObject({
      result: '<p>😀</p>\r\n<p title="😀" sz="p: 4, hover: { $0 }',
      insertTextFormat: 2,
    });
    expect(await accept('<p sz="{ hover: { bg: br| } }">', 'brand')).toMatchObject({
      result: `<p sz="{ hover: { bg: 'brand' } }">`,
      documentation: '#123456',
    });
    expect((await accept('<p class="md:bg-b|">', 'bg-brand', 'app/a.svelte')).result).toBe(
      '<p class="md:bg-brand">',
    );
  });

  test('shows the CSS on hover', async () => {
    const page = await editor.type('app/a.html', `<p sz="md: { b|g: 'brand' }">`);
    const { contents, range } = await page.ask<Hover>('hover');
    expect(page.document.getText(range)).toBe('bg');
    expect(contents).toMatchObject({
      value: expect.stringMatching(/^```css\n@media[^]*var\(--color-brand\); \/\* #123456 \*\//),
    });
  });

  test('gives swatches in sRGB', async () => {
    const page = await editor.type(
      'app/a.html',
      `<p class="bg-brand/50 text-[nonsense] fill-[rgb(1)]" sz="color: 'red-500'">`,
    );
    const swatches = (await page.ask<ColorInformation[]>('documentColor')).map(
      ({ range, color }) => [
        page.document.getText(range),
        [color.red, color.green, color.blue].map((share) => Math.round(share * 255)),
        color.alpha,
      ],
    );
    expect(swatches).toEqual([
      ['bg-brand/50', [0x12, 0x34, 0x56], 0.5],
      // The theme's oklch(63.7% 0.237 25.331).
      ["'red-500'", [251, 44, 54], 1],
    ]);
  });

  test('reports findings, and fixes the text as it is now', async () => {
    const before = await editor.type('app/a.html', `<p class="itms-center" sz="bg: 'brnd'">`);
    await before.hasProblems('unknown-class itms-center', "unknown-value 'brnd'");
    const page = await editor.type('app/a.html', `<b>😀</b>\r\n<p class="itms-|center">`);
    const [fix] = await page.ask<CodeAction[]>('codeAction');
    expect(page.edited(fix?.edit?.changes?.[page.document.uri])).toBe(
      `<b>😀</b>\r\n<p class="items-center">`,
    );
  });

  test('follows the stylesheet, and gives one error while it fails to load', async () => {
    const page = await editor.type('app/a.html', '<!doctype html>\n<p class="bg-|zest flx">');
    await page.hasProblems('unknown-class bg-zest', 'unknown-class flx');

    writeFiles(site, { 'app/app.css': `${BRAND}@import './zest.css';` });
    const [error] = await page.hasProblems('broken-entry <!doctype html>');
    expect(error?.message).toMatch(/app\.css.*zest\.css/);
    expect(await page.ask('completion')).toBeNull();

    writeFiles(site, {
      'app/exit.cjs': 'process.exit(1);',
      'app/app.css': `${BRAND}@plugin './exit.cjs';`,
    });
    await page.hasProblems('checker-stopped <!doctype html>');

    writeFiles(site, { 'app/app.css': css('--color-zest: #cf0; --color-brand: #123456;') });
    await page.hasProblems('unknown-class flx');
  });

  test('follows the settings', async () => {
    const page = await editor.type('app/a.html', '<p class="flx">');
    await editor.configure({ ccs: 'app.css' });
    await page.hasProblems('invalid-option <p class="flx">');
    await editor.configure({ diagnostics: { 'unknown-class': 'warn' } });
    expect(await page.hasProblems('unknown-class flx')).toMatchObject([{ severity: 2 }]);
    await editor.configure({});
  });

  test('judges a page with nothing installed by its own theme, and leaves other pages alone', async () => {
    const style = '<style type="text/tailwindcss">@theme { --color-zest: #cf0; }</style>';
    const page = await editor.type('plain/a.html', `${style}<p sz="bg: 'zest', p: 1.3">`);
    await page.hasProblems('unknown-value 1.3');
    expect((await accept(`${style}<p sz="bg: |">`, 'zest', 'plain/a.html')).result).toContain(
      "'zest'",
    );
    await (await editor.type('plain/b.html', '<p class="btn btn-primary">')).hasProblems();
  });
});
