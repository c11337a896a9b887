import { describe, expect, test } from 'vitest';
import { MAX_DEPTH } from '../limits';
import { classesOf } from './classes-of';
import { keysOverrideEachOther, mayCancelOthers, takesObjectValue } from './key-facts';
import { isValidSzProp, normalizeClassName, transform } from './transform';

function lowers(cases: readonly (readonly [object, string])[]): void {
  test.each(cases)('%j is "%s"', (sz, className) => {
    expect(classesOf(sz).join(' ')).toBe(className);
  });
}

function nested(levels: number): object {
  return levels === 1 ? { p: 4 } : { hover: nested(levels - 1) };
}

describe('transform', () => {
  test('returns plain data that reads as the class string', () => {
    const result = transform({ p: 4, hover: { m: -1 } });
    expect(result).toStrictEqual({ className: 'p-4 hover:-m-1', attributes: {} });
    expect(String(result)).toBe('p-4 hover:-m-1');
    expect(transform(undefined).className).toBe('');
  });

  test('puts the prefix before each class, then renames whole classes', () => {
    expect(transform({ p: 4, md: { m: -1 } }, 'tw:').className).toBe('tw:p-4 tw:md:-m-1');
    const sz = { p: 1, md: { p: 1 }, constructor: true };
    expect(transform(sz, '', { 'p-1': 'a' }).className).toBe('a md:p-1 constructor');
  });

  test('refuses nesting past the limit, and cycles', () => {
    const cycle: Record<string, unknown> = {};
    cycle.hover = cycle.focus = cycle;
    expect(isValidSzProp(nested(MAX_DEPTH))).toBe(true);
    expect(classesOf(nested(MAX_DEPTH))).toHaveLength(1);
    for (const sz of [nested(MAX_DEPTH + 1), cycle]) {
      expect(() => classesOf(sz)).toThrow('nested over 32 levels, or in itself');
      expect(() => transform(sz)).toThrow('at `sz.');
      expect(isValidSzProp(sz)).toBe(false);
    }
  });

  test('names a value that it cannot lower', () => {
    expect(() => transform({ md: { p: [1] } })).toThrow('`sz.md.p` is of type array');
    expect(() => transform({ p: () => 1 })).toThrow('`sz.p` is of type function');
    expect([null, 'p-4', [], { p: Symbol() }].filter(isValidSzProp)).toEqual([]);
  });

  test('lowers a value of the largest size allowed, whatever it repeats', () => {
    for (const piece of ['_', '! ', 'url(', '"', '[', '1', 'a-']) {
      expect(classesOf({ w: `${piece.repeat(50_000)}x` })).toHaveLength(1);
    }
  });
});

test('normalizeClassName splits at ASCII whitespace only', () => {
  expect(normalizeClassName(' a\n\tb\u00a0c  ')).toBe('a b\u00a0c');
});

describe('absent values', () => {
  lowers([
    [{ m: 0, p: undefined, w: null, h: false, z: '', top: NaN }, 'm-0'],
    [{ bg: { color: undefined, op: 50 }, css: { a: null }, hover: '' }, ''],
    [{ bg: { color: 'black', op: undefined } }, 'bg-black'],
  ]);
});

describe('unknown keys', () => {
  lowers([
    [{ fadeIn: 50, slideUp: '-2px' }, 'fade-in-50 slide-up-[-2px]'],
    [JSON.parse('{"__proto__":1,"constructor":1}') as object, '__proto__-1 constructor-1'],
    [{ 'flex-grow': true, 'w-1/2': '!', 'border-color': 'a' }, 'flex-grow w-1/2! border-color-a'],
    [{ '': 'fooBar width' }, 'fooBar width'],
  ]);
});

describe('importance', () => {
  lowers([
    [{ border: '!', notSrOnly: '!', '--a': '1px !' }, 'border! not-sr-only! [--a:1px]!'],
    [{ bg: { color: 'black!', op: 50 } }, 'bg-black/50!'],
    [{ bgImg: { gradient: 'linear', dir: '45!', in: 'hsl' } }, 'bg-linear-45/hsl!'],
    [{ content: "'Hi!'" }, "content-['Hi!']"],
  ]);
});

