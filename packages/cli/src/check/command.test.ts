import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Files } from '../../../../scripts/testing/app';
import { createFolder } from '../../../tailwind/test/folder';
import { read, runCli } from '../../test/run-cli';

const project = (files: Files): string =>
  createFolder({ 'package.json': '{}', 'app.css': `@import 'tailwindcss';`, ...files });

interface Output {
  readonly status: number;
  readonly checked: number;
  readonly findings: { file: string; code: string; original: string }[];
  readonly fixed: object[];
  readonly failures: { file: string | null; message: string }[];
}

async function checkJson(folder: string, ...args: string[]): Promise<Output> {
  const { status, stdout, stderr } = await runCli(folder, ['check', '--json', ...args]);
  expect(stderr).toBe('');
  return { status, ...(JSON.parse(stdout) as Omit<Output, 'status'>) };
}

const summary = ({ findings }: Output): string[] =>
  findings.map(({ file, code, original }) => `${file} ${code} ${original}`);

test('shows each finding in its code, and exits with 1', async () => {
  const folder = project({ 'src/a.tsx': '<p className="flex itms-center" />;\n' });
  const { status, stdout } = await runCli(folder, ['check']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^src\/a\.tsx:1:20 error unknown-class: /);
  expect(stdout).toContain(`itms-center" />;\n    | ${' '.repeat(19)}^^^^^^^^^^^\n`);
  expect(stdout).toContain('Checked 2 files: 1 error, 0 warnings.');
});

test('reads every kind of file, and reports a shared string or style once', async () => {
  const styled = 'import { tile } from "./look"; <p sz={tile} />;';
  const folder = project({
    'a.tsx': `const s = "nope-a"; <p className={s} />; <i className={cn(s)} />; ${styled}`,
    'b.tsx': styled,
    'look.ts': 'export const tile = { bg: "bleu-500" };',
    'c.vue':
      '<template><p class="own" :class="{ \'nope-c\': on }" /></template><style scoped>.own {}</style>',
    'd.svelte': '<p class:nope-d={on} />',
    'e.astro': '<p class:list={["nope-e"]} />',
    'f.html': '<p class="nope-f row-{{ i }}">',
    'g.css': '@reference "./app.css"; p { @apply nope-g; }',
    'h.jsx': '<p className="flex"',
  });
  const { status, findings } = await checkJson(folder);
  expect(status).toBe(1);
  expect(findings.map(({ file, code }) => `${file} ${code}`)).toEqual([
    ...['a.tsx', 'c.vue', 'd.svelte', 'e.astro', 'f.html', 'g.css'].map(
      (file) => `${file} unknown-class`,
    ),
    'h.jsx syntax-error',
    'look.ts unknown-value',
  ]);
});

test('passes with warnings, unless there are too many', async () => {
  const folder = project({ 'a.html': '<p class="flex flex">' });
  expect(await checkJson(folder)).toMatchObject({
    status: 0,
    findings: [{ line: 1, column: 16, endLine: 1, endColumn: 20, severity: 'warn', fix: '' }],
  });
  expect((await checkJson(folder, '--max-warnings', '0')).status).toBe(1);
});

test('escapes annotations, and names files from the root of the repository', async () => {
  const folder = project({ '.git/HEAD': '', 'web/a,b:c%.html': '<p class="no%0A::x">' });
  const { stdout } = await runCli(join(folder, 'web'), ['check', '--format', 'github']);
  const [annotation, ...rest] = stdout.trimEnd().split('\n');
  expect(annotation).toMatch(
    /^::error file=web\/a%2Cb%3Ac%25\.html,line=1,endLine=1,col=11,endColumn=19,title=[\w-]+::.*no%250A.*%0A./,
  );
  expect(rest.filter((line) => line.includes('::'))).toEqual([]);
});

test.for<[string, Files, string[], string]>([
  ['a missing path', {}, ['nope'], 'nope does not exist'],
  ['no file', { 'docs/a.md': '' }, ['docs'], 'no file to check'],
  ['only ignored files', { '.gitignore': 'a.html' }, ['a.html'], 'git ignores it'],
  ['no entry', { 'app.css': '' }, [], 'No stylesheet'],
  ['a missing entry', {}, ['--css', 'nope.css'], 'nope.css'],
  ['a folder for an entry', {}, ['--css', '.'], 'it is a folder'],
  ['a broken entry', { 'app.css': '@import "tailwindcss"; @plugin "nope";' }, [], 'nope'],
  ['a wrong option', { 'package.json': '{"csszyx":{"check":{"cs":1}}}' }, [], 'no option `cs`'],
  ['options that do not parse', { 'package.json': '{"csszyx":{' }, [], 'not valid JSON'],
])('exits with 2 and one reason on %s', async ([, files, args, reason]) => {
  const folder = project({ 'a.html': '<p class="flex">', 'b.html': '<p class="grid">', ...files });
  expect(await checkJson(folder, ...args)).toMatchObject({
    status: 2,
    failures: [{ message: expect.stringContaining(reason) }],
  });
});

