import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../../test/folder';
import type { ClassAuthority } from './authority';
import { loadAuthority } from './load-authority';

function load(css: string): Promise<ClassAuthority> {
  const root = createFolder({ 'app.css': css });
  return loadAuthority(join(root, 'app.css'), { root });
}

test('a declaration says where it applies', async () => {
  const tailwind = await load(`@import 'tailwindcss';`);
  expect(tailwind.declarationsOf('2xl:hover:block!')).toEqual([
    {
      property: 'display',
      value: 'block',
      important: true,
      selector: '&:hover',
      atRules: ['@media (hover: hover)', '@media (width >= 96rem)'],
    },
  ]);
  expect(tailwind.declarationsOf('space-x-2')[0]?.selector).toBe(':where(& > :not(:last-child))');
  expect(tailwind.declarationsOf('animate-spin').map(({ property }) => property)).toEqual([
    'animation',
  ]);
  expect(tailwind.declarationsOf('flx')).toEqual([]);
});

test('classes are taken with their prefix', async () => {
  const tailwind = await load(`@import 'tailwindcss' prefix(tw); @theme { --color-zest: red; }`);
  expect(['tw:group/a', 'group', 'tw:flex'].filter((name) => tailwind.isMarker(name))).toEqual([
    'tw:group/a',
  ]);
  expect(tailwind.inStylesheetOrder(['tw:md:p-1', 'tw:p-8', 'p-1', 'tw:p-2'])).toEqual([
    'tw:p-2',
    'tw:p-8',
    'tw:md:p-1',
  ]);
  expect(tailwind.join(['md'], '-m-1')).toBe('tw:md:-m-1');
  expect([tailwind.hasVariant('md'), tailwind.hasVariant('mdd')]).toEqual([true, false]);
  expect(tailwind.listTokens().filter(({ isOwn }) => isOwn)).toEqual([
    { namespace: 'color', name: 'zest', value: 'red', variable: '--tw-color-zest', isOwn: true },
  ]);
});
