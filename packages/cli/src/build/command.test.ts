import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles, type Files } from '../../../../scripts/testing/app';
import { createFolder } from '../../../tailwind/test/folder';
import { read, runCli, snapshot } from '../../test/run-cli';
import { runProgram } from '../program';

const page = (body: string, head = ''): string => `<head>${head}</head><body>${body}</body>`;
const link = (href: string): string => `<link rel="stylesheet" href="${href}">`;
const PAGE = page('<p sz="p: 4">');

const createSite = (files: Files): string => createFolder({ 'package.json': '{}', ...files }, []);
const build = (root: string, ...flags: string[]) =>
  runCli(root, ['build', 'site', '--out', 'dist', ...flags]);

test('compiles pages, copies the rest, and gives every class its CSS', async () => {
  const copied = {
    'plain.html': page('<p class="m-1">the table'),
    'menu.js': 'menu.classList.add("m-2")',
    '.well-known/a': 'a',
  };
  const root = createSite({
    ...Object.fromEntries(Object.entries(copied).map(([name, text]) => [`site/${name}`, text])),
    'site/a #b/index.html': PAGE,
    'site/row.html': '<tr sz="m: 3">',
    'site/.env': 'secret',
  });
  const { status, stdout, stderr } = await build(root);
  expect([status, stdout]).toEqual([0, 'Built dist: 2 files compiled, 6 written.\n']);
  expect(stderr).toMatch(/stock theme[^]*fragment[^]*left out: \.env/);
  const { 'csszyx.css': css, '.csszyx-build.json': record, ...rest } = snapshot(join(root, 'dist'));
  expect(rest).toEqual({
    ...copied,
    'a #b/index.html': page('<p class="p-4">', link('../csszyx.css')),
    'row.html': '<tr class="m-3">',
  });
  expect(css).toMatch(/\.m-1\{.*\.m-2\{.*\.m-3\{.*\.p-4\{/);
  expect(css).not.toContain('.table');
  expect(record).not.toContain(root);
  expect((await build(root)).stdout).toContain('0 written');
});

test('builds an entry under its own name, and a page with CSS of its own beside it', async () => {
  const own = '<style type="text/tailwindcss">@theme { --color-b: #456 }</style>';
  const root = createSite({
    'site/css/app.css': '@import "tailwindcss"; @theme { --color-a: #123 }',
    'site/linked.html': page(`<p sz="bg: 'a'">`, link('/css/app.css?v=2')),
    'site/x/own.html': page(`<p sz="bg: 'a', color: 'b'">`, own),
    'site/x/image.html': page(`<p class="bg-[url(a.png)]" sz="p: 1">`),
  });
  expect((await build(root)).status).toBe(0);
  const linkedBy = (name: string): string =>
    read(root, `dist/x/${/href="(csszyx-\w+\.css)"/.exec(read(root, name))?.[1]}`);
  expect(read(root, 'dist/linked.html')).toBe(page('<p class="bg-a">', link('/css/app.css?v=2')));
  expect(read(root, 'dist/css/app.css')).toContain('.bg-a{');
  expect(linkedBy('dist/x/own.html')).toMatch(/\.bg-a\{.*\.text-b\{/);
  expect(linkedBy('dist/x/image.html')).toContain('url(a.png)');
});

test('keeps each url() on its file, in every sheet, and copies in those from outside', async () => {
  const root = createSite({
    'site/css/app.css': '@import "tailwindcss"; @import "./parts/a.css"; @import "font";',
    'site/css/parts/a.css': 'a { background: url(a.png) }',
    'site/css/parts/a.png': '',
    'site/x/y/own.html': page(
      '<p sz="p: 1">',
      '<style type="text/tailwindcss">b { top: 0 }</style>',
    ),
    'node_modules/font/index.css': '@font-face { src: url(./files/f.woff2) }',
    'node_modules/font/files/f.woff2': 'font',
  });
  expect((await build(root)).status).toBe(0);
  const urlsIn = (name: string) => read(root, `dist/${name}`).match(/(?<=url\()[^)]*/g);
  const own = /csszyx-\w+\.css/.exec(read(root, 'dist/x/y/own.html'))?.[0];
  const font = 'csszyx/f-795ea3ef.woff2';
  expect(urlsIn('css/app.css')).toEqual(['parts/a.png', `../${font}`]);
  expect(urlsIn(`x/y/${own}`)).toEqual(['../../css/parts/a.png', `../../${font}`]);
  expect(read(root, `dist/${font}`)).toBe('font');
});

test('names each fault with its line, and builds the rest', async () => {
  const root = createSite({
    'site/a.html': page('\n<p sz="paddin: 4, m: 1">\n<p sz="p: ">'),
    'site/b.html': page(
      '<p sz="p: 1">',
      '<style type="text/tailwindcss">a { @apply nope }</style>',
    ),
    'site/c.html': PAGE,
  });
  const { status, stderr } = await build(root);
  expect(status).toBe(1);
  expect(stderr).toMatch(/site\/a\.html:2:8 error unknown-key[^]*site\/a\.html:3:\d+ error syntax/);
  expect(stderr).toMatch(/site\/b\.html: Tailwind could not load its <style.*nope/);
  expect(read(root, 'dist/c.html')).toContain('class="p-4"');
});

test.each([
  ['utf-16le', '\uFEFF', ''],
  ['shift_jis', '', '<meta charset="shift_jis">'],
])('keeps %s and CRLF', async (encoding, mark, meta) => {
  const root = createSite({ 'site/a': '' });
  const bytes = (attribute: string, tag = ''): Buffer =>
    iconv.encode(mark + page(`\r\n表<p ${attribute}>`, meta + tag), encoding);
  writeFileSync(join(root, 'site/a.html'), bytes(`sz="content: '[&quot;表&quot;]'"`));
  expect((await build(root)).status).toBe(0);
  expect(readFileSync(join(root, 'dist/a.html'))).toEqual(
    bytes('class="content-[&quot;表&quot;]"', link('csszyx.css')),
  );
  expect(read(root, 'dist/csszyx.css')).toMatch(/^@charset "UTF-8";[^]*"表"/);
});

test.each([
  ['site', 'is the source folder'],
  ['alias', 'is the source folder'],
  ['.', 'holds the source folder'],
  ['site/blog', 'is a part of the source'],
  ['package.json', 'is a file'],
  ['mine', 'files that it did not make, such as:\n  mine/index.html\n'],
  ['linking', 'such as:\n  linking/blog\n'],
])('refuses --out %s, and touches nothing', async (out, message) => {
  const root = createSite({
    'site/index.html': PAGE,
    'site/blog/a.html': PAGE,
    'mine/index.html': 'mine',
    'linking/a': '',
  });
  symlinkSync(join(root, 'site'), join(root, 'alias'));
  symlinkSync(join(root, 'site/blog'), join(root, 'linking/blog'));
  const before = snapshot(root);
  const { status, stderr } = await runCli(root, ['build', 'site', '--out', out]);
  expect([status, snapshot(root)]).toEqual([2, before]);
  expect(stderr).toContain(message);
});

test('removes only what it wrote, with the output inside the source', async () => {
  const root = createSite({ 'a/b.html': PAGE, 'edited.txt': 'a', c: 'a file' });
  const run = () => runCli(root, ['build', '.', '--out', 'dist']);
  await run();
  for (const name of ['a', 'edited.txt', 'c']) rmSync(join(root, name), { recursive: true });
  writeFiles(root, { 'dist/CNAME': 'mine', 'dist/edited.txt': 'mine', a: '', 'c/d': '' });
  expect((await run()).status).toBe(0);
  expect(
    Object.keys(snapshot(join(root, 'dist')))
      .sort()
      .join(' '),
  ).toBe('.csszyx-build.json CNAME a c/d csszyx.css edited.txt package.json');
});

test('follows links inside the project, and names the others', async () => {
  const root = createSite({ 'site/a': '', 'shared/a.html': PAGE });
  const outside = createFolder({ secret: '' }, []);
  const links = { shared: '../shared', loop: '.', gone: 'nowhere', outside };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, 'site', name));
  const { status, stderr } = await build(root);
  expect(status).toBe(1);
  expect(stderr).toMatch(/site\/gone: [^]*site\/loop: [^]*site\/outside: It is a link that leaves/);
  expect(read(root, 'dist/shared/a.html')).toContain('class="p-4"');
  expect(existsSync(join(root, 'dist/outside'))).toBe(false);
});

test('follows edits, new folders, removals and a broken entry under --watch', async () => {
  const root = createSite({ 'site/a.html': PAGE, 'app.css': '@import "tailwindcss";' });
  const stop = new AbortController();
  let log = '';
  const output = new PassThrough().on('data', (chunk: Buffer) => (log += chunk.toString()));
  const terminal = { cwd: root, stdout: output, stderr: output, signal: stop.signal };
  const status = runProgram(['build', 'site', '--out', 'dist', '--watch'], terminal);
  onTestFinished(async () => {
    stop.abort();
    await status;
  });
  const eventually = <Value>(get: () => Value) => expect.poll(get, { timeout: 20_000 });
  const css = (): string => read(root, 'dist/csszyx.css');
  await eventually(() => log).toContain('Watching site');

  writeFiles(root, { 'site/new/b.html': page(`<p sz="m: 9, bg: 'a'">`) });
  rmSync(join(root, 'site/a.html'));
  await eventually(css).toMatch(/^(?![^]*\.p-4)[^]*\.m-9/);
  expect(existsSync(join(root, 'dist/a.html'))).toBe(false);
  writeFiles(root, { 'app.css': '@import "tailwindcss"; a { @apply nope }' });
  await eventually(() => log).toContain('Tailwind could not load app.css');
  writeFiles(root, { 'app.css': '@import "tailwindcss"; @theme { --color-a: #123 }' });
  await eventually(css).toContain('.bg-a{');
}, 60_000);