test('names a file that it cannot read or write, and goes on', async () => {
  const page = '<p class="flex flex">';
  const folder = project({ 'b.html': page, 'c.html': page });
  writeFileSync(join(folder, 'a.html'), Buffer.from([0xff, 0xfe, 0x3c, 0, 0x70]));
  chmodSync(join(folder, 'b.html'), 0o444);
  expect(await checkJson(folder, '--fix')).toMatchObject({
    status: 2,
    failures: [{ file: 'a.html' }, { file: 'b.html' }],
    findings: [{ file: 'b.html' }],
    fixed: [{ file: 'c.html' }],
  });
  expect([read(folder, 'b.html'), read(folder, 'c.html')]).toEqual([page, '<p class="flex">']);
});

test("takes each package's options, and adds the flags", async () => {
  const check = { ignore: ['old'], validation: { allowedClasses: ['js-*'] } };
  const script = '<p className={`js-a hook w-[97px] bg-${tone}`} />';
  const folder = project({
    'web/package.json': JSON.stringify({ csszyx: { check: { ...check, css: '../app.css' } } }),
    'web/old/a.tsx': script,
    'web/a.tsx': script,
    'b.html': '<p class="js-a">',
  });
  expect(summary(await checkJson(folder))).toEqual([
    'b.html unknown-class js-a',
    'web/a.tsx unknown-class hook',
  ]);
  const flags = ['--allow', 'x,hook', '--theme-only', '--static-only'];
  expect(summary(await checkJson(join(folder, 'web'), ...flags))).toEqual([
    'a.tsx outside-theme w-[97px]',
    'a.tsx dynamic-class bg-${tone}',
  ]);
});

test('--fix keeps the CSS and every other byte, and --dry-run writes nothing', async () => {
  const text = (classes: string): Buffer =>
    Buffer.from(`\uFEFF// 😀\r\n<p className="${classes} itms-center" />;\r\n`, 'utf16le');
  const folder = project({});
  const path = join(folder, 'a.tsx');
  writeFileSync(path, text('flex flex p-2 flex'));
  expect((await runCli(folder, ['check', '--fix', '--dry-run'])).stdout).toContain(
    '+<p className="flex p-2 itms-center" />;',
  );
  expect(readFileSync(path)).toEqual(text('flex flex p-2 flex'));
  expect(summary(await checkJson(folder, '--fix'))).toEqual(['a.tsx unknown-class itms-center']);
  expect(readFileSync(path)).toEqual(text('flex p-2'));
});

test('--fix-nearest prints its table, and leaves nothing for a second run', async () => {
  const folder = project({
    'a.tsx': '<p className="items-center itms-center" />; <i sz={{ bg: "bleu-500" }} />',
  });
  const { status, stdout } = await runCli(folder, ['check', '--fix-nearest']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^\| File +\| Original +\| Reason +\| Replacement +\|$/m);
  expect(stdout).toMatch(/^\| a\.tsx:1 +\| `itms-center` +\| .+ \| `items-center` +\|$/m);
  expect(read(folder, 'a.tsx')).toBe(
    '<p className="items-center" />; <i sz={{ bg: "blue-500" }} />',
  );
  expect(await checkJson(folder, '--fix-nearest')).toMatchObject({ fixed: [], findings: [] });
});

test('--fix-nearest leaves a suggestion that needs review, and does not promise it', async () => {
  const page = '<p class="content">';
  const folder = project({ 'a.html': page });
  const { status, stdout } = await runCli(folder, ['check', '--fix-nearest']);
  expect([status, read(folder, 'a.html')]).toEqual([1, page]);
  expect(stdout).toContain('Did you mean `contents`?');
  expect(stdout).not.toContain('--fix-nearest');
});

test('fixes no file that it was not given', async () => {
  const look = 'export const tile = { bg: "bleu-500" };';
  const folder = project({
    'a.tsx': 'import { tile } from "./look"; <i sz={tile} />',
    'look.ts': look,
  });
  expect((await checkJson(folder, '--fix-nearest', 'a.tsx')).status).toBe(1);
  expect(read(folder, 'look.ts')).toBe(look);
});
