import { expect, test } from 'vitest';
import { guardNames, guardSubjects, shortNamesIn } from './selectors';

test.for([
  ['*, ::after, a > b', '*G, G::after, a > bG'],
  ['.z::file-selector-button:hover', '.zG::file-selector-button:hover'],
  [':where(.z > :not(a, b)), a::before::marker', ':where(.z > :not(a, b))G, aG::before::marker'],
  ['.a\\,\\(\\:\\:b[title="),::\\""]', '.a\\,\\(\\:\\:b[title="),::\\""]G'],
] as const)('guards the subjects of %s', ([selector, guarded]) => {
  expect(guardSubjects(selector, 'G')).toBe(guarded);
});

test('guards whole short names only, and none in a string or an escape', () => {
  const selector = '.z.zz-a, :is(.y) .z\\:p, .p-1\\.z, .\\32 z, [href=".z"], .card';
  expect(shortNamesIn(selector)).toEqual(['.z', '.y']);
  expect(guardNames(selector, new Set(['.z']), '#')).toBe(selector.replace('.z', '.z#'));
});
