import { expect, test } from 'vitest';
import { scanStylesheet } from './scan-stylesheet';

const classesOf = (css: string, isScoped?: boolean): string =>
  [...scanStylesheet(css, isScoped).classes].join(' ');

test.for([
  ['a.b:not(.c, .d) > .e { .f & { top: 0 } }', 'b c d e f'],
  [String.raw`.sm\:w-1\/2, .\31 0x, .a\{b, .😀 {}`, 'sm:w-1/2 10x a{b 😀'],
  ['/* .a {} */ .b { content: ".c {"; background: url(//x.y/z.png) } .d {}', 'b d'],
  ['a[href$=".pdf"], a[href$=.doc] { margin: 1.5em; font: a.b }', ''],
  ['@keyframes a { 12.5% { top: 0 } } @layer a.b { @media (x: 1.5px) { .c {} } }', 'c'],
  ['@scope (.a) to (.b) {} @custom-variant c (&:is(.d *));', 'a b d'],
  ['// .a {}\n.b, .c .d { &-e { &:hover {} } }', 'b c d b-e d-e'],
  ['\uFEFF.a {\r\n} } .b { .c {', 'a b c'],
] as const)('finds the classes of %j', ([css, classes]) => {
  expect(classesOf(css)).toBe(classes);
});

test('in a scoped stylesheet, only what is marked is global', () => {
  const css =
    '.a :global(.b:not(.c)) .d {} :global .e .f, .g {} :global { .h :local(.i) {} } .j {}';
  expect(classesOf(css, true)).toBe('b c e f h');
});

test('tells imports from references, and overrides from the theme', () => {
  const { imports, variables } = scanStylesheet(`
    @import 'a' layer(x); @import url(b.css); @import 'c' reference; @reference 'd';
    @theme inline { --own: 1 } .dark { --overridden: 2 }`);
  expect([imports, [...variables]]).toEqual([['a', 'b.css'], ['--overridden']]);
});
