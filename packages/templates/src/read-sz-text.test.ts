import { expect, test } from 'vitest';
import { readSzText } from './read-sz-text';

test.each([
  ["p: 4, hover: { mt: -2, bg: 'black' }", { p: 4, hover: { mt: -2, bg: 'black' } }],
  [' { p: 4, } ', { p: 4 }],
  ['p: 4 // four', { p: 4 }],
  [String.raw`content: '\\2192'`, { content: String.raw`\2192` }],
  ['', {}],
])('reads %s', (text, sz) => {
  expect(readSzText(text)).toEqual({ kind: 'object', sz });
});

test('takes __proto__ for an ordinary key', () => {
  const read = readSzText('__proto__: { p: 1 }');
  expect(read.kind === 'object' && Object.keys(read.sz)).toEqual(['__proto__']);
});

test.each([
  ['p: 4 m: 2', 5],
  ['{ p: width }', 5],
  ['p: 1, m: f()', 9],
  ['p: 1, ...rest', 9],
  ['p: [1]', 3],
  ['p: () => 1', 3],
  ['p: 1}); ({m: 2', 8],
])('refuses %s at offset %i', (text, offset) => {
  expect(readSzText(text)).toMatchObject({ kind: 'error', offset });
});

test('refuses what is past a limit, by name', () => {
  const nested = (levels: number): string => `${'a: {'.repeat(levels)}${'}'.repeat(levels)}`;
  expect(readSzText(nested(31)).kind).toBe('object');
  for (const levels of [32, 9000]) {
    expect(readSzText(nested(levels))).toMatchObject({ message: expect.stringContaining('32') });
  }
  expect(readSzText(`a: '${'b'.repeat(110_000)}'`)).toMatchObject({
    message: expect.stringContaining('100 KB'),
  });
});
