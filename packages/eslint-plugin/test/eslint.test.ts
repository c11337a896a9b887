import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { beforeAll, expect, test } from 'vitest';
import { createApp, writeFiles, type Files } from '../../../scripts/testing/app';
import { run } from '../../../scripts/testing/command';
import { installLintTools } from '../../../scripts/testing/lint-install';
import type Plugin from '../src';

const CSS = `@import 'tailwindcss';\n@theme { --color-brand: #123456; }\n.tile { color: red; }\n`;
const JSX = {
  files: ['**/*.jsx'],
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
};

let installed: string;
let folder: string;
let plugin: typeof Plugin;
let load: NodeJS.Require;
let parsers: Linter.Config[];
beforeAll(async () => {
  installed = await installLintTools();
  folder = project();
  load = createRequire(join(installed, 'package.json'));
  plugin = load('@csszyx/eslint-plugin');
  parsers = [
    JSX,
    { files: ['**/*.tsx'], languageOptions: { parser: load('typescript-eslint').parser } },
    { files: ['**/*.vue'], languageOptions: { parser: load('vue-eslint-parser') } },
    { files: ['**/*.svelte'], languageOptions: { parser: load('svelte-eslint-parser') } },
  ];
});

function project(files: Files = {}): string {
  return createApp(installed, { 'app.css': CSS, ...files });
}

interface Setup {
  readonly name?: string;
  readonly cwd?: string;
  readonly config?: Linter.Config;
  readonly base?: keyof typeof plugin.configs;
  readonly fix?: boolean;
}

async function lint(source: string, setup: Setup = {}): Promise<ESLint.LintResult> {
  const { name = 'a.jsx', cwd = folder, config = {}, base = 'recommended', fix } = setup;
  const overrideConfig = [...parsers, plugin.configs[base], config];
  const eslint: ESLint = new (load('eslint').ESLint)({
    cwd,
    fix,
    overrideConfig,
    overrideConfigFile: true,
  });
  return (await eslint.lintText(source, { filePath: name }))[0];
}

/** Each as `rule code text`. */
async function findings(source: string, setup?: Setup): Promise<string[]> {
  const lines = source.replace(/^\uFEFF/, '').split(/\r?\n/);
  return (await lint(source, setup)).messages.map((found) => {
    const { ruleId, messageId, message, line, column, endColumn = column } = found;
    expect(message).toMatch(new RegExp(`^${messageId}: \\S`));
    const text = lines[line - 1].slice(column - 1, endColumn - 1);
    return `${ruleId?.replace('csszyx/', '')} ${messageId} ${text}`.trim();
  });
}

test('each rule reports its own findings, in TypeScript', async () => {
  const source = `const base: string = 'flx';
<p className={cn(base as string, 'group tile bg-brand')} />;
<p className="m-1 m-1" />;
<p className="block grid" />;
<p className="[display:flex] bg-[#123456]" />;
<p sz={{ paddin: 4, bg: 'brnd' }} />;`;
  expect(await findings(source, { name: 'a.tsx', base: 'with-tailwind' })).toEqual([
    'no-undefined-classes unknown-class flx',
    'no-duplicate-classes duplicate-class m-1',
    expect.stringMatching(/^no-conflicting-classes conflicting-class (block|grid)$/),
    'canonical-classes non-canonical-class [display:flex]',
    'canonical-classes non-canonical-class bg-[#123456]',
    'valid-sz unknown-key paddin',
    expect.stringMatching(/^valid-sz unknown-value .*brnd/),
  ]);
});

test.each([
  ['a.vue', `<template>\n<p class="flx" :class="{ blck: on }" :sz="{ paddin: 4 }" />\n</template>`],
  ['a.svelte', `<p class="flx {on ? 'blck' : ''}" sz={{ paddin: 4 }}></p>`],
])('reads %s', async (name, source) => {
  expect(await findings(source, { name })).toEqual([
    'no-undefined-classes unknown-class flx',
    'no-undefined-classes unknown-class blck',
    'valid-sz unknown-key paddin',
  ]);
});

test('fixes only what keeps the CSS, in a file with a byte-order mark, CRLF and an emoji', async () => {
  const file = (classes: string) => `\uFEFF// 😀\r\n<p title="😀" className="${classes}" />;\r\n`;
  const source = file('m-1 [display:flex] m-1 itms-center');
  expect(await findings(source)).toContain('no-undefined-classes unknown-class itms-center');
  const { output, messages } = await lint(source, { base: 'with-tailwind', fix: true });
  expect(output).toBe(file('m-1 flex itms-center'));

  const { range = [0, 0], text } = messages[0]?.suggestions?.[0]?.fix ?? {};
  const body = output?.slice(1) ?? '';
  expect(`\uFEFF${body.slice(0, range[0])}${text}${body.slice(range[1])}`).toBe(
    file('m-1 flex items-center'),
  );
});

