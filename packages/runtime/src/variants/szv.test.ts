import { classesOf, outlineVariants, type SzObject } from '@csszyx/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { _sz, _szMerge, szv, type SzLayer } from '../index';
import { __szDefine, __szJoin, __szv } from '../internal';

const button = szv({
  base: { rounded: 'md', px: 1, hover: { underline: true } },
  variants: {
    tone: { solid: { bg: 'blue-500', hover: { bg: 'blue-600' } }, plain: { border: true } },
    size: { sm: { px: 3 }, lg: { px: 6 } },
    raised: { true: { shadow: 'md' } },
  },
  compoundVariants: [{ tone: 'plain', size: ['lg'], sz: { border: 2 } }],
  defaultVariants: { tone: 'solid', size: 'sm', raised: true },
});

const card = szv({
  slots: { root: { p: 4 }, title: null },
  variants: { dense: { true: { root: { p: 2 }, title: { text: 'sm' } } } },
  compoundVariants: [{ dense: false, sz: { title: 'italic' } }],
  compoundSlots: [{ slots: ['root', 'title'], dense: true, sz: { m: 1 } }],
});

function merged(...layers: SzLayer[]): SzObject {
  return szv({ compoundVariants: layers.map((sz) => ({ sz })) })();
}

test('gives the plain merge, frozen, tagged and cached', () => {
  const sz = button();
  const hover = { underline: true, bg: 'blue-600' };
  expect(sz).toStrictEqual({ rounded: 'md', px: 3, hover, bg: 'blue-500', shadow: 'md' });
  expect(__szJoin(sz)).toBe(
    'rounded-md hover:underline bg-blue-500 hover:bg-blue-600 px-3 shadow-md',
  );
  expect([sz, sz.hover].every(Object.isFrozen)).toBe(true);
  expect(button({ size: undefined })).toBe(sz);
  expect(button(null)).toBe(sz);
});

test('false, null and an unknown option each turn a default off', () => {
  const selection = { raised: false, tone: null, size: 'constructor' as 'sm' };
  expect(_sz(button(selection))).toBe('rounded-md px-1 hover:underline');
});

test('takes numeric keys, zero included', () => {
  const item = szv({
    base: { shrink: 0 },
    variants: { index: { 1: { opacity: 70 }, 0: { opacity: 50 } } },
    defaultVariants: { index: 1 },
  });
  expect([item(), item({ index: 0 })].map((sz) => _sz(sz))).toEqual([
    'shrink-0 opacity-70',
    'shrink-0 opacity-50',
  ]);
});

test('a compound applies when all of its conditions hold', () => {
  expect(button({ tone: 'plain' }).border).toBe(true);
  expect(button({ tone: 'plain', size: 'lg' }).border).toBe(2);
});

test('spells a class as a key where its own key is taken, or it has none', () => {
  const first = { text: 'primary-foreground' } as SzObject;
  expect(merged(first, { text: 'sm' })).toEqual({ 'text-primary-foreground': true, text: 'sm' });
  expect(merged('p-1 md:m-1', { p: 2 })).toEqual({ 'md:m-1': true, p: 2 });
  expect(merged({ flex: true }, { flex: 1 })).toEqual({ flex: true, 'flex-1': true });
  expect(merged({ hover: 'm-1' }, { hover: { p: 1 } })).toEqual({
    'hover:m-1': true,
    hover: { p: 1 },
  });
});

test('keeps an object value whole, and leaves it unfrozen', () => {
  const bg = { color: 'black', op: 20 } as const;
  expect(merged({ bg: { color: 'white', op: 5 } }, { bg })).toEqual({ bg });
  expect(Object.isFrozen(bg)).toBe(false);
});

test('__proto__ is an ordinary key', () => {
  expect(_sz(merged(JSON.parse('{"__proto__":{"p":1}}')))).toBe('__proto__:p-1');
  expect({}).not.toHaveProperty('p');
});

