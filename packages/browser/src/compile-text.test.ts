import { classesOf } from '@csszyx/core';
import fc from 'fast-check';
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

test('cuts a text into entries only where the parser would', () => {
  const compile = createCompiler('');
  const piece = fc.constantFrom(
    ...['p: 1', 'p: 2', ' m: 3 ', '2: { m: 1 }', 'md: { p: 1, m: 2 }', "'': { p: 4 }", "w: 'a,b'"],
    ...['md: {', '{', '}', "w: '", "'", "h: '}'", '//', '/*', '*/', '\n', ''],
  );
  const part = fc.tuple(piece, fc.constantFrom(',', ',', ',', '')).map((pair) => pair.join(''));
  const outcome = (work: () => string[]): unknown => {
    try {
      return work();
    } catch (error) {
      return (error as Error).message;
    }
  };
  fc.assert(
    fc.property(fc.string({ unit: part, maxLength: 4 }), fc.boolean(), (list, isBraced) => {
      const text = isBraced ? `{${list}}` : list;
      expect(outcome(() => compile(text))).toEqual(outcome(() => classesOf(parseSz(text))));
    }),
    { seed: 1, numRuns: 5000 },
  );
});
