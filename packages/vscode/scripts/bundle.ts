import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { ROOT } from '../../../scripts/build/workspace';

/** They hold native code, or find files beside them. All else is bundled. */
export const UNBUNDLED = ['oxc-parser', 'oxc-resolver', '@tailwindcss/node', '@tailwindcss/oxide'];

const COMMON: BuildOptions = {
  absWorkingDir: ROOT,
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  external: ['vscode', ...UNBUNDLED],
  logLevel: 'error',
  metafile: true,
};

/** The server and the TypeScript plugin share one worker. Returns the files that went in. */
export async function bundle(outdir: string): Promise<string[]> {
  const results = await Promise.all([
    build({
      ...COMMON,
      outdir,
      format: 'esm',
      // The worker's small threads then load nothing of the engine.
      splitting: true,
      entryPoints: {
        server: 'packages/vscode/src/server.ts',
        'checker-worker': 'packages/ts-plugin/src/checker-worker.ts',
      },
      banner: {
        js: `const require = (await import('node:module')).createRequire(import.meta.url);`,
      },
    }),
    build({
      ...COMMON,
      outdir,
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
      entryPoints: {
        extension: 'packages/vscode/src/extension.ts',
        'ts-plugin': 'packages/ts-plugin/src/index.ts',
      },
      define: { 'import.meta.url': '__fileUrl' },
      banner: {
        js: `'use strict';const __fileUrl = require('node:url').pathToFileURL(__filename).href;`,
      },
    }),
  ]);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  return inputs.map((input) => join(ROOT, input));
}
