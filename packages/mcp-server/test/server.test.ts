import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createApp, writeFiles } from '../../../scripts/testing/app';
import { install } from '../../../scripts/testing/install';
import { createFolder, createTailwind3Folder } from '../../tailwind/test/folder';
import { commandIn, startSession, type Session } from './session';

const MANUAL = readFileSync(join(import.meta.dirname, '../../../docs/mcp.md'), 'utf8');

const APP = {
  'src/app.css': `@import 'tailwindcss' source('.');
    @plugin './plugin.js';
    @custom-variant dark (&:where(.dark, .dark *));
    @theme { --color-forest-300: #383; --color-accent: #f60; --text-fine: 9px; }
    .card { color: red }`,
  'src/plugin.js': `export default ({ addUtilities }) => addUtilities({ '.glow': { filter: 'blur(1px)' } });`,
  'src/look.ts': `export const tile = { bg: 'forest-301' };`,
};

const NOISY_CONFIG = `
  import { writeSync } from 'node:fs';
  import typography from '@tailwindcss/typography';
  console.log('by console');
  writeSync(1, 'by descriptor, with no line end');
  export default {
    content: ['./src/**/*.tsx'] as string[],
    prefix: 'tw-',
    darkMode: 'class',
    corePlugins: { float: false },
    theme: { extend: { colors: { forest: { DEFAULT: '#020', 300: '#383' } } } },
    plugins: [typography],
  };`;

const CALL = `${JSON.stringify({
  jsonrpc: '2.0',
  id: 1,
  method: 'tools/call',
  params: { name: 'validate_class_string', arguments: { class_string: 'flex' } },
})}\n`;

let installed: string;
let app: string;
let session: Session;

beforeAll(async () => {
  installed = await install('pnpm', ['@csszyx/mcp-server']);
  app = createApp(installed, APP);
  session = await startSession(installed, app);
});

afterAll(async () => {
  await session.client.close();
  expect(session.protocolErrors).toEqual([]);
  const files = readdirSync(app, { recursive: true });
  expect(files.sort()).toEqual(['package.json', 'src', ...Object.keys(APP)].sort());
  for (const [name, text] of Object.entries(APP))
    expect(readFileSync(join(app, name), 'utf8')).toBe(text);
});

test('the tools are those of the manual, and only read', async () => {
  const { tools } = await session.client.listTools();
  const documented = MANUAL.match(/(?<=^\| `)[a-z]+_[a-z_]+(?=` +\|.*\|.*\|)/gm);
  expect(tools.map(({ name }) => name)).toEqual(
    documented?.filter((name) => name !== 'config_path'),
  );
  expect(tools.every(({ annotations }) => annotations?.readOnlyHint)).toBe(true);
  expect(tools[2]?.inputSchema.required).toEqual(['class_string']);
});

test("the manual's example is what the server gives", async () => {
  const [, class_string, json = ''] = /For `(.+?)`.*\n+```json([^]+?)```/.exec(MANUAL) ?? [];
  expect(await session.call('validate_class_string', { class_string })).toEqual(JSON.parse(json));
});

