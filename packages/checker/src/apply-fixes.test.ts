import { expect, test } from 'vitest';
import { applyFixes } from './apply-fixes';
import type { Fix } from './result';

function fix(...edits: [start: number, end: number, text: string][]): Fix {
  return {
    title: '',
    replacement: '',
    edits: edits.map(([start, end, text]) => ({ start, end, text })),
  };
}

test('applies fixes in any order, and leaves out the whole of one that overlaps', () => {
  const fixes = [
    fix([4, 5, 'E']),
    fix([0, 1, '']),
    fix([2, 3, '?'], [3, 5, '?']),
    fix([6, 6, '!']),
  ];
  expect(applyFixes('abcdef', fixes)).toBe('bcdEf!');
});
