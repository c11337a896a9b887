import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { createApp, type Files } from '../../../../scripts/testing/app';
import { run } from '../../../../scripts/testing/command';
import { install } from '../../../../scripts/testing/install';

/** No types of React or Node among them. */
const PACKAGES = [
  'csszyx',
  '@babel/core@7.29.21',
  '@preact/preset-vite@2.10.6',
  '@tailwindcss/vite',
  'htm@3.1.1',
  'lit@3.3.3',
  'preact',
  'solid-js',
  'tailwindcss',
  'typescript',
  'vite',
  'vite-plugin-solid@2.11.17',
];

/** Text that would end a string, an attribute or a tag in one host or another. */
export const AWKWARD_TEXT = "`${a}`&amp;<>{b}'";
export const AWKWARD_SZ = `{ before: { content: ${JSON.stringify(`"${AWKWARD_TEXT}"`)} }, '[&>b]': { p: 3 } }`;

export function installHosts(): Promise<string> {
  return install('pnpm', PACKAGES);
}

/** An app that starts at `src/main.tsx`. The framework's plugin stands before ours. */
export async function createHostApp(plugin: string, files: Files): Promise<string> {
  return createApp(await installHosts(), {
    'index.html': `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/src/app.css">
<div id="root"></div><script type="module" src="/src/main.tsx"></script>`,
    'src/app.css': `@import 'tailwindcss';`,
    'vite.config.js': `import tailwindcss from '@tailwindcss/vite';
import framework from '${plugin}';
import csszyx from 'csszyx/vite';
export default { plugins: [framework(), tailwindcss(), csszyx()] };`,
    ...files,
  });
}

export function tsconfig(jsxImportSource: string): string {
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [], jsx: 'preserve' };
  return JSON.stringify({ compilerOptions: { ...options, jsxImportSource }, include: ['src'] });
}

/** Rejects with TypeScript's errors. */
export function checkTypes(app: string): Promise<string> {
  return run(process.execPath, [join('..', 'node_modules/typescript/bin/tsc')], app);
}

/** The computed value for each `id property`, or `id property ::pseudo`. */
export function stylesOf(page: Page, queries: object): Promise<Record<string, string>> {
  return page.evaluate((keys) => {
    const entries = keys.map((key) => {
      const [id = '', property = '', pseudo] = key.split(' ');
      const element = document.getElementById(id);
      return [key, element ? getComputedStyle(element, pseudo).getPropertyValue(property) : 'gone'];
    });
    return Object.fromEntries(entries) as Record<string, string>;
  }, Object.keys(queries));
}