describe('in a Tailwind 4 project', () => {
  test('the summary has what the project adds, however the project is named', async () => {
    const summary = await session.call('get_config_summary', {});
    expect(summary).toMatchObject({
      config_path: join(app, 'src/app.css'),
      prefix: '',
      dark_mode: 'class',
      content: ['.'],
      plugins: ['./plugin.js'],
      screens: { md: '48rem' },
      own_tokens: { fontSize: { fine: '9px' } },
    });
    expect(summary.colors).toEqual({ forest: { 300: '#383' }, accent: '#f60' });
    for (const config_path of ['src/app.css', join(app, 'src/app.css'), 'src']) {
      expect(await session.call('get_config_summary', { config_path })).toEqual(summary);
    }
  });

  test('tokens are listed by type', async () => {
    const tokensOf = async (token_type: string, filter?: string): Promise<unknown> =>
      (await session.call('resolve_theme_tokens', { token_type, filter })).tokens;
    expect(await tokensOf('colors', 'forest')).toEqual({ 'forest-300': '#383' });
    expect(await tokensOf('spacing')).toEqual({ DEFAULT: '0.25rem' });
    expect(await tokensOf('--text-*')).toMatchObject({ fine: '9px', sm: '0.875rem' });
    expect(await tokensOf('radius')).toEqual(await tokensOf('borderRadius'));
    expect(await tokensOf('fonts')).toHaveProperty('mono');
    expect(await session.refusal('resolve_theme_tokens', { token_type: 'constructor' })).toContain(
      'colors',
    );
  });

  test("a plugin's classes, plain ones and markers are judged for real", async () => {
    const class_string = 'hover:glow glo card md:card group bg-forest-300 hovr:flex flex grid';
    expect(await session.call('validate_class_string', { class_string })).toMatchObject({
      valid_classes: ['hover:glow', 'card', 'group', 'bg-forest-300', 'flex', 'grid'],
      invalid_classes: ['glo', 'md:card', 'hovr:flex'],
      possibly_valid_classes: [],
      warnings: [expect.stringMatching(/`flex`.*`grid`/)],
      findings: [
        { code: 'unknown-class', suggestions: expect.arrayContaining(['glow']) as unknown },
        { code: 'unknown-class' },
        { code: 'unknown-variant' },
        { code: 'conflicting-class' },
      ],
    });
    const strict = { class_string: 'p-4 text-[#123]', theme_only: true };
    expect((await session.call('validate_class_string', strict)).invalid_classes).toEqual([
      'text-[#123]',
    ]);
  });

  test('the stylesheet picks the winner of a conflict', async () => {
    const class_string = 'p-8 p-2 md:p-1 bg-cover bg-top bg-black nope';
    expect(await session.call('detect_css_conflicts', { class_string })).toMatchObject({
      has_conflicts: true,
      conflicts: [{ classes: ['p-2', 'p-8'], property: 'padding', winner: 'p-8' }],
      invalid_classes: ['nope'],
    });
    const calm = await session.call('detect_css_conflicts', { class_string: '' });
    expect(calm).toEqual({ has_conflicts: false, conflicts: [], invalid_classes: [] });
  });

  test('sz expands from JSON or from source, and comes back from its classes', async () => {
    const sz = { p: 4, hover: { bg: 'forest-300' } };
    const expanded = await session.call('csszyx_expand', { sz });
    expect(expanded).toMatchObject({
      class_string: 'p-4 hover:bg-forest-300',
      is_static: true,
      findings: [],
    });
    expect(expanded.css).toContain('background-color: var(--color-forest-300)');
    const reversed = await session.call('csszyx_reverse', {
      class_string: 'p-4 card hover:bg-forest-300',
    });
    expect(reversed).toEqual({
      sz,
      source: "{ p: 4, hover: { bg: 'forest-300' } }",
      other_classes: ['card'],
      findings: [],
    });
    expect(await session.call('csszyx_expand', { sz: reversed.source })).toEqual(expanded);
    expect(await session.call('csszyx_expand', { sz: '[{ p: 1 }, { p: 2 }]' })).toMatchObject({
      class_string: 'p-2',
    });
    expect(await session.call('csszyx_expand', { sz: 'p: on ? 1 : 2' })).toMatchObject({
      class_string: 'p-1 p-2',
      is_static: false,
    });
  });

  test('sz values and code are validated', async () => {
    expect(await session.call('csszyx_validate', { sz: { paddin: 4 } })).toMatchObject({
      valid: false,
      findings: [{ code: 'unknown-key', original: 'paddin' }],
    });
    const vue = { code: '<template>\n<p class="flx" /></template>', filename: 'src/new.vue' };
    expect(await session.call('csszyx_validate', vue)).toMatchObject({
      findings: [{ code: 'unknown-class', line: 2, column: 11 }],
    });
    const code = `import { tile } from './look';\n<p sz={tile} />`;
    expect(await session.call('csszyx_validate', { code, filename: 'src/new.tsx' })).toMatchObject({
      findings: [{ code: 'unknown-value', file: join(app, 'src/look.ts') }],
    });
    expect(await session.call('csszyx_validate', { code: '<p className="flex" />' })).toEqual({
      valid: true,
      findings: [],
    });
  });

  test('code that cannot be read is never called valid', async () => {
    expect(await session.call('csszyx_validate', { code: '<p className="flex"' })).toMatchObject({
      valid: false,
      note: expect.stringContaining('filename') as unknown,
      findings: [{ code: 'syntax-error' }],
    });
    expect(await session.refusal('csszyx_validate', { code: 'flx', filename: 'a.rb' })).toContain(
      'filename',
    );
    for (const code of ['bg-red-650', 'flex grd', `'flx'`, '({ pading: 4 })', '']) {
      expect(await session.refusal('csszyx_validate', { code })).toMatch(/^Nothing was checked/);
    }
    expect(await session.refusal('csszyx_validate', {})).toBe('Give one of `sz` and `code`.');
  });

  test('no help names an option of the checker', async () => {
    const { findings } = await session.call('validate_class_string', { class_string: 'qqqqqqq' });
    expect(findings).toMatchObject([
      { help: 'Add its value to the theme, declare it with `@utility`, or remove it.' },
    ]);
  });

  test('a snippet is migrated', async () => {
    const jsx = await session.call('csszyx_migrate', { code: '<p className="p-4 text-fine" />' });
    expect(jsx).toMatchObject({
      code: expect.stringMatching(/^<p sz={{ p: 4, text: .fine. }} \/>$/) as unknown,
      changed: true,
    });
    const html = await session.call('csszyx_migrate', {
      code: '<p class="p-4">',
      filename: 'a.html',
    });
    expect(html.code).toBe('<p sz="p: 4">');
    expect(await session.refusal('csszyx_migrate', { code: '<p className="p-4"' })).toContain(
      'does not parse at 1:',
    );
  });
});

