import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createChecker } from '@csszyx/checker';
import type { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { createApp } from '../../../scripts/testing/app';
import { run } from '../../../scripts/testing/command';
import { install } from '../../../scripts/testing/install';
import { startTsserver } from '../../../scripts/testing/tsserver';
import { startSession } from '../../mcp-server/test/session';

const SOURCE = [
  '// 😀',
  `const shared = 'flx tile';`,
  'export const card = (on) => (',
  `  <div title="😀" className={cn(shared, on && 'hovr:p-2')}>`,
  '    <p className="m-1 bg-brand m-1 block grid" />',
  `    <p sz={{ paddin: 4, bg: 'brnd', color: 'center' }} />`,
  '  </div>',
  ');',
].join('\r\n');

const FILES = {
  'app.css': `@import 'tailwindcss';\n@theme { --color-brand: #123456; }\n.tile { color: red; }`,
  'a.jsx': SOURCE,
  'jsconfig.json': JSON.stringify({
    compilerOptions: { lib: ['es5'], types: [], plugins: [{ name: 'csszyx/ts-plugin' }] },
  }),
  'eslint.config.cjs': `module.exports = [
    { files: ['*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    require('csszyx/eslint').configs.recommended,
  ];`,
};

interface Found {
  readonly code?: string;
  readonly line: number;
  readonly column: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

const starts = (all: readonly Found[]) => all.map((at) => `${at.code} ${at.line}:${at.column}`);
const ranges = (all: readonly Found[]) =>
  all.map((at) => `${at.code} ${at.line}:${at.column}-${at.endLine}:${at.endColumn}`);

test('the engine and its four fronts give the same codes at the same places', async () => {
  const installed = await install('pnpm', [
    'csszyx',
    '@csszyx/mcp-server',
    'eslint',
    'tailwindcss',
    'typescript',
  ]);
  const app = createApp(installed, FILES);
  const filename = join(app, 'a.jsx');

  const result = await createChecker({ cwd: app }).check({ filename, source: SOURCE });
  const engine = (result.kind === 'checked' ? result.findings : []).map((finding) => ({
    ...finding,
    endLine: finding.line,
    endColumn: finding.column + finding.end - finding.start,
  }));
  expect(engine.map(({ code }) => code)).toEqual([
    'unknown-class',
    'unknown-variant',
    'duplicate-class',
    'conflicting-class',
    'unknown-key',
    'unknown-value',
    'misplaced-value',
  ]);

  const { ESLint: Linter } = createRequire(filename)('eslint') as { ESLint: typeof ESLint };
  const [{ messages }] = await new Linter({ cwd: app }).lintFiles('a.jsx');
  expect(ranges(messages.map((at) => ({ ...at, code: at.messageId })))).toEqual(ranges(engine));

  const tsserver = startTsserver(app);
  await tsserver.open(filename, SOURCE);
  const inEditor = (await tsserver.diagnostics(filename)).map(({ text, start, end }) => ({
    code: text.split(':')[0],
    ...{ line: start.line, column: start.offset, endLine: end.line, endColumn: end.offset },
  }));
  await tsserver.close();
  expect(ranges(inEditor)).toEqual(ranges(engine));

  // It exits with 1, and the error holds what it printed.
  const command = run(join(installed, 'node_modules/.bin/csszyx'), ['check', '--json'], app);
  const printed = await command.catch((error: Error) => error.message);
  const report = JSON.parse(printed.slice(printed.indexOf('{\n'))) as { findings: Found[] };
  expect(ranges(report.findings)).toEqual(ranges(engine));

  // It gives no ends, and puts errors first.
  const session = await startSession(installed, app);
  const { findings } = await session.call('csszyx_validate', { code: SOURCE, filename });
  await session.client.close();
  expect(starts(findings as Found[]).sort()).toEqual(starts(engine).sort());
});
