import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const MB = 1024 * 1024;

// A process of its own, since measuring the heap needs `--expose-gc`.
const SERVER = `
  import { _szMerge, szv } from './index';
  import { __szLayers } from './internal';

  const box = szv({ base: { p: 1 }, variants: { size: { sm: { p: 2 } } } });
  const heaps = [];
  for (let id = 1; id <= 1e6; id++) {
    if (id % 20 === 0) __szLayers(box({ size: 'size-' + id }));
    else if (id % 20 === 2) __szLayers(box(), 'item-' + id);
    else if (id % 20 === 1) _szMerge('p-1', { w: id + 'px' });
    else __szLayers('p-1', 'item-' + id);
    if (id % 1e5 === 0) {
      gc();
      heaps.push(process.memoryUsage().heapUsed);
    }
  }
  console.log(Math.max(...heaps));`;

test('a million different values do not grow the heap', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: SERVER, resolveDir: fileURLToPath(new URL('../src', import.meta.url)) },
    bundle: true,
    write: false,
  });
  const peak = execFileSync(process.execPath, ['--expose-gc'], { input: outputFiles[0]?.text });
  expect(Number(peak)).toBeLessThan(24 * MB);
});
