import { describe, expect, test } from 'vitest';
import { ambiguousTokens } from './ambiguous-tokens';
import { createMerger } from './merger';

describe('tokens', () => {
  const merge = createMerger({
    tokens: {
      text: ['fine'],
      color: ['primary', 'primary-foreground', 'nowrap'],
      spacing: ['gutter'],
      'font-weight': ['heavy'],
      font: ['display'],
      animate: ['wiggle'],
      opacity: ['faint'],
      display: ['hero'],
    },
  });

  test.each([
    ['text-xs text-black', 'text-fine', 'text-black text-fine'],
    ['bg-primary', 'bg-red-500', 'bg-red-500'],
    ['text-fine text-black', 'text-primary-foreground/50', 'text-fine text-primary-foreground/50'],
    ['-mt-gutter', 'm-2', 'm-2'],
    ['font-bold font-mono', 'font-heavy', 'font-mono font-heavy'],
    ['font-bold font-mono', 'font-display', 'font-bold font-display'],
    ['animate-wiggle', 'animate-none', 'animate-none'],
    ['opacity-faint', 'opacity-50', 'opacity-50'],
    ['text-black', 'text-blurb', 'text-black text-blurb'],
    ['hero', 'flex', 'hero flex'],
  ])('%s + %s', (earlier, later, merged) => {
    expect(merge([earlier, later])).toBe(merged);
  });

  test('a token named like a built-in leaves its class alone', () => {
    expect(merge(['text-nowrap', 'text-black'])).toBe('text-nowrap text-black');
    expect(merge(['text-nowrap', 'text-wrap'])).toBe('text-nowrap text-wrap');
    expect(merge(['bg-nowrap', 'bg-black'])).toBe('bg-black');
  });
});

test('ambiguousTokens names each token that gives a class two meanings', () => {
  const tokens = { color: ['nowrap', 'card', 'brand'], shadow: ['card'], spacing: ['full', '18'] };
  expect(ambiguousTokens({ tokens })).toEqual([
    { variable: '--color-nowrap', classes: ['text-nowrap'] },
    { variable: '--color-card', classes: ['shadow-card'] },
    { variable: '--shadow-card', classes: ['shadow-card'] },
  ]);
  expect(ambiguousTokens({})).toEqual([]);
});

test('under a prefix, classes without it are foreign', () => {
  const merge = createMerger({ prefix: 'tw' });
  expect(merge(['tw:md:p-1 p-1 md:p-1', 'tw:md:p-2 p-2 md:p-2'])).toBe(
    'p-1 md:p-1 tw:md:p-2 p-2 md:p-2',
  );
});

describe("the project's utilities", () => {
  const merge = createMerger({
    utilities: {
      tile: ['padding', 'display'],
      'stack-*': ['z-index'],
      'text-*': ['text-stroke'],
      glow: ['--tw-blur', 'filter'],
      'cursor-dot': [],
    },
  });

  test.each([
    ['pl-2 flex', 'tile', 'tile'],
    ['tile', 'p-2', 'tile p-2'],
    ['tile', 'p-2 block', 'p-2 block'],
    ['stack-1', 'stack-[2]', 'stack-[2]'],
    ['stack--top', 'stack-2', 'stack--top stack-2'],
    ['text-sm text-thin', 'text-lg', 'text-thin text-lg'],
    ['sepia', 'glow', 'sepia glow'],
    ['cursor-dot', 'cursor-pointer', 'cursor-dot cursor-pointer'],
  ])('%s + %s', (earlier, later, merged) => {
    expect(merge([earlier, later])).toBe(merged);
  });
});
