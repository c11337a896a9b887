import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { classesOf } from '../transform/classes-of';
import { VARIANTS } from '../vocabulary/variants';
import { VOCABULARY } from '../vocabulary/vocabulary';
import { classesToSz, classToSz } from './classes-to-sz';

function writes(cases: readonly (readonly [string, object])[], raw: readonly string[] = []): void {
  test.each(cases)('%s', (classString, sz) => {
    const used = classString.split(' ').filter((name) => raw.includes(name));
    expect(classesToSz(classString)).toEqual({ sz, raw: used, unprefixed: [] });
  });
}

describe('writes what a person would', () => {
  writes([
    [
      'flex font-bold text-white text-sm',
      { display: 'flex', weight: 'bold', color: 'white', text: 'sm' },
    ],
    ['w-[calc(100%_-_2px)] -mt-2 p-4!', { w: 'calc(100% - 2px)', mt: -2, p: '4!' }],
    [
      'w-2/3 text-lg/7 bg-black/30 peer/tip',
      { w: '2/3', text: 'lg/7', bg: { color: 'black', op: 30 }, peer: 'tip' },
    ],
    ['text-(length:--s) from-30% font-[550]', { text: '--s', fromPos: 30, weight: 550 }],
    ['bg-linear-to-r/hsl', { bgImg: { gradient: 'linear', dir: 'to-r', in: 'hsl' } }],
    [
      'mask-b-from-20% mask-b-from-red-500/30 mask-b-to-4',
      { maskLinear: { b: { from: { at: '20%', color: 'red-500', op: 30 }, to: 4 } } },
    ],
    ['[--a:1] [-webkit-mask:a_b]', { '--a': 1, css: { WebkitMask: 'a b' } }],
    [
      'data-[state=open]:p-1 data-open:p-2',
      { data: { 'state=open': { p: 1 } }, dataOpen: { p: 2 } },
    ],
    ['group-has-[a]/card:p-1', { group: { card: { has: { a: { p: 1 } } } } }],
    ['@max-md/main:[&_svg]:p-1', { '@maxMd': { main: { '[& svg]': { p: 1 } } } }],
    ['!m-0 flex-shrink-0 bg-[length:50%]', { m: '0!', shrink: 0, bgSize: '50%' }],
  ]);
});

describe('keeps two classes that land on one key', () => {
  writes(
    [
      ['flex flex-1', { display: 'flex', flex: 1 }],
      ['flex hidden', { display: 'flex', hidden: true }],
      ['prose-lg prose-slate prose', { proseSize: 'lg', proseTheme: 'slate', prose: true }],
      ['p-8 p-2 p-1', { p: 8, padding: 2, 'p-1': true }],
      ['group-hover:p-1 group', { groupHover: { p: 1 }, group: true }],
      ['group/a group-hover:p-1', { 'group/a': true, group: { hover: { p: 1 } } }],
      ['touch-none touch-pan-x', { touch: 'none', 'touch-pan-x': true }],
      ['hover:*:m-1 *:hover:m-3', { hover: { '*': { m: 1 } }, '*': { hover: { m: 3 } } }],
    ],
    ['p-1', 'group/a', 'touch-pan-x'],
  );
});

describe('falls back on raw syntax, and says so', () => {
  writes(
    [
      ['z-[1] -top-[2%]', { z: '[1]', top: '-[2%]' }],
      ['js-hook fooBar width', { 'js-hook': true, '': 'fooBar width' }],
      ['@md:light:p-1', { '@md:light': { p: 1 } }],
    ],
    ['z-[1]', '-top-[2%]', 'js-hook', 'fooBar', 'width', '@md:light:p-1'],
  );
});

describe('with a theme', () => {
  test('tells tokens apart', () => {
    const tokens = { text: ['fine'], color: ['primary'], 'font-weight': ['heavy'] };
    expect(classesToSz('text-fine text-primary shadow-primary font-heavy', { tokens }).sz).toEqual({
      text: 'fine',
      color: 'primary',
      shadowColor: 'primary',
      weight: 'heavy',
    });
  });

  test("gives the project's utilities keys", () => {
    const utilities = { 'text-blurb': [], 'fade-in': [], 'zoom-in-*': [], 'fill-mode-*': [] };
    expect(
      classesToSz('text-blurb fade-in zoom-in-95 fill-mode-both', { utilities }),
    ).toMatchObject({
      sz: { textBlurb: true, fadeIn: true, zoomIn: 95, fillMode: 'both' },
      raw: [],
    });
  });

  test('drops the prefix, and leaves out classes that lack it', () => {
    const theme = { prefix: 'tw' };
    expect(classesToSz('tw:md:-m-1 p-4', theme)).toEqual({
      sz: { md: { m: -1 } },
      raw: [],
      unprefixed: ['p-4'],
    });
    expect(classToSz('p-4', theme)).toBeUndefined();
  });
});

describe('loses and adds no class', () => {
  function survives(className: fc.Arbitrary<string>): void {
    const property = fc.property(fc.uniqueArray(className, { maxLength: 12 }), (classes) => {
      expect(classesOf(classesToSz(classes.join(' ')).sz).sort()).toEqual(classes.toSorted());
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  }

  test('of Tailwind, however they collide', () => {
    const keywords = VOCABULARY.flatMap((row) => Object.values(row.keywords));
    const colliding =
      'group peer group/a flex flex-1 hidden p-1 p-2 touch-none touch-pan-x touch-pan-y prose mask-b-from-2 mask-b-from-3 mask-b-from-black mask-b-from-white/5 [--a:1] [--a:2] [--a:3]';
    const variants = 'group-hover group-hover/a @md @md/a light touch css bg data-[color] has-[a]';
    const variant = fc.oneof(
      fc.constantFrom(...VARIANTS.flatMap((row) => (row.takes ? [] : row.name))),
      fc.constantFrom(...variants.split(' ')),
    );
    const utility = fc.oneof(
      fc.constantFrom(...keywords),
      fc.constantFrom(...colliding.split(' ')),
    );
    const parts = fc.tuple(fc.array(variant, { maxLength: 2 }), utility, fc.constantFrom('', '!'));
    survives(parts.map(([before, name, mark]) => [...before, name + mark].join(':')));
  });

  test('of any text', () => {
    const unit = fc.constantFrom(
      ...'-_[]()/:"\'\\a1A@*',
      'w-',
      'text-',
      'group',
      '--',
      '__proto__',
    );
    survives(fc.string({ unit, minLength: 1, maxLength: 8 }));
  });

  test('with more variants than objects can nest', () => {
    const classes = [`${'hover:'.repeat(5000)}p-1`, `${'not-'.repeat(5000)}hover:p-1`];
    expect(classesOf(classesToSz(classes.join(' ')).sz)).toEqual(classes);
  });
});
