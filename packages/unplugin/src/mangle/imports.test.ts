import { expect, test } from 'vitest';
import { readPackageScript } from './imports';

test("reads a package's strings and imports, and not its names or comments", () => {
  const code = `import z from 'a'; /* import 'b' */ z.add('p-1');`;
  expect(readPackageScript('index.js', code)).toEqual({ text: `'a'\n'p-1'`, imports: ['a'] });
});
