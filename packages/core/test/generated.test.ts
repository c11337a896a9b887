import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileOf, render } from '../../../scripts/generate/generator';
import { GENERATORS } from '../../../scripts/generate/generators';

test.each(GENERATORS)('$path is what `pnpm generate` writes', async (generator) => {
  const onDisk = readFileSync(fileOf(generator), 'utf8').replaceAll('\r\n', '\n');
  expect(onDisk).toBe(await render(generator));
});
