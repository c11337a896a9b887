import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../../../scripts/testing/command';
import { install } from '../../../../scripts/testing/install';

/** One strict pnpm install for every bundler, with `csszyx` as our only package. */
export function installBundlers(): Promise<string> {
  return install('pnpm', [
    'csszyx',
    '@babel/core@^7.29.0',
    '@babel/plugin-transform-modules-commonjs@^7.29.0',
    '@babel/preset-react@^7.29.0',
    '@babel/preset-typescript@^7.29.0',
    '@rollup/plugin-alias@6.1.0',
    '@rollup/plugin-commonjs@29.1.2',
    '@rollup/plugin-node-resolve@16.1.0',
    '@rspack/core@2.3.7',
    '@tailwindcss/postcss',
    '@tailwindcss/turbopack@4.3.5',
    '@types/node',
    '@types/react',
    'css-loader@7.1.5',
    'esbuild',
    'esbuild-loader@4.5.0',
    'jest@30.5.2',
    'mini-css-extract-plugin@2.10.2',
    'next@16.5.2',
    'postcss@^8.5.0',
    'postcss-loader@8.2.2',
    'react',
    'react-dom',
    'rollup',
    'rollup-plugin-esbuild@6.2.1',
    'rollup-plugin-postcss@4.0.2',
    'tailwindcss',
    'typescript',
    'vite',
    'vitest',
    'webpack',
  ]);
}

/** Runs the `build.js` of an app, and gives what it printed. */
export function build(app: string): Promise<string> {
  return run(process.execPath, ['build.js'], app);
}

/** What a command printed as it failed. */
export async function failureOf(command: Promise<unknown>): Promise<string> {
  const error = await command.then(
    () => undefined,
    (reason: unknown) => reason,
  );
  if (!(error instanceof Error)) throw new Error('The command passed.');
  return error.message;
}

/** The text of each file in a folder, by name. */
export function filesIn(folder: string): Record<string, string> {
  const files = readdirSync(folder, { withFileTypes: true }).filter((file) => file.isFile());
  return Object.fromEntries(
    files.map(({ name }) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
}
