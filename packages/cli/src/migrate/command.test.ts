import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { describe, expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { read, runCli, snapshot } from '../../test/run-cli';
import type { Report } from './report';

const component = (attribute: string) => `export const A = () => <p ${attribute} />;\n`;
const PLAIN = component('className="p-4"');
const MIGRATED = component('sz={{ p: 4 }}');
const TAILWIND = `@import 'tailwindcss';\n`;
const APP = { 'package.json': '{}', 'src/app.css': TAILWIND, 'src/a.tsx': PLAIN };
const PAGE =
  '<!doctype html>\n<html>\n<head>\n</head>\n<body>\n<p class="p-4">a</p>\n</body>\n</html>\n';

const migrate = (folder: string, ...args: string[]) => runCli(folder, ['migrate', ...args]);
const reportOf = async (folder: string, ...args: string[]) =>
  JSON.parse((await migrate(folder, '--json', ...args)).stdout) as Report;

test('migrates, declares the types, logs, changes nothing a second time, and goes back', async () => {
  const folder = createFolder({ ...APP, 'tsconfig.json': '{}' });
  const report = await reportOf(folder);
  expect(report).toMatchObject({
    changed: ['src/a.tsx'],
    generated: ['src/csszyx-env.d.ts'],
    attributes: { found: 1, converted: 1 },
  });
  expect(read(folder, 'src/a.tsx')).toBe(MIGRATED);
  expect(read(folder, report.log ?? '')).toContain('src/a.tsx changed');
  expect(await reportOf(folder)).toMatchObject({ changed: [], generated: [] });
  await migrate(folder, '--reverse');
  expect(read(folder, 'src/a.tsx')).toBe(PLAIN);
});

test('the way back reads the users of an exported szv, also outside the given paths', async () => {
  const look = "import { szv } from 'csszyx';\nexport const look = szv({ base: { p: 1 } });\n";
  const user = (value: string) => `import { look } from '../src/look';\n<a sz={${value}} />;\n`;
  const folder = createFolder({
    ...APP,
    'node_modules/class-variance-authority/package.json': '{}',
    'src/look.ts': look,
    'app/user.tsx': user('{ ...look(), m: 1 }'),
  });
  expect((await reportOf(folder, '--reverse', 'src')).skipped).toMatchObject([
    { reason: 'variants-shared' },
  ]);
  expect(read(folder, 'src/look.ts')).toBe(look);
  writeFileSync(join(folder, 'app/user.tsx'), user('look()'));
  await migrate(folder, '--reverse', 'src');
  expect(read(folder, 'src/look.ts')).toContain("cva('p-1')");
});

test('a dry run prints a patch and writes nothing', async () => {
  const folder = createFolder(APP);
  const { stdout } = await migrate(folder, '--dry-run');
  expect(stdout).toContain(
    `--- a/src/a.tsx\n+++ b/src/a.tsx\n@@ -1,1 +1,1 @@\n-${PLAIN}+${MIGRATED}`,
  );
  expect(applyPatch(PLAIN, (await reportOf(folder, '--dry-run')).diff ?? '')).toBe(MIGRATED);
  expect(snapshot(folder)).toEqual(APP);
});

test('names the files that it cannot migrate, and goes on with the rest', async () => {
  const broken = `${PLAIN}const = 1;`;
  const folder = createFolder({ ...APP, 'src/0.tsx': broken, 'src/1.tsx': PLAIN });
  chmodSync(join(folder, 'src/1.tsx'), 0o444);
  const { status, stdout } = await migrate(folder);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /Changed 1 of 3 files: 1 of 2 class attributes[^]*src\/0\.tsx:2:\d+: .*\n.*src\/1\.tsx: It is read-only/,
  );
  expect(snapshot(join(folder, 'src'))).toMatchObject({
    '0.tsx': broken,
    '1.tsx': PLAIN,
    'a.tsx': MIGRATED,
  });
});

