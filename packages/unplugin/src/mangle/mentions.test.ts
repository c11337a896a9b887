import { expect, test } from 'vitest';
import { Mentions } from './mentions';

function reasonFor(className: string, text: string, kind: 'addSource' | 'addStylesheet') {
  const mentions = new Mentions([className]);
  mentions[kind](text, 'a');
  return mentions.reasonToKeep(className);
}

test.for<[string, string]>([
  ['hidden', `closest('li.hidden>a')`],
  ['hidden', String.raw`'a\nhidden'`],
  ['hidden', '<p class=HIDDEN>'],
  ['hidden', '<p class:hidden={on}>'],
  ['hidden', '[.hidden_&]:p-1'],
  ['2xl:w-1/2', String.raw`querySelector('.\\32 xl\\:w-1\\/2')`],
  ['[&>a]:p-1', '<p class="[&amp;&gt;a]:p-1">'],
  ['p-4', 'add(`p-${n}`)'],
  ['p-4', `add('p-' + n)`],
  ['min-w-8', `[&_i:not([class*='w-'])]:w-4`],
  ['w-8', String.raw`"[class^=\"w-\"]"`],
  ['w-8', '[class$=-8]'],
  ['w-8', '[ class ~= "W-8" i ]'],
  ['w-8', `[&[class*='_w-']]:p-1`],
  ['w-8', '`[class|="w-${n}"]`'],
])('%s is kept for %s', ([className, text]) => {
  expect(reasonFor(className, text, 'addSource')).toMatch(/ in a$/);
});

test.for<[string, string]>([
  ['hidden', 'overflow-hidden isHidden'],
  ['p-1', 'gap-1 p-12'],
  ['min-w-8', '[class^="w-"]'],
  ['w-8', '[data-class*="w-"] [class*=""]'],
])('%s is not kept for %s', ([className, text]) => {
  expect(reasonFor(className, text, 'addSource')).toBeUndefined();
});

test.for<[string, boolean]>([
  ['a { display: flex; @apply flex; }', false],
  ['.card > .flex {}', true],
  ['.a { composes: flex from global; }', true],
  ['a { @apply [.flex_&]:p-1; }', true],
])('in the stylesheet %s, flex is named: %s', ([css, isNamed]) => {
  expect(reasonFor('flex', css, 'addStylesheet') !== undefined).toBe(isNamed);
});

test('a short name is taken by a word in any case, or by a selector that would match it', () => {
  const mentions = new Mentions([]);
  mentions.addSource('<p class="Z zz-top">', 'a');
  mentions.addStylesheet('.y, [class^=x] { w: w }', 'b');
  const taken = ['z', 'y', 'x', 'xa', 'w', 'zz'].filter((name) => mentions.isTaken(name));
  expect(taken).toEqual(['z', 'y', 'x', 'xa']);
});
