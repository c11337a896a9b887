import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // So that `sideEffects: false` cannot hide a side effect.
    ignoreAnnotations: true,
  });
  return outputFiles[0]?.text ?? '';
}

test('the merger and its table take at most 4.7 KB gzipped', () => {
  const code = bundle(`export { createMerger } from '../../src/merge/merger';`);
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(4700);
});

test('importing the merger without using it costs nothing', () => {
  expect(bundle(`import '../../src/merge/merger';`)).toBe('');
});

test('a million different values do not grow the caches without bound', () => {
  // Only a process of its own measures a heap.
  const script = bundle(`
    import { createMerger } from '../../src/merge/merger';
    const merge = createMerger();
    let largest = 0;
    for (let value = 1; value <= 1e6; value++) {
      merge(['p-2 w-4', value % 2 ? 'w-[' + value + 'px]' : 'data-[id=' + value + ']:w-2']);
      if (value % 99_000) continue;
      gc();
      largest = Math.max(largest, process.memoryUsage().heapUsed);
    }
    console.log(String(largest));
  `);
  const heap = execFileSync(process.execPath, ['--expose-gc', '--input-type=module'], {
    input: script,
  });
  expect(Number(heap)).toBeGreaterThan(0);
  expect(Number(heap)).toBeLessThan(30e6);
});