test("a Tailwind 3 config is judged by the project's Tailwind, whatever it prints", async () => {
  const root = createTailwind3Folder({
    'package.json': '{}',
    'tailwind.config.ts': NOISY_CONFIG,
    'src/app.css':
      '@tailwind components; @tailwind utilities; @layer components { .btn { top: 0 } }',
  });
  const config_path = relative(app, join(root, 'tailwind.config.ts'));
  expect(await session.call('get_config_summary', { config_path })).toMatchObject({
    tailwind_version: expect.stringMatching(/^3\.4/) as unknown,
    prefix: 'tw-',
    example_class: 'hover:tw-flex',
    dark_mode: 'class',
    content: ['./src/**/*.tsx'],
    plugins: ['@tailwindcss/typography'],
    colors: { forest: { DEFAULT: '#020', 300: '#383' } },
  });
  const class_string =
    'tw-bg-forest-300 p-6 tw-prose md:btn -tw-mt-4 tw-group tw-float-left tw-flex tw-grid';
  expect(await session.call('validate_class_string', { class_string, config_path })).toMatchObject({
    invalid_classes: ['p-6', 'tw-float-left'],
    warnings: [expect.stringMatching(/`tw-flex`.*`tw-grid`/)],
    findings: [{ suggestions: expect.arrayContaining(['tw-p-6']) as unknown }, {}, {}],
  });
  expect(await session.refusal('csszyx_expand', { sz: { p: 1 }, config_path })).toContain(
    'sz needs Tailwind 4',
  );
  expect(session.stderr()).toContain('by console\nby descriptor');

  const input = { class_string: 'p-6', config_path };
  writeFiles(root, { 'tailwind.config.ts': 'process.exit(1)' });
  expect(await session.refusal('validate_class_string', input)).toMatch(
    /^broken-entry: .*process\.exit\(1\)/,
  );
  writeFiles(root, { 'tailwind.config.ts': 'process.kill(process.pid, "SIGKILL")' });
  expect(await session.refusal('validate_class_string', input)).toMatch(
    /^checker-stopped: .*SIGKILL/,
  );
  writeFiles(root, { 'tailwind.config.ts': 'export default { content: [] }' });
  expect((await session.call('validate_class_string', input)).valid_classes).toEqual(['p-6']);
});