test('the object, its tag and a merge of the layers agree', () => {
  const parts: SzObject[] = [
    ...[{ p: 1 }, { p: 2 }, { px: 3 }, { p: undefined }, { text: 'white' }, { text: 'sm' }],
    ...[
      { flex: true },
      { flex: 1 },
      { block: true },
      { group: true },
      { group: { hover: { p: 1 } } },
    ],
    ...[{ hover: { p: 1, m: 1 } }, { hover: 'p-2 flex' }, { hover: { text: 'sm' } }, { border: 2 }],
    ...[{ bg: { color: 'black', op: 5 } }, { css: { color: 'red', top: 0 } }, { css: { top: 1 } }],
    ...[{ touch: 'none' }, { touchPanX: true }, { data: { open: { p: 1 } } }, { underline: false }],
  ] as SzObject[];
  const layer = fc.array(fc.constantFrom(...parts)).map((list) => Object.assign({}, ...list));
  const setOf = (classes: string): Set<string> => new Set(classes.split(' '));
  fc.assert(
    fc.property(fc.array(layer, { maxLength: 5 }), (layers) => {
      const sz = merged(...layers);
      expect(__szJoin(sz)).toBe(_szMerge(layers));
      expect(setOf(classesOf(sz).join(' '))).toEqual(setOf(__szJoin(sz)));
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('a breakpoint adds its option, and the compounds that it completes', () => {
  const sz = button({ raised: false, size: { md: 'lg' }, tone: { base: null, lg: 'plain' } });
  expect(sz).toEqual({
    rounded: 'md',
    hover: { underline: true },
    px: 3,
    md: { px: 6 },
    lg: { border: 2 },
  });
  expect(_sz(sz)).toBe('rounded-md hover:underline px-3 lg:border-2 md:px-6');
  expect(_sz(card({ dense: { base: true, md: false } }).title)).toBe('text-sm m-1 md:italic');
});

test('slots give an object each', () => {
  expect(card()).toEqual({ root: { p: 4 }, title: { italic: true } });
  expect(card({ dense: true })).toEqual({ root: { p: 2, m: 1 }, title: { text: 'sm', m: 1 } });
  expect(szv({ base: { p: 1 }, slots: { icon: 'm-1' } })()).toEqual({
    base: { p: 1 },
    icon: { 'm-1': true },
  });
});

test('extends a definition, whose options still override the new base', () => {
  const icon = szv({
    extend: button,
    base: { px: 9, rounded: 'full' },
    variants: { size: { xs: { px: 0 }, lg: { h: 12 } } },
    defaultVariants: { tone: null, raised: false },
  });
  expect(_sz(icon())).toBe('hover:underline rounded-full px-3');
  expect(icon({ size: 'xs' }).px).toBe(0);
  expect(icon({ size: 'lg', tone: 'plain' })).toMatchObject({ px: 6, h: 12, border: 2 });
  expect(Object.keys(szv({ extend: card })())).toEqual(['root', 'title']);
  expect(szv({ extend: card, slots: { root: { p: 8 } } })().root).toEqual({ p: 8 });
});

test('works from an outline that went through JSON', () => {
  const config = {
    base: { m: undefined, p: 4, hover: { bg: 'black' } },
    variants: { size: { none: undefined, sm: ' p-1\n m-1 ' } },
  };
  const outline = JSON.parse(JSON.stringify(outlineVariants(config)));
  expect(outline).toEqual([[['', 'p-4', ['hover:bg-black']]], [], [[]], [' p-1\n m-1 ']]);
  expect(__szJoin(__szv(__szDefine(config, outline), () => 0)({ size: 'sm' }))).toBe(
    'hover:bg-black p-1 m-1',
  );
});

test('refuses a layer of the wrong shape, by name', () => {
  expect(szv({ base: ['p-1'] as never })).toThrow('An szv layer must be an sz object or a string.');
  expect(szv({ slots: {}, variants: { a: { b: 'p-1' as never } } })).toThrow('{ slotName: layer }');
});