test.for([
  ['utf16le', '\uFEFF// é 😀\r\n'],
  ['utf8', '\uFEFF// 😀\r\n'],
  ['latin1', '// é\r\n'],
  ['utf8', '// a\r'],
] as const)('changes only the attribute of a file in %s', async ([encoding, head]) => {
  const folder = createFolder(APP);
  writeFileSync(join(folder, 'src/a.tsx'), head + PLAIN, encoding);
  await migrate(folder);
  expect(readFileSync(join(folder, 'src/a.tsx'))).toEqual(Buffer.from(head + MIGRATED, encoding));
});

test('shows a progress bar on a terminal only', async () => {
  expect((await runCli(createFolder(APP), ['migrate'], true)).stderr).toContain('0/1 files');
  expect((await migrate(createFolder(APP))).stderr).toBe('');
});

test("lays its edits out with the project's Prettier", async () => {
  const source = (attribute: string) => `import  a from 'a'\n${component(attribute)}`;
  const folder = createFolder(
    {
      ...APP,
      '.prettierrc': '{ "bracketSpacing": false }',
      'src/a.tsx': source('className="bg-black"'),
    },
    ['tailwindcss', 'prettier'],
  );
  await migrate(folder);
  expect(read(folder, 'src/a.tsx')).toBe(source('sz={{bg: "black"}}'));
});

test('offers --replace-merge where a merging helper stays', async () => {
  const source = `import { twMerge } from 'tailwind-merge';\nexport const A = ({ className }) => <p className={twMerge('p-4', className)} />;\n`;
  const folder = createFolder({ ...APP, 'src/a.tsx': source });
  expect((await migrate(folder, '--dry-run')).stdout).toMatch(/1 call .* --replace-merge/);
  await migrate(folder, '--replace-merge');
  expect(read(folder, 'src/a.tsx')).toContain('sz={[{ p: 4 }, className]}');
});

test.for([
  [{ 'vite.config.ts': '' }, 'The csszyx plugin is not set up'],
  [{ 'nuxt.config.js': '' }, 'csszyx has no plugin for Nuxt'],
  [{}, 'No bundler config was found'],
] as const)('warns of the set-up under %j', async ([files, warning]) => {
  expect((await migrate(createFolder({ ...APP, ...files }))).stdout).toContain(
    `WARNING: ${warning}`,
  );
});

