import { join } from 'node:path';
import type { Options } from 'tsup';
import { ROOT } from './workspace';

/** Builds `dist/browser.iife.js`, the self-contained script for plain HTML. */
export function browserScript(): Options {
  const folder = join(ROOT, 'packages/browser');
  return {
    // tsup takes an entry for a glob, in which a backslash escapes.
    entry: { browser: join(folder, 'src/index.ts').replaceAll('\\', '/') },
    tsconfig: join(folder, 'tsconfig.json'),
    format: 'iife',
    outExtension: () => ({ js: '.iife.js' }),
    platform: 'browser',
    target: 'es2022',
    minify: true,
  };
}
