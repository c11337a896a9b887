import { readFileSync } from 'node:fs';
import { classesOf, VARIANTS, VOCABULARY } from '@csszyx/core';
import { expect, test } from 'vitest';
import { purifySz } from './purify';

function dropsOf(input, options) {
  const drops = [];
  const onDrop = ({ path, reason }) => drops.push(`${path.join('.')} ${reason}`);
  return { sz: purifySz(input, { ...options, onDrop }), drops };
}

test('keeps what is safe, as a copy, and tells what it dropped', () => {
  const input = {
    p: 4,
    paddin: 2,
    bg: { color: 'sky-500', op: 20 },
    hover: { w: 'calc(100% - 1rem)', bgImg: 'url(/a.png)' },
    '[&+*]': { hidden: true },
    css: { tabSize: 2, 'a:b': 1 },
  };
  const { sz, drops } = dropsOf(input);
  expect(sz).toEqual({
    p: 4,
    bg: input.bg,
    hover: { w: 'calc(100% - 1rem)' },
    css: { tabSize: 2 },
  });
  expect(sz.bg).not.toBe(input.bg);
  expect(drops).toEqual([
    'paddin unknown-key',
    'hover.bgImg unsafe-value',
    '[&+*].hidden unsafe-variant',
    'css.a:b unknown-key',
  ]);
});

test('keeps every keyword of every key, and every plain variant', () => {
  const inputs = [
    ...VOCABULARY.flatMap(({ key, keywords, shorthands }) => [
      ...Object.keys(keywords).map((word) => ({ [key]: word })),
      ...Object.keys(shorthands).map((name) => ({ [name]: true })),
    ]),
    ...VARIANTS.flatMap(({ kind, key }) => (kind === 'parametric' ? [] : { [key]: { p: 1 } })),
  ];
  expect(inputs.filter((input) => dropsOf(input).drops.length > 0)).toEqual([]);
});

test("keeps the language's samples whole, or says what it dropped", () => {
  const path = new URL('../../../core/test/language/vectors.jsonl', import.meta.url);
  const samples = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).sz);
  const kept = samples.filter((sample) => dropsOf(sample).drops.length === 0);
  expect(kept.map((sample) => classesOf(purifySz(sample)))).toEqual(
    kept.map((sample) => classesOf(sample)),
  );
  expect(kept.length / samples.length).toBeGreaterThan(0.9);
});

test.each([
  { group: { card: { hover: { p: 1 } } } },
  { peer: { invalid: { p: 1 } } },
  { has: { img: { p: 1 } } },
  { not: { first: { p: 1 } } },
  { data: { 'state=open': { p: 1 } } },
  { min: { '600px': { p: 1 } } },
  { '@md': { sidebar: { p: 1 } } },
  { before: { content: "'a b'" } },
  { '--gap': '2px', gap: '--gap', p: '4!' },
])('keeps %j', (input) => {
  expect(dropsOf(input)).toEqual({ sz: input, drops: [] });
});

test.each([
  { bg: 'URL(//a)' },
  { bg: '[u\\72l(//a)]' },
  { bgImg: "image-set('//a' 1x)" },
  { bgImg: "-webkit-image-set('//a' 1x)" },
  { cursor: "src('//a')" },
  { content: 'attr(value)' },
  { bg: { color: 'red', op: '[url(//a)]' } },
  { bgImg: { gradient: 'linear', dir: '[0deg),url(//a]' } },
  { bgImg: { gradient: '[x]' } },
  { bgImg: { gradient: 'linear', dir: '(--a', in: '*)' } },
  { css: { '--a': 'url(//a)' } },
  { w: '1px;color:red' },
  { w: '1px}body{color:red' },
  { w: '1px/*' },
  { w: '[1px]:hidden' },
  { w: 'calc(1px' },
  { content: "'a" },
  { content: "'\"'" },
  { content: "'</style>'" },
  { display: 'admin-banner' },
  { fontVariant: 'admin-banner' },
  { p: true },
  { p: Infinity },
  { p: [1] },
  { p: () => 1 },
  { hover: 'fixed' },
  { data: { p: 'fixed' } },
  { '[body:has(&)]': { hidden: true } },
  { '[@media_print]': { p: 1 } },
  { 'hover:[&~*]': { p: 1 } },
  { group: { '[&_*]': { p: 1 } } },
  { data: { 'a]~*,[b': { p: 1 } } },
  { nth: { '1)~*:not(a': { p: 1 } } },
  { 'peer-[.a_b]': { p: 1 } },
  { has: { 'a b': { p: 1 } } },
  { tablet: { p: 1 } },
  JSON.parse('{ "__proto__": { "p": 1 }, "constructor": 1 }'),
  'p-4',
  [[{ p: 4 }]],
])('drops %j', (input) => {
  const { sz, drops } = dropsOf(input);
  expect(Object.keys(sz)).toEqual([]);
  expect(drops).not.toEqual([]);
});

test("allows the project's own variants by name", () => {
  const input = { bigTablet: { p: 1 } };
  expect(purifySz(input, { variants: ['big-tablet'] })).toEqual(input);
});

test('bounds size and depth', () => {
  const circle = { p: 1 };
  circle.hover = circle;
  expect(dropsOf(circle).drops).toEqual([`${Array(8).fill('hover').join('.')} too-deep`]);
  const wide = Object.fromEntries(Array.from({ length: 9000 }, (_, at) => [`--a${at}`, 1]));
  const { sz, drops } = dropsOf(wide);
  expect([Object.keys(sz).length, drops]).toEqual([256, ['--a256 too-large']]);
  expect(dropsOf({ w: '1'.repeat(257) }).drops).toEqual(['w unsafe-value']);
});