test('a broken stylesheet is one error, until it is repaired', async () => {
  const root = createFolder({ 'app.css': `@import 'tailwindcss'; @import './theme.css';` });
  const input = { class_string: 'bg-zest', config_path: join(root, 'app.css') };
  expect(await session.refusal('validate_class_string', input)).toMatch(
    /^broken-entry: .*app\.css.*'\.\/theme\.css'/,
  );
  writeFiles(root, { 'theme.css': '@theme { --color-zest: red; }' });
  expect((await session.call('validate_class_string', input)).valid_classes).toEqual(['bg-zest']);

  const empty = { class_string: 'flex', config_path: createFolder({ 'package.json': '{}' }) };
  expect(await session.refusal('validate_class_string', empty)).toMatch(
    /^missing-entry: .*config_path/,
  );
  expect(await session.refusal('get_config_summary', { config_path: 'gone.css' })).toContain(
    'does not exist',
  );
  expect(await session.refusal('get_config_summary', { configPath: 'src/app.css' })).toContain(
    'configPath',
  );
});

test('nothing that a call gives is run', async () => {
  const root = createFolder({});
  const trace = join(root, 'ran');
  const write = `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(trace)}, '')`;
  const script = join(root, 'deploy.js');
  writeFiles(root, { 'deploy.js': write });
  await session.call('csszyx_expand', { sz: `{ p: ${write} }` });
  await session.call('csszyx_migrate', {
    code: `import '${script}'; ${write}; <p className="p-1" />`,
  });
  const css = `@import 'tailwindcss'; @plugin '${script}'; p { @apply flex }`;
  await session.call('csszyx_validate', { code: css, filename: 'src/app.css' });
  expect(await session.refusal('csszyx_expand', { sz: `{ p: 1 }} id={${write}` })).toContain(
    'not an sz value',
  );
  expect(await session.refusal('get_config_summary', { config_path: script })).toContain(
    'is no stylesheet or Tailwind config',
  );
  expect(existsSync(trace)).toBe(false);
});

test('long results are cut, and say so', async () => {
  const names = Array.from({ length: 400 }, (_, index) => `c${index}`);
  const result = await session.call('validate_class_string', { class_string: names.join(' ') });
  expect(result).toMatchObject({
    invalid_classes: names,
    findings: { length: 50 },
    findings_omitted: 350,
  });
  expect(
    await session.refusal('validate_class_string', { class_string: 'a'.repeat(100_001) }),
  ).toContain('100,000');

  const colors = names.map((name) => `--color-${name}: red;`).join('');
  const root = createFolder({
    'app.css': `@import 'tailwindcss'; @theme { --color-*: initial; ${colors} }`,
  });
  const input = { token_type: 'colors', config_path: join(root, 'app.css') };
  const first = await session.call('resolve_theme_tokens', input);
  const rest = await session.call('resolve_theme_tokens', { ...input, offset: first.next_offset });
  expect(Object.keys({ ...(first.tokens as object), ...(rest.tokens as object) })).toEqual(names);
  expect([first.next_offset, rest.next_offset]).toEqual([300, undefined]);
});

test('the command answers what it was sent and ends with its input', () => {
  const served = spawnSync(commandIn(installed), [app], { input: CALL, encoding: 'utf8' });
  expect([served.status, JSON.parse(served.stdout)]).toMatchObject([
    0,
    { id: 1, result: { structuredContent: { valid_classes: ['flex'] } } },
  ]);
  const refused = spawnSync(commandIn(installed), [join(app, 'gone')], { encoding: 'utf8' });
  expect(refused).toMatchObject({ status: 2, stdout: '' });
  expect(refused.stderr).toContain('is not a folder');
});

test('no process is left when the server is killed while a plugin hangs', async () => {
  const root = createFolder({
    'app.css': `@import 'tailwindcss'; @plugin './loop.cjs';`,
    'loop.cjs': `require('node:fs').writeSync(2, 'looping'); for (;;);`,
  });
  const server = spawn(commandIn(installed), [root]);
  server.stdin.write(CALL);
  expect(String(await once(server.stderr, 'data'))).toBe('looping');
  server.kill('SIGKILL');
  // Each process holds the same pipe, which closes with the last.
  expect(await once(server, 'close')).toEqual([null, 'SIGKILL']);
});
