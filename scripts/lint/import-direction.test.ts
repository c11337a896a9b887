import { join } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../build/workspace';

// The project's own config, less the rules that would need a TypeScript program.
const eslint = new ESLint({
  cwd: ROOT,
  overrideConfig: tseslint.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === 'workspace/import-direction',
});

async function refusals(file: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(ROOT, 'packages', file) });
  return messages.map(({ messageId, message }) => messageId ?? message);
}

test.for([
  ['core', `import '@csszyx/runtime';`, 'upward'],
  ['compiler', `import type { A } from '@csszyx/tailwind/bridge';`, 'upward'],
  ['checker', `export * from '@csszyx/migrate';`, 'upward'],
  ['native', `await import('@csszyx/unplugin');`, 'upward'],
  ['cli', `type A = import('csszyx/vite').Options;`, 'upward'],
  ['runtime', `export { a } from '../../core/src/limits';`, 'leaves'],
  ['cli', `import '../../../scripts/build/workspace';`, 'leaves'],
  ['core', `import 'path';`, 'node'],
  ['compiler', `require('node:fs');`, 'node'],
  ['runtime', `import 'clsx';`, 'thirdParty'],
  ['checker', `import '@tailwindcss/node';`, 'unstable'],
  ['dynamic', `tailwind.__unstable__loadDesignSystem('');`, 'unstable'],
  ['new', `import './a';`, 'unlisted'],
])('%s may not say %s', async ([name, code, refusal]) => {
  expect(await refusals(`${name}/src/a.ts`, code)).toEqual([refusal]);
});

test.for([
  ['runtime/src/a/b.ts', `import '@csszyx/core/merge/trie'; import '../c';`],
  ['compiler/src/a.ts', `import 'node:crypto'; import 'oxc-parser';`],
  ['dynamic/src/a.ts', `import type { A } from 'node:async_hooks';`],
  ['tailwind/src/a.ts', `import { __unstable__loadDesignSystem } from '@tailwindcss/node';`],
  ['core/src/a.test.ts', `import 'node:fs';`],
])('%s may say %s', async ([file, code]) => {
  expect(await refusals(file, code)).toEqual([]);
});
