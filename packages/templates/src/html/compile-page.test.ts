import { expect, test } from 'vitest';
import { createHtmlCompiler } from './compile-page';

const compile = (html: string, options = {}) => createHtmlCompiler(options)(html, 'a.html');

test.each([
  [`<p sz="{ p: 4, hover: { bg: 'black' } }">`, '<p class="p-4 hover:bg-black">'],
  [`<P SZ='bg: "black"'>`, `<P class='bg-black'>`],
  ['<p sz=p:4>', '<p class="p-4">'],
  ['<p sz="bg: &quot;black&quot;, m: &#49;">', '<p class="bg-black m-1">'],
  ['<p class="p-8 a" sz="p: 2">', '<p class="p-8 a p-2">'],
  ['<p sz="p: 2, m: 1"\r\n id=a CLASS=p-2>', '<p\r\n id=a CLASS="p-2 m-1">'],
  ['<p class sz="p: 2">', '<p class="p-2">'],
  ['<p class="a" class="b" sz="p: 1" sz="p: 2">', '<p class="a p-1" class="b">'],
  ['<p sz><p sz="">', '<p><p>'],
  ['<svg><path class=a d=M0 sz="p: 1"/></svg>', '<svg><path class="a p-1" d=M0 /></svg>'],
  ['<template><td sz="p: 1"></template>', '<template><td class="p-1"></template>'],
  [`<p sz="content: '[&quot;>&amp;lt;&quot;]'">`, '<p class="content-[&quot;>&amp;lt;&quot;]">'],
  [`<p sz="content: '[&rarr;]'">`, '<p class="content-[&#8594;]">'],
  ['{{ <b sz="p: 1">a</b> }}', '{{ <b class="p-1">a</b> }}'],
  [`<p class="{{ a["b"] }}" sz="p: 1">`, `<p class="{{ a["b"] }} p-1">`],
  [
    '<p {% if a > 1 %}sz="p: 1"{% else %}sz="p: 2"{% endif %}>',
    '<p {% if a > 1 %}class="p-1"{% else %}class="p-2"{% endif %}>',
  ],
])('%s', (html, code) => {
  expect(compile(html)).toMatchObject({ code, diagnostics: [] });
});

test('leaves comments, raw text and other attributes', () => {
  const tag = '<p sz="p: 1">';
  const html = `<!-- ${tag} --><script>'${tag}'</script><textarea>${tag}</textarea><a title='${tag}' data-sz="p: 1">`;
  expect(compile(html)).toMatchObject({ code: html, transformed: false });
});

test.each([
  ['<p sz="p: &#49; m">', 'syntax-error', 17],
  ['<p sz="p: size">', 'invalid-value', 11],
  ['<p sz="p: {{ a }}">', 'syntax-error', 12],
  [`<p sz="content: '${'a'.repeat(110_000)}'">`, 'attribute-too-large', 8],
  ['<p {% if a %}sz="p: 1"{% endif %} class="b">', 'invalid-value', 14],
])('reports a bad attribute, drops it and goes on: %#', (bad, code, column) => {
  const result = compile(`\n${bad}<i sz="m: 1">`);
  expect(result.diagnostics).toMatchObject([{ code, line: 2, column }]);
  expect(result.code).toMatch(/^\n<p[^z]*><i class="m-1">$/);
});

test('places each use in the page, past character references', () => {
  const html = '<i sz="m: 1"><p sz="bg: &quot;a&quot;, md: { p: 4 }">';
  const use = compile(html, { theme: { prefix: 'tw' } }).uses.at(-1);
  const places = use ? [...use.keyPlaces, use.valuePlace] : [];
  expect(use?.className).toBe('tw:md:p-4');
  expect(places.map(({ start, end }) => html.slice(start, end))).toEqual(['md', 'p', '4']);
});

test('writes short names, except on a custom element', () => {
  const { code, reach } = compile('<p sz="p: 4"><x-a sz="p: 4">', { mangleMap: { 'p-4': 'a' } });
  expect(code).toBe('<p class="a"><x-a class="p-4">');
  expect(reach).toMatchObject({ renameable: ['p-4'], shared: ['p-4'] });
});
