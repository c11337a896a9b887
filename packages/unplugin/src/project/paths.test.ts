import { join, relative } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { relativePath, withSlashes } from './paths';

test('relativePath agrees with Node, whatever the spelling', () => {
  const steps = fc.array(fc.constantFrom('a', 'ab', '.', '..', '', '.b', 'c.ts'), { maxLength: 4 });
  const root = join(import.meta.dirname, 'a');
  fc.assert(
    fc.property(steps, steps, (from, to) => {
      const [folder, path] = [from, to].map((each) => [root, ...each].join('/'));
      expect(relativePath(folder, path)).toBe(withSlashes(relative(folder, path)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
