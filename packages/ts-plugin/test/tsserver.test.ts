import { on } from 'node:events';
import { join } from 'node:path';
import type ts from 'typescript';
import { beforeAll, expect, test, vi } from 'vitest';
import { createApp, writeFiles, type Files } from '../../../scripts/testing/app';
import { installLintTools } from '../../../scripts/testing/lint-install';
import { startTsserver, type Tsserver } from '../../../scripts/testing/tsserver';
import { createFolder } from '../../tailwind/test/folder';

import protocol = ts.server.protocol;

const NAME = '@csszyx/ts-plugin';
const CSS = `@import 'tailwindcss';\n@theme { --color-brand: #123456; }\n`;
const TYPE_ERROR = "Type 'string' is not assignable to type 'number'.";

function tsconfig(...plugins: object[]): string {
  const compilerOptions = {
    jsx: 'preserve',
    strict: false,
    lib: ['es5'],
    types: [],
    allowJs: true,
  };
  return JSON.stringify({ compilerOptions: { ...compilerOptions, plugins } });
}

let installed: string;
let server: Tsserver;
beforeAll(async () => {
  installed = await installLintTools();
  // As the VS Code extension loads it: into every project, besides what tsconfig.json names.
  server = startTsserver(installed, ['--globalPlugins', NAME, '--pluginProbeLocations', installed]);
  return async () => expect(await server.close()).toBe(0);
});

interface Project {
  readonly folder: string;
  readonly file: string;
}

function project(options: object = {}, files: Files = {}, name = 'a.tsx'): Project {
  const base = {
    'app.css': CSS,
    'tsconfig.json': tsconfig({ name: NAME, ...options }),
    [name]: '',
  };
  const folder = createApp(installed, { ...base, ...files });
  return { folder, file: join(folder, name) };
}

/** Each as `category code text`, for a source of one line. TypeScript's own as their message. */
async function check({ file }: Project, source: string): Promise<string[]> {
  await server.open(file, source);
  return (await server.diagnostics(file)).map(({ source: by, category, text, start, end }) =>
    by === 'csszyx'
      ? `${category} ${text.split(':')[0]} ${source.slice(start.offset - 1, end.offset - 1)}`
      : text,
  );
}

/** Asks at the `|` in a source of one line. */
async function askAt<Body>({ file }: Project, command: string, source: string, more = {}) {
  await server.open(file, source.replace('|', ''));
  return server.ask<Body>(command, { file, line: 1, offset: source.indexOf('|') + 1, ...more });
}

let plain: Project;
beforeAll(() => void (plain = project()));

test("adds its findings to TypeScript's own", async () => {
  const source = `const n: number = '😀'; <p className="flex itms-center flex text-left text-center bg-brand" />; <p sz={{ paddin: 4 }} />;`;
  expect(await check(plain, source)).toEqual([
    TYPE_ERROR,
    'error unknown-class itms-center',
    'warning duplicate-class flex',
    expect.stringMatching(/^warning conflicting-class text-(left|center)$/),
    'error unknown-key paddin',
  ]);
  expect(await check(project({}, {}, 'a.jsx'), '<p className="flx" />')).toEqual([
    'error unknown-class flx',
  ]);
});

test('offers quick fixes, for a code that it lists as fixable', async () => {
  await server.open(plain.file, '<p className="flex itms-center" />');
  const [{ code, start, end }] = await server.diagnostics(plain.file);
  expect(await server.ask('getSupportedCodeFixes')).toContain(String(code));
  const fixes = await server.ask<protocol.CodeFixAction[]>('getCodeFixes', {
    file: plain.file,
    ...{ startLine: 1, startOffset: start.offset, endLine: 1, endOffset: end.offset },
    errorCodes: [code],
  });
  expect(fixes?.[0]?.changes).toEqual([
    { fileName: plain.file, textChanges: [{ start, end, newText: 'items-center' }] },
  ]);
});

test.each([
  ['<p className="flex bg-bra|" />', 'bg-brand'],
  [`cn('md:text-bra|')`, expect.stringMatching(/text-brand$/)],
  [`<p sz={{ bg: 'bra|' }} />`, 'brand'],
  ['<p sz={{ roun| }} />', 'rounded'],
  ['const mine = 1; <p sz={{ p: mi| }} />', 'mine'],
])('completes %s', async (source, name) => {
  const info = await askAt<protocol.CompletionInfo>(plain, 'completionInfo', source);
  expect(info?.entries.map((entry) => entry.name)).toContainEqual(name);
});