test.for([
  [['scr'], 'scr does not exist'],
  [['--pattern', '*.vue'], 'No script or page matches'],
  [['--css', 'no.css'], '--css names no.css, which does not exist'],
  [['--css', 'src/a.tsx'], 'does not import Tailwind'],
  [['--resolve-todos', 'no.json'], 'no.json does not exist'],
  [['--audit', '--reverse'], 'cannot be used with'],
  [['--inject-runtime', 'npm'], 'local, cdn'],
  [['--cdn-url', '/a.js'], 'Add --inject-runtime cdn'],
] as const)('refuses %j', async ([args, message]) => {
  const folder = createFolder(APP);
  expect(await migrate(folder, ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(snapshot(folder)).toEqual(APP);
});

describe('Tailwind', () => {
  const FINE = component('className="text-fine"');
  const theme = (token: string) => `${TAILWIND}@theme { ${token}; }`;

  test("judges each file by its nearest entry, or by its monorepo's", async () => {
    const folder = createFolder({
      'package.json': '{ "workspaces": ["*"] }',
      'a/package.json': '{}',
      'a/app.css': theme('--text-fine: 9px'),
      'a/a.tsx': FINE,
      'b/app.css': theme('--color-fine: red'),
      'b/ui/package.json': '{}',
      'b/ui/b.tsx': FINE,
    });
    await migrate(folder);
    expect(read(folder, 'a/a.tsx')).toMatch(/\{ text: .fine. \}/);
    expect(read(folder, 'b/ui/b.tsx')).toMatch(/\{ color: .fine. \}/);
  });

  test('uses the stock theme, with a notice, where there is nothing', async () => {
    const folder = createFolder({ 'a.tsx': PLAIN }, []);
    expect((await migrate(folder)).stdout).toContain('the stock theme was used');
    expect(read(folder, 'a.tsx')).toBe(MIGRATED);
  });

  test('reads the theme, through an alias, before Tailwind is installed', async () => {
    const files = {
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/app.css': `${TAILWIND}@import '@/theme.css';`,
      'src/theme.css': '@theme { --color-fine: red; }',
      'src/a.tsx': FINE,
    };
    const folder = createFolder(files, []);
    expect((await migrate(folder)).stdout).toContain('Tailwind is not installed here');
    expect(read(folder, 'src/a.tsx')).toMatch(/\{ color: .fine. \}/);
  });

  test.for([
    [
      { 'src/app.css': `${TAILWIND}@import 'gone';` },
      "could not load src/app.css: Could not resolve 'gone'",
    ],
    [
      { 'node_modules/tailwindcss/package.json': '{ "version": "3.4.1" }' },
      'tailwindcss 3.4.1 is installed',
    ],
    [
      { 'package.json': '{ "devDependencies": { "tailwindcss": "^3.3.0" } }' },
      'asks for tailwindcss ^3.3.0',
    ],
    [{ 'src/app.css': '@tailwind base;\n@tailwind utilities;' }, 'old @tailwind directives'],
    [{ 'src/app.css': '', 'tailwind.config.js': '' }, 'it has tailwind.config.js'],
  ] as const)('stops at %j', async ([files, message]) => {
    const folder = createFolder({ ...APP, ...files }, []);
    expect(await migrate(folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(read(folder, 'src/a.tsx')).toBe(PLAIN);
  });
});

test('refuses to resolve by an empty todo file', async () => {
  const outcome = await migrate(
    createFolder({ ...APP, 'a.json': '' }),
    '--resolve-todos',
    'a.json',
  );
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('a.json is empty') });
});

test('audits, resolves and audits again', async () => {
  const source = component('className="p-4 card hook old __proto__"');
  const folder = createFolder({ ...APP, 'src/a.tsx': source });
  await migrate(folder, '--audit');
  expect(read(folder, 'src/a.tsx')).toBe(source);
  expect(Object.entries(JSON.parse(read(folder, '.csszyx-todo.json')))).toEqual(
    ['__proto__', 'card', 'hook', 'old'].map((name) => [name, 'sz:todo']),
  );

  const decisions =
    '{ "__proto__": null, "card": { "m": 2 }, "hook": "sz:keep", "old": "sz:remove" }';
  writeFileSync(join(folder, '.csszyx-todo.json'), decisions);
  const { unknownClasses } = await reportOf(folder, '--resolve-todos', '.csszyx-todo.json');
  expect(unknownClasses).toMatchObject([{ name: '__proto__', count: 1 }]);
  for (const text of ['className="hook __proto__"', 'sz={{ p: 4, m: 2 }}', '@sz-todo: __proto__']) {
    expect(read(folder, 'src/a.tsx')).toContain(text);
  }
  await migrate(folder, '--audit');
  expect(read(folder, '.csszyx-todo.json')).toBe(decisions);
});

test('takes Vue, Svelte and Astro files, there and back', async () => {
  const files = {
    'a.ASTRO': '<p class="p-4" />',
    'a.svelte': '<p class="p-4"></p>',
    'a.vue': '<template><p class="p-4" /></template>',
  };
  const folder = createFolder(files);
  expect((await reportOf(folder)).changed).toEqual(Object.keys(files));
  expect(read(folder, 'a.vue')).toBe('<template><p :sz="{ p: 4 }" /></template>');
  await migrate(folder, '--reverse');
  for (const [name, text] of Object.entries(files)) expect(read(folder, name)).toBe(text);
});

describe('HTML', () => {
  const SITE = { 'public/index.html': PAGE, 'public/docs/index.html': PAGE };
  const SCRIPT = {
    'node_modules/csszyx/package.json': '{}',
    'node_modules/csszyx/dist/browser.iife.js': '/* the script */',
  };

  test('says loudly that pages are hidden, and adds the script in a later run', async () => {
    const folder = createFolder({ ...SITE, ...SCRIPT });
    expect((await migrate(folder, 'public')).stdout).toMatch(
      /WARNING: No script was added to 2 HTML pages.* HIDDEN/,
    );
    expect(read(folder, 'public/index.html')).toMatch(/visibility: hidden[^]*<p sz="p: 4">/);

    expect((await reportOf(folder, 'public', '--inject-runtime', 'local')).warnings).toEqual([]);
    expect(read(folder, 'public/index.html')).toContain('<script src="csszyx-runtime.js">');
    expect(read(folder, 'public/docs/csszyx-runtime.js')).toBe('/* the script */');
  });

  test('takes --braces, --no-fouc and --local-path, and replaces no file', async () => {
    const folder = createFolder({ ...SITE, ...SCRIPT, 'public/js/sz.js': 'mine' });
    const { stdout } = await migrate(
      folder,
      'public',
      '--braces',
      '--no-fouc',
      '--inject-runtime=local',
      '--local-path=/js/sz.js',
    );
    expect(stdout).toContain('public/js/sz.js differs');
    expect(read(folder, 'public/js/sz.js')).toBe('mine');
    expect(read(folder, 'public/index.html')).toMatch(
      /<head>\n<\/head>[^]*sz="\{ p: 4 \}"[^]*src="\/js\/sz\.js"/,
    );
  });

  test('under a prefix, warns until the script tag names it, and the page builds', async () => {
    const site = { 'site/index.html': PAGE.replace('p-4', 'tw:p-4') };
    const css = { 'site/app.css': `@import 'tailwindcss' prefix(tw);` };
    const warningsOf = async (folder: string, ...args: string[]) =>
      (await reportOf(folder, 'site', ...args)).warnings;
    expect(await warningsOf(createFolder({ ...site, ...css }))).toContainEqual(
      expect.stringContaining('needs data-prefix="tw"'),
    );

    const folder = createFolder({ ...site, ...css, ...SCRIPT });
    expect(await warningsOf(folder, '--inject-runtime', 'local')).toEqual([]);
    expect(read(folder, 'site/index.html')).toMatch(/<p sz="p: 4">[^]*data-prefix="tw"/);
    expect((await runCli(folder, ['build', 'site', '--out', 'dist'])).status).toBe(0);
    expect(read(folder, 'dist/index.html')).toContain('<p class="tw:p-4">');
    expect(read(folder, 'dist/app.css')).toContain(String.raw`.tw\:p-4{`);
  });

  test('warns of the default CDN only', async () => {
    const warningsOf = async (...args: string[]) =>
      (await reportOf(createFolder(SITE), '--inject-runtime', 'cdn', ...args)).warnings;
    expect(await warningsOf()).toEqual([
      expect.stringMatching(/another project's code.*--inject-runtime local/),
    ]);
    expect(await warningsOf('--cdn-url', 'https://example.test/sz.js')).toEqual([]);
  });

  test.each([
    ['webpack.config.js', 'index.html', PAGE],
    ['next.config.js', 'index.html', PAGE],
    ['vite.config.ts', 'src/app.html', `${PAGE}%sveltekit.body%`],
  ])('beside %s, leaves %s unless its path is given', async (config, name, page) => {
    const folder = createFolder({ [config]: '', [name]: page });
    expect((await migrate(folder)).stdout).toContain(`Skipped ${name}: it is the bundler's`);
    expect(read(folder, name)).toBe(page);
    expect((await reportOf(folder, name)).changed).toEqual([name]);
  });

  test("adds nothing to Vite's page, which needs the plugin and no script", async () => {
    const folder = createFolder({ ...SCRIPT, 'vite.config.ts': '', 'index.html': PAGE });
    const { warnings, generated } = await reportOf(folder, '--inject-runtime', 'local');
    expect(read(folder, 'index.html')).toBe(PAGE.replace('class="p-4"', 'sz="p: 4"'));
    expect(generated).not.toContain('csszyx-runtime.js');
    expect(warnings).toEqual([expect.stringContaining('plugin is not set up')]);
  });

  test('leaves a page that loads Tailwind 3', async () => {
    const folder = createFolder({
      'a.html': `<script src="https://cdn.tailwindcss.com"></script>${PAGE}`,
    });
    expect(await reportOf(folder)).toMatchObject({ changed: [], failed: [{ file: 'a.html' }] });
  });
});
