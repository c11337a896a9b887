import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { findIslands, scanHtml, sourceOffset } from './index';

const namesIn = (html: string): string[] => scanHtml(html).tags.map((tag) => tag.name);
const attributesOf = (html: string) => scanHtml(html).tags[0]?.attributes ?? [];

describe('tags', () => {
  test('gives each attribute its exact text, repeats included', () => {
    const html = `\uFEFF😀\r\n<P CLASS = 'a'\r\n id=b title="&lt;"hidden class="c">`;
    const found = attributesOf(html).map(({ name, value, start, end, valueSpan }) => [
      name,
      value,
      html.slice(start, end),
      html.slice(valueSpan.start, valueSpan.end),
    ]);
    expect(found).toEqual([
      ['class', 'a', "CLASS = 'a'", 'a'],
      ['id', 'b', 'id=b', 'b'],
      ['title', '<', 'title="&lt;"', '&lt;'],
      ['hidden', '', 'hidden', ''],
      ['class', 'c', 'class="c"', 'c'],
    ]);
  });

  test('reads attributes as parse5 does', () => {
    const piece = fc.constantFrom(...`ab="'/ \t=<`, '&amp;', '&lt', 'c="d"', 'é');
    const property = fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      const html = `<p ${pieces.join('')}>`;
      const [element] = parseFragment(html).childNodes;
      const firsts = attributesOf(html)
        .filter(({ name }, index, all) => all.findIndex((each) => each.name === name) === index)
        .map(({ name, value }) => ({ name, value }));
      expect(firsts).toEqual(element && 'attrs' in element ? element.attrs : []);
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  test.each(['script', 'style', 'textarea', 'title', 'xmp', 'iframe', 'noembed', 'noframes'])(
    'finds no tag inside <%s>',
    (name) => {
      const html = `<${name}><b class="a"></${name.toUpperCase()} ><i>`;
      expect(namesIn(html)).toEqual([name, 'i']);
      const { start, end, elementEnd } = scanHtml(html).tags[0]?.rawText ?? {};
      expect([html.slice(start, end), html.slice(elementEnd)]).toEqual(['<b class="a">', '<i>']);
    },
  );

  test('finds no tag in a comment, CDATA or an escaped script', () => {
    expect(namesIn('<!-- <b> --><svg><![CDATA[ > <b> ]]><title/><g/></svg>')).toEqual([
      'svg',
      'title',
      'g',
    ]);
    expect(namesIn('<script><!--<script></script><b>--></script><i>')).toEqual(['script', 'i']);
  });

  test('keeps the tags of a partial, and says what they are inside', () => {
    const { tags } = scanHtml('<td><template><template></template><a></template><svg/><b>');
    expect(tags.map(({ name, within }) => [name, ...within].join())).toEqual([
      'td',
      'template',
      'template,template',
      'a,template',
      'svg',
      'b',
    ]);
  });

  test('maps an offset in a decoded value back to the source', () => {
    const html = '<p sz="a: &quot;&#x1F600;&quot;, b">';
    const [attribute] = attributesOf(html);
    if (!attribute) throw new Error('no attribute');
    expect(sourceOffset(html, attribute, attribute.value.indexOf('b'))).toBe(html.indexOf('b'));
  });
});

describe('template syntax', () => {
  test.each([
    ['{{ a > b ? "x" : "}}" }}', 'output'],
    ['{{ f({ a: { b: 1 }}) }}', 'output'],
    ['{{{ raw }}}', 'output'],
    ['{{#if a}}', 'open'],
    ['{{/if}}', 'close'],
    ['{{- if eq .A "b" -}}', 'open'],
    ['{{ end }}', 'close'],
    ["{{! it's }}", 'comment'],
    ['{%- if a > "%}" -%}', 'open'],
    ['{% else %}', 'branch'],
    ['{% endif %}', 'close'],
    ['{% include "a" %}', 'code'],
    ['{# "a" > #}', 'comment'],
    ['<%= a > "b" %>', 'output'],
    ['<% if (a > 1) { %>', 'open'],
    ['<% } else { %>', 'branch'],
    ['<% }) %>', 'close'],
    ['<% if a %>', 'open'],
    ['<?php echo $a->b("?>") ?>', 'output'],
    ['<?php if ($a) echo "on"; ?>', 'output'],
    ['<?php if ($a): ?>', 'open'],
    ["<?php // it's\n f(); ?>", 'code'],
    ['<?= "a" ?>', 'output'],
    ['${a ? "}" : `${b}`}', 'output'],
    ['@(a > 1 ? "b" : ")")', 'output'],
    ['@Html.Raw("a").B[0]', 'output'],
    ['@if ($a > 1)', 'open'],
    ['@endif', 'close'],
  ])('%s is %s, wherever it stands', (code, role) => {
    const html = `<p a="${code}" ${code} b="c">${code} <i>`;
    const { tags, islands } = scanHtml(html);
    expect(islands.map((each) => [html.slice(each.start, each.end), each.role])).toEqual(
      Array(3).fill([code, role]),
    );
    expect(tags.map((tag) => tag.name)).toEqual(['p', 'i']);
    expect(tags[0]?.attributes.at(0)?.islands).toHaveLength(1);
    expect(tags[0]?.attributes.at(-1)?.value).toBe('c');
  });

  test('an @ is code only where it cannot be a class, an event or an address', () => {
    const html = '<p class="@container @md:p-1" @click.stop="f()">a@B.c @item.Name';
    expect(findIslands(html)).toEqual([]);
    expect(findIslands('@item.Name a@B.c', 'a.cshtml')).toEqual([
      { start: 0, end: 10, role: 'output' },
    ]);
  });

  test('brackets that pair up by chance hide no script', () => {
    expect(namesIn(`{{ <script>a = {b:{}}; c = '<b>'</script><i>`)).toEqual(['script', 'i']);
    expect(namesIn('<?xml version="1.0"?><svg>')).toEqual(['svg']);
  });
});