describe('plain CSS', () => {
  lowers([
    [{ p: '--spacing(4)', m: '--gap,1px' }, 'p-[--spacing(4)] m-(--gap,1px)'],
    [{ m: '--gap, 1px' }, 'm-(--gap,_1px)'],
    [{ bg: '--tint/50', color: '--ink/[.3]!' }, 'bg-(--tint)/50 text-(--ink)/[.3]!'],
    [{ text: '--s/6', shadowColor: '--c/(--o)' }, 'text-(length:--s)/6 shadow-(color:--c)/(--o)'],
    [{ aspect: '--ratio,16/9' }, 'aspect-(--ratio,16/9)'],
    [{ animationDelay: '--step1' }, '[animation-delay:var(--step1)]'],
    [{ animationDelay: '--x, 1s!' }, '[animation-delay:var(--x,_1s)]!'],
    [{ gridArea: 'a_b / c' }, 'grid-area-[a\\_b_/_c]'],
    [{ w: 'calc(var(--a_b) * 2)', h: '--a_b' }, 'w-[calc(var(--a_b)_*_2)] h-(--a_b)'],
    [{ bgImg: 'url("a_(1) b.png"), url(c)' }, 'bg-[image:url("a_(1)%20b.png"),_url(c)]'],
    [{ content: '"it\'s"' }, 'content-["it\'s"]'],
    [{ content: "'a\u00a0b'" }, "content-['a\u00a0b']"],
    [{ gridCols: '\n1fr\n2fr\n' }, 'grid-cols-[1fr_2fr]'],
    [{ w: '[calc(1px + 2px)]' }, 'w-[calc(1px_+_2px)]'],
    [{ w: '[calc(var(--a_b) + 2px)]' }, 'w-[calc(var(--a_b)_+_2px)]'],
    [{ bg: 'my_blue', rounded: 'inherit' }, 'bg-my_blue rounded-[inherit]'],
    [{ css: { msOverflowStyle: 'none' } }, '[-ms-overflow-style:none]'],
  ]);
});

describe('variants', () => {
  lowers([
    [{ data: { color: { color: 'white' }, on: 'p-1' } }, 'data-[color]:text-white data-[on]:p-1'],
    [{ group: { myVariant: { p: 1 } } }, 'group-my-variant:p-1'],
    [{ has: { first: { p: 1 }, '> a b': { p: 1 } } }, 'has-first:p-1 has-[>a_b]:p-1'],
    [{ '[&[title="a > b"] .c_d]': { p: 1 } }, '[&[title="a_>_b"]_.c\\_d]:p-1'],
    [{ '@min': { '30rem': { card: { p: 1 } } } }, '@min-[30rem]/card:p-1'],
  ]);
});

describe('touch', () => {
  lowers([
    [{ touch: 'pan-x', touchPanY: 'y' }, 'touch-pan-x touch-pan-y'],
    [{ touchPanX: 'x', touch: undefined }, 'touch-pan-x'],
    [{ touch: 'none', md: { touchPanX: 'x' } }, 'touch-none md:touch-pan-x'],
  ]);

  test('is the only key to override another', () => {
    expect(keysOverrideEachOther('touchPanX', 'touchAction')).toBe(true);
    expect(keysOverrideEachOther('touchPanX', 'touchPanY')).toBe(false);
    expect(keysOverrideEachOther('p', 'padding')).toBe(false);
    expect(['touch', 'touchPanX', 'touchy', 'p'].filter(mayCancelOthers)).toEqual([
      'touch',
      'touchPanX',
    ]);
  });
});

test('takesObjectValue is false for variants and css', () => {
  const keys = ['bg', 'backgroundImage', 'maskLinear', 'hover', 'group', 'css', 'myColor'];
  expect(keys.filter(takesObjectValue)).toEqual(['bg', 'backgroundImage', 'maskLinear']);
});
