import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

test('all but the opt-in takes at most 1.2 KB gzipped', () => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export * from './index'; export * from './jsx-runtime';`,
      resolveDir: fileURLToPath(new URL('../src', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(gzipSync(outputFiles[0].text, { level: 9 }).length).toBeLessThanOrEqual(1200);
});
