import { classesOf } from '@csszyx/core';
import { expect, test } from 'vitest';
import { createCompiler } from './compile-text';
import { parseSz } from './parse-sz';

test('gives the classes of the whole object, whatever it has compiled before', () => {
  const compile = createCompiler('tw:');
  const texts = [
    "p: 4, hover: { bg: 'black' }",
    'p: 4, m: 2, p: 8',
    'm: 2, hover: { p: 4 }',
    "touchPanX: true, touch: 'none'",
    "touch: 'none', touchPanX: true",
    'bg: { op: 5 }',
    'bg: { color: undefined, op: 5 }',
    "p: 1, 2: { m: 1 }, '__proto__': { p: 1 }, constructor: 1",
  ];
  for (const text of [...texts, ...texts]) {
    expect(compile(text), text).toEqual(classesOf(parseSz(text), 'tw:'));
  }
});