test("checks a processor's block in the language of the block", async () => {
  const processor: Linter.Processor = {
    preprocess: (text) => [{ text: text.replace(/^```.*/gm, ''), filename: '0.jsx' }],
    postprocess: (lists) => lists.flat(),
  };
  const setup = { name: 'docs/a.md', config: { files: ['**/*.md'], processor } };
  expect(await findings('```jsx\n<p className="bg-brand flx" />\n```', setup)).toEqual([
    'no-undefined-classes unknown-class flx',
  ]);
});

test('takes options from the settings and from a rule, and refuses unknown ones', async () => {
  const cwd = project({ 'other/main.css': `@import 'tailwindcss';` });
  const source = `mine('bg-brand js-hook'); <p className={\`p-\${n}\`} />;`;
  const config: Linter.Config = {
    settings: { csszyx: { css: 'other/main.css', calleeFunctions: ['mine'] } },
    rules: { 'csszyx/no-undefined-classes': ['error', { ignoreClassPatterns: ['^js-'] }] },
  };
  const unknown = 'no-undefined-classes unknown-class bg-brand';
  expect(await findings(source, { cwd, config })).toEqual([unknown]);
  config.rules = { ...config.rules, 'csszyx/canonical-classes': 'off' };
  expect(await findings(source, { cwd, config, base: 'strict' })).toEqual([
    unknown,
    expect.stringMatching(/^no-undefined-classes dynamic-class p-/),
  ]);

  await expect(
    lint(source, { config: { rules: { 'csszyx/valid-sz': ['error', { cssPth: 'a' }] } } }),
  ).rejects.toThrow(/cssPth/);
  const { messages } = await lint(source, { config: { settings: { csszyx: { cssPth: 'a' } } } });
  expect(messages.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^invalid-option: .*`cssPth`.*`cssPath`/),
  ]);
});

test('a broken stylesheet is one error, until it is corrected', async () => {
  const cwd = project({ 'app.css': `${CSS}@import './gone.css';` });
  const source = '<p className="flex" />';
  expect((await lint(source, { cwd, base: 'strict' })).messages).toMatchObject([
    { severity: 2, message: expect.stringMatching(/^broken-entry: app\.css.*gone\.css/) },
  ]);
  writeFiles(cwd, { 'gone.css': '' });
  expect(await findings(source, { cwd })).toEqual([]);
});

test('a config that exits is an error in each file, without a start for each', async () => {
  const cwd = project({
    'app.css': `${CSS}@plugin './plugin.cjs';`,
    'plugin.cjs': `require('node:fs').appendFileSync(__dirname + '/starts', '.'); process.exit(3);`,
  });
  const source = '<p className="flex" />';
  for (const name of ['a.jsx', 'b.jsx', 'c.jsx', 'd.jsx']) {
    expect((await lint(source, { cwd, name })).messages).toMatchObject([
      { message: expect.stringMatching(/^checker-stopped: The process .* exited with code 3/) },
    ]);
  }
  expect(readFileSync(join(cwd, 'starts'), 'utf8')).toBe('..');
  writeFiles(cwd, { 'plugin.cjs': 'module.exports = () => {};' });
  expect(await findings(source, { cwd })).toEqual([]);
});

test('`eslint --cache` checks again only after a change to what the stylesheet loads', async () => {
  const pluginWith = (name: string) => `console.log('noise');
require('node:fs').appendFileSync(__dirname + '/loads', '.');
module.exports = ({ addUtilities }) => addUtilities({ '.${name}': { color: 'red' } });`;
  const cwd = project({
    'app.css': `${CSS}@plugin './plugin.cjs';`,
    'plugin.cjs': pluginWith('fancy'),
    'a.jsx': '<p className="fancy" />;',
    'eslint.config.js': `import csszyx from '@csszyx/eslint-plugin';
export default [${JSON.stringify(JSX)}, csszyx.configs.recommended];`,
  });
  const args = ['../node_modules/eslint/bin/eslint.js', '--cache', '--format=json', 'a.jsx'];
  const eslint = () => run(process.execPath, args, cwd);
  const loads = () => readFileSync(join(cwd, 'loads'), 'utf8');

  expect(JSON.parse(await eslint())).toMatchObject([{ messages: [] }]);
  const before = loads();
  await eslint();
  expect(loads()).toBe(before);
  writeFiles(cwd, { 'plugin.cjs': pluginWith('other') });
  await expect(eslint()).rejects.toThrow('unknown-class');
});

test("works under another of ESLint's languages, and leaves data and prose alone", async () => {
  const start = { line: 1, column: 1 };
  const ast = { type: 'Root' };
  // The least that ESLint asks of a language.
  const text = {
    fileType: 'text',
    lineStart: 1,
    columnStart: 1,
    nodeTypeKey: 'type',
    validateLanguageOptions() {},
    parse: () => ({ ok: true, ast }),
    createSourceCode: ({ body }: { body: string }) => ({
      ast,
      text: body,
      getLoc: () => ({ start, end: start }),
      getRange: () => [0, body.length],
      traverse: () => [{ kind: 1, phase: 1, target: ast, args: [ast] }],
    }),
  };
  const plugins = { plain: { languages: { text } } } as unknown as Linter.Config['plugins'];
  const config = { files: ['**/*.{css,json,md}'], plugins, language: 'plain/text' };
  expect(await findings('p {\r\n  @apply flx;\r\n}', { name: 'b.css', config })).toEqual([
    'no-undefined-classes unknown-class flx',
  ]);
  expect(await findings('{ "className": "a", "b": 1 }', { name: 'a.json', config })).toEqual([]);
  expect(await findings('# On `className="flx"`', { name: 'a.md', config })).toEqual([]);
});