test("shows the CSS of a completion, and on hover beside TypeScript's own", async () => {
  const typed = '<p className="bg-bra|" />';
  await askAt(plain, 'completionInfo', typed);
  const details = await askAt(plain, 'completionEntryDetails', typed, { entryNames: ['bg-brand'] });
  expect(JSON.stringify(details)).toMatch(/```css.*background-color.*#123456/);

  const hover = (source: string) =>
    askAt<protocol.QuickInfoResponseBody>(plain, 'quickinfo', source);
  expect(await hover('<p className="flex bg-br|and" />')).toMatchObject({
    start: { offset: 20 },
    end: { offset: 28 },
    documentation: expect.stringMatching(/^```css\n\.bg-brand {\n.*#123456/),
  });
  expect(await hover('<p sz={{ p|x: 4 }} />')).toMatchObject({
    displayString: '(property) px: number',
    documentation: expect.stringContaining('padding-inline'),
  });
  expect(await hover(`const wo|rd = 'flex';`)).toMatchObject({ documentation: '' });
});

test('sends new diagnostics when the stylesheet changes, with no edit to the file', async () => {
  const app = project({}, { 'app.css': `${CSS}@import './more.css';`, 'more.css': '' });
  expect(await check(app, '<p className="bg-fresh" />')).toEqual(['error unknown-class bg-fresh']);
  const sent = on(server.events, 'semanticDiag');
  writeFiles(app.folder, { 'more.css': '@theme { --color-fresh: teal; }' });
  for await (const [{ file, diagnostics }] of sent) {
    if (file === app.file && diagnostics.length === 0) break;
  }
});

test("takes the options in tsconfig.json, follows its edits, and lets the editor's win", async () => {
  const options = {
    globalCss: './other.css',
    libraries: { utilities: { mine: '*', clsx: 'off' } },
    validation: { severity: 'suggestion', allowedClasses: ['app-*'] },
    lint: { repeatedClasses: { severity: 'error' } },
    editor: { hover: { enabled: false } },
    classAttributes: { attributes: ['tone'] },
  };
  const app = project(options, { 'other.css': `@import 'tailwindcss';` });
  const source = `declare const mine, clsx; mine('bg-brand app-x'); clsx('no'); <p tone="m-1 m-1" />;`;
  const both = ['suggestion unknown-class bg-brand', 'error duplicate-class m-1'];
  expect(await check(app, source)).toEqual(both);
  expect(await askAt(app, 'quickinfo', '<p className="fl|ex" />')).toBeUndefined();

  const configure = (configuration: object) =>
    server.ask('configurePlugin', { pluginName: NAME, configuration });
  await configure({ cwd: installed, validation: { severity: 'warning' } });
  expect(await check(app, source)).toEqual(['warning unknown-class bg-brand', both[1]]);
  await configure({});
  expect(await check(app, source)).toEqual(both);

  // tsserver now loads the plugin a second time, over the first.
  const edited = tsconfig({ name: NAME, ...options, lint: { enabled: false } });
  writeFiles(app.folder, { 'tsconfig.json': edited });
  await vi.waitFor(async () => expect(await check(app, source)).toEqual([both[0]]), 20_000);
});

test('reports once when it is loaded under two names', async () => {
  const app = project({}, { 'tsconfig.json': tsconfig({ name: `${NAME}/dist/index.cjs` }) });
  expect(await check(app, '<p className="flx" />')).toEqual(['error unknown-class flx']);
});

test('unasked, checks only a project that has Tailwind', async () => {
  const source = '<p className="flx" />';
  const unasked = { 'tsconfig.json': tsconfig() };
  expect(await check(project({}, unasked), source)).toEqual(['error unknown-class flx']);
  // Outside the install, where it would be a package of a workspace that has Tailwind.
  const folder = createFolder(
    { ...unasked, 'package.json': '{}', 'app.css': '.a {}', 'a.tsx': '' },
    [],
  );
  expect(await check({ folder, file: join(folder, 'a.tsx') }, source)).toEqual([]);
});

test('gives one error for a wrong option, a broken stylesheet or a config that exits, and recovers', async () => {
  const source = `const n: number = ''; <p className="flx" />;`;
  const failure = (code: string) => [TYPE_ERROR, `error ${code} ${source}`];
  expect(await check(project({ globalCSS: 'app.css' }), source)).toEqual(failure('invalid-option'));

  const app = project({}, { 'app.css': `${CSS}@import './gone.css';` });
  expect(await check(app, source)).toEqual(failure('broken-entry'));
  expect((await server.diagnostics(app.file))[1]?.text).toMatch(/app\.css.*gone\.css/);

  const prints = `console.log('Content-Length: 1'); require('node:fs').writeSync(1, 'noise');`;
  writeFiles(app.folder, {
    'app.css': `${CSS}@plugin './plugin.cjs';`,
    'plugin.cjs': `${prints} process.exit(0);`,
  });
  expect(await check(app, source)).toEqual(failure('checker-stopped'));
  writeFiles(app.folder, { 'plugin.cjs': `${prints} module.exports = () => {};` });
  expect(await check(app, source)).toEqual([TYPE_ERROR, 'error unknown-class flx']);
});
