import { install } from './install';

/** The one install of the tests of the ESLint plugin and the TypeScript plugin. */
export function installLintTools(): Promise<string> {
  return install('pnpm', [
    '@csszyx/eslint-plugin',
    '@csszyx/ts-plugin',
    'eslint',
    'svelte',
    'svelte-eslint-parser@1.13.0',
    'tailwindcss',
    'typescript',
    'typescript-eslint',
    'vue-eslint-parser@10.5.1',
  ]);
}
