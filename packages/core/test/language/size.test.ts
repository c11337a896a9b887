import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(contents: string, minify: boolean): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    minify,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

test('classesOf is at most 4 KB, minified and gzipped', async () => {
  const code = await bundle(`export { classesOf } from '../../src/index';`, true);
  const { length } = gzipSync(code, { level: 9 });
  console.info(`classesOf: ${length} bytes`);
  expect(length).toBeLessThanOrEqual(4096);
});

test('the language shakes out of a bundle even after it has been joined into one file', async () => {
  const modules = [
    'vocabulary/vocabulary',
    'vocabulary/variants',
    'transform/transform',
    'transform/classes-of',
    'inverse/classes-to-sz',
  ];
  const joined = await bundle(
    modules.map((name) => `export * from '../../src/${name}';`).join(''),
    false,
  );
  const keeping = (names: string): Promise<string> =>
    bundle(joined.replace(/export \{[^}]*\};\s*$/, `export { ${names} };`), true);

  expect(await keeping('VOCABULARY')).toContain('dataTypes');
  expect(await keeping('classesOf')).not.toContain('dataTypes');
  expect(await keeping('')).not.toMatch(/[(["]/);
});
