import { expect, test } from 'vitest';
import { Families } from './families';

function overlap(a, b) {
  const families = new Families();
  families.add([a]);
  return families.overlaps([b]);
}

test.each([
  ['padding', 'padding-inline', true],
  ['padding-left', 'padding-inline-start', true],
  ['inset-inline', 'left', true],
  ['width', 'inline-size', true],
  ['font', 'line-height', true],
  ['place-items', 'align-items', true],
  ['border-top', 'border-color', true],
  ['border-inline-width', 'border-left-width', true],
  ['background', 'background-color', true],
  ['-webkit-mask-image', 'mask-image', true],
  ['all', 'color', true],
  ['background-color', 'background-image', false],
  ['border-color', 'border-width', false],
  ['font-size', 'line-height', false],
  ['--a', '--a-b', false],
  ['margin', 'padding', false],
])('%s and %s: %s', (a, b, expected) => {
  expect([overlap(a, b), overlap(b, a)]).toEqual([expected, expected]);
});
