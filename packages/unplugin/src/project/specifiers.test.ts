import { expect, test } from 'vitest';
import { esImportsIn, importsIn } from './specifiers';

const TEXT = `@use 'a';
import b from "b"; import 'c'; import(\`d\`); require('e'); import(\`./\${f}\`); import 'node:g';`;

test('finds what a text imports by a fixed name', () => {
  expect(esImportsIn(TEXT)).toEqual(['b', 'c', 'd']);
  expect(importsIn(TEXT)).toEqual(['a', 'b', 'c', 'd', 'e']);
});
