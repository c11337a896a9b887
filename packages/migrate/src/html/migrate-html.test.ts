import { readSzText, scanHtml } from '@csszyx/templates';
import { classesOf } from '@csszyx/core';
import { describe, expect, test } from 'vitest';
import type { MigrateOptions } from '../api';
import { system } from '../../test/scripts/project';
import { prefixed } from '../../test/reverse/prefixed';
import { migrateHtml } from './migrate-html';

/** Every test also checks that a second run changes nothing. */
function migrate(html: string, more: Partial<MigrateOptions> = {}, filename = 'a.html') {
  const options = { system, ...more };
  const result = migrateHtml(html, filename, options);
  expect(migrateHtml(result.code, filename, options).code).toBe(result.code);
  return result;
}

function classesOfFirstTag(html: string): string[] {
  const values = new Map(scanHtml(html).tags[0]?.attributes.map((each) => [each.name, each.value]));
  const read = readSzText(values.get('sz') ?? '');
  if (read.kind === 'error') throw new Error(read.message);
  return [...(values.get('class')?.split(' ') ?? []), ...classesOf(read.sz)].sort();
}

describe('attributes', () => {
  test.each([
    ['<p class="p-4 bg-blue-500">', `<p sz="p: 4, bg: 'blue-500'">`],
    ['<p class="text-primary text-fine">', `<p sz="color: 'primary', text: 'fine'">`],
    ['<p class="js-hook p-2">', '<p class="js-hook" sz="p: 2">'],
    [`<P CLASS = 'a&amp;b p-2\r\n  c' ID=x>`, `<P CLASS = 'a&amp;b c' sz="p: 2" ID=x>`],
    ['<br class=p-2 hidden>', '<br sz="p: 2" hidden>'],
    ['<p class="p&#45;2"id="a">', '<p sz="p: 2"id="a">'],
    ['<svg class="p-1"><path class="m-1"/></svg>', '<svg sz="p: 1"><path sz="m: 1"/></svg>'],
    ['\uFEFF😀\r\n<td class="p-1">\r\n', '\uFEFF😀\r\n<td sz="p: 1">\r\n'],
    ['<p sz="p:1" class="m-1">', '<p sz="p:1, m: 1">'],
    ['<p class="a m-1" sz="{ p: 1, }">', '<p class="a" sz="{ p: 1, m: 1, }">'],
    ['<p sz="md: { p: 1 }" class="md:m-1">', '<p sz="md: { p: 1, m: 1 }">'],
    ['<p sz="p: 1" class="p-1 p-2 m-1">', '<p sz="p: 1, m: 1" class="p-2">'],
  ])('%j', (html, migrated) => {
    expect(migrate(html).code).toBe(migrated);
  });

  test('writes braces on request', () => {
    expect(migrate('<p class="md:p-4">', { braces: true }).code).toBe('<p sz="{ md: { p: 4 } }">');
  });

  test.each([
    'text-lg text-sky-700 border-2 border-dashed border-black',
    'p-8 p-2',
    'flex-grow grow-0',
    'w-2/3 text-lg/7 bg-black/30 peer/tip',
    'md:p-1 hover:*:m-1 md:m-2 *:hover:m-3',
    String.raw`before:content-['\2192']`,
    `after:content-[&quot;it's&quot;] [&_a]:p-1 [&>b]:m-1 before:content-['&amp;lt;']`,
    'bg-[url(/a?b=1&amp;copy=2)] @container @md:flex',
  ])('keeps every class of %s', (classes) => {
    const html = `<p class="${classes}">`;
    const { code, attributes } = migrate(html);
    expect(attributes).toEqual({ found: 1, converted: 1 });
    expect(classesOfFirstTag(code)).toEqual(classesOfFirstTag(html));
  });

  test('writes nothing that a template engine or an encoding would trip on', () => {
    const html = `<p class="md:hover:p-1 after:content-['&#123;&#123;&#125;&#125;&#123;%&#123;#$&#123;&#125;&#125;&#125;&lt;%&#64;&rarr;']">`;
    const { code } = migrate(html, { braces: true });
    expect(code).not.toMatch(/class=|\{[{%#]|\}\}|\$\{|<%|[@→]/);
    expect(classesOfFirstTag(code)).toEqual(classesOfFirstTag(html));
  });

  test('counts, and says where', () => {
    const result = migrate('<p class="a">\r\n<p class="p-1 b m-1">');
    expect(result).toMatchObject({
      attributes: { found: 1, converted: 1 },
      classes: { found: 2, converted: 2 },
      unknownClasses: [
        { name: 'a', line: 1, column: 11 },
        { name: 'b', line: 2, column: 15 },
      ],
    });
    expect(result.changes.map(({ start, end }) => result.code.slice(start, end))).toEqual([
      'class="b" sz="p: 1, m: 1"',
    ]);
  });
});

describe('what stays', () => {
  test.each([
    '<!-- <p class="p-1"> -->',
    `<script>on('resize', () => '<p class="p-1">')</script>`,
    '<style>/* <p class="p-1"> */</style>',
    '<textarea><p class="p-1"></textarea>',
    `<p title='class="p-1"' data-class="p-1" :class="{ flex: on }">class="p-1"`,
    `<?php echo '<p class="p-1">'; ?>`,
    '<p class="" id=a><p class>',
  ])('%s is not read', (html) => {
    expect(migrate(html)).toMatchObject({ code: html, skipped: [], attributes: { found: 0 } });
  });

  test.each([
    ['<html class="h-full">', 'html-out-of-reach'],
    ['<head><meta class="hidden"></head>', 'html-out-of-reach'],
    ['<noscript><p class="p-1"></p></noscript>', 'html-out-of-reach'],
    ['<template><p class="p-1"></p></template>', 'html-out-of-reach'],
    ['<p class="p-1" CLASS="p-2">', 'html-repeated-attribute'],
    ['<p {% if a %}class="p-1"{% else %}class="p-2"{% endif %}>', 'html-repeated-attribute'],
    ['<p{{ attributes }} class="p-1">', 'html-template-attributes'],
    ['<p class="p-1" {{ attributes }}>', 'html-template-attributes'],
    ['<p <?php attributes("a>b") ?> class="p-1">', 'html-template-attributes'],
    ['<p class="flex" :class="{ flex: on }">', 'html-class-binding'],
    ['<x-card class="p-1">', 'html-server-component'],
    ['<p class="{% if a %} p-1 {% endif %}">', 'html-template-class'],
    ['<p class="{{#if a}} p-1 {{else}} p-2 {{/if}}">', 'html-template-class'],
    ['<p class="p-1 {% if a %}b" id="c"{% else %}"{% endif %}>', 'html-template-attributes'],
    ['<p class="p-1 {{- a }}">', 'html-template-class'],
    ['<p class="<?= $a ?>\np-1">', 'html-template-class'],
    ['<p class="p-1" sz="m: {{ a }}">', 'html-unreadable-sz'],
    ['{% blocktrans %}<a class="p-1">a</a>{% endblocktrans %}', 'html-translated'],
    ['{%- trans n=1 %}{{ n }}<a class="p-1">{%- endtrans %}', 'html-translated'],
    ['<p class="p-1" sz="m: ">', 'html-unreadable-sz'],
    [`<p class="hidden"><script>p.classList.remove('hidden')</script>`, 'html-script-class'],
    [`<p class="hidden"><script>p?.classList?.toggle('hidden')</script>`, 'html-script-class'],
    [`<p class="flex"><script>document.querySelector("p.flex")</script>`, 'html-script-class'],
  ])('%s is left: %s', (html, reason) => {
    expect(migrate(html, { fouc: false })).toMatchObject({
      code: html,
      skipped: [{ reason }],
      attributes: { found: 1, converted: 0 },
    });
  });

  test('a message gets no todo comment, and the tags around it convert', () => {
    const page = (attribute: string): string =>
      `{% trans "a" %}<p ${attribute}>{% blocktranslate %}<a class="js-a">{% endblocktranslate %}<p ${attribute}>`;
    expect(migrate(page('class="p-1"'), { injectTodos: true }).code).toBe(page('sz="p: 1"'));
  });
});

describe('under a prefix', () => {
  const options = { system: prefixed, fouc: false };

  test.each([
    ['<p class="tw:p-1 p-2 tw:md:-m-1">', '<p class="p-2" sz="p: 1, md: { m: -1 }">'],
    ['<p class="tw:group tw:p-1" sz="p: 1">', '<p sz="p: 1, group: true">'],
  ])('%s converts', (html, migrated) => {
    expect(migrate(html, options).code).toBe(migrated);
  });

  test('the tag that is added names it', () => {
    expect(migrate('<body class="tw:p-1"></body>', { ...options, script: 'a.js' }).code).toBe(
      '<body sz="p: 1"><script src="a.js" data-prefix="tw"></script></body>',
    );
  });

  test.each([
    ['data-prefix="tw"', []],
    ['data-prefix="tw:"', []],
    ['', ['html-prefix']],
    ['data-prefix="ui"', ['html-prefix']],
    ['data-prefix="tw" type="module"', ['html-prefix']],
  ])('beside a script tag with %j, what is left is %j', (attributes, reasons) => {
    const html = `<p class="tw:p-1"><script src="csszyx.js" ${attributes}></script>`;
    const { code, skipped } = migrate(html, options);
    expect(skipped.map(({ reason }) => reason)).toEqual(reasons);
    expect(code).toBe(reasons.length > 0 ? html : html.replace('class="tw:p-1"', 'sz="p: 1"'));
  });
});

describe('template syntax', () => {
  test.each([
    'row-{{ i }}',
    '{{ a > 1 ? "flex p-2" : "" }}',
    '{% if a == "b" %} flex {% endif %}',
    '<%= a ? "flex" : "" %>',
    '<% if (a > 1) { %> flex <% } %>',
    '<?php echo $a->b("flex") ?>',
    '${a ? "flex" : ""}',
    '@(a ? "flex" : "")',
    '@Model.Css',
  ])('static classes beside %s convert', (code) => {
    expect(migrate(`<p class="p-1 ${code} m-1">`).code).toBe(`<p class="${code}" sz="p: 1, m: 1">`);
  });

  test('a condition between attributes stays where it is', () => {
    const around = (text: string): string => `<p {% if a > "b" %}hidden ${text}{% endif %}>`;
    expect(migrate(around('class="p-1"')).code).toBe(around('sz="p: 1"'));
  });

  test('in a Razor file, every @ is code', () => {
    expect(migrate('<p class="@container p-1">', {}, 'a.cshtml').code).toBe(
      '<p class="@container" sz="p: 1">',
    );
  });
});

describe('the page', () => {
  const page = (body: string): string =>
    `<html>\r\n\t<head>\r\n\t</head>\r\n\t<body>\r\n\t\t${body}\r\n\t</body>\r\n</html>`;

  test('gets the style and the script once, in its own layout', () => {
    const html = page(`<p class="p-1"><!-- </body> -->`);
    expect(migrate(html, { script: '/a.js?b&lt;="d"' }).code.split('\r\n')).toEqual([
      '<html>',
      '\t<head>',
      '\t\t<style>',
      '\t\t\t/* csszyx: hide [sz] elements until runtime processes them */',
      '\t\t\t[sz] { visibility: hidden; }',
      '\t\t\tbody.sz-ready [sz] { visibility: visible; }',
      '\t\t</style>',
      '\t</head>',
      '\t<body>',
      '\t\t<p sz="p: 1"><!-- </body> -->',
      '\t\t<script src="/a.js?b&amp;lt;=&quot;d&quot;"></script>',
      '\t</body>',
      '</html>',
    ]);
  });

  test('gets neither with no sz, as a partial, or when told so', () => {
    const script = 'csszyx.js';
    expect(migrate(page('<p class="a">'), { script }).code).toBe(page('<p class="a">'));
    expect(migrate('<p class="p-1">', { script }).code).toBe('<p sz="p: 1">');
    expect(migrate(page('<p class="p-1">'), { fouc: false }).code).toBe(page('<p sz="p: 1">'));
  });

  test('the script does not become the last child of a body that spaces its children', () => {
    const html = '<head></head><body class="space-y-2"></body>';
    expect(migrate(html, { fouc: false, script: 'a.js' }).code).toBe(
      '<head><script src="a.js"></script></head><body sz="spaceY: 2"></body>',
    );
  });
});

describe('todos', () => {
  test('a class name cannot end the comment', () => {
    const { code } = migrate('  <p class="a--&gt;b c--!>">', { injectTodos: true });
    expect(code).toBe('  <!-- @sz-todo: a--&gt;b, c--!&gt; -->\n  <p class="a--&gt;b c--!>">');
  });

  test('a comment adds no whitespace where that could show', () => {
    expect(migrate('<pre>\n<b class="a">', { injectTodos: true }).code).toBe(
      '<pre>\n<!-- @sz-todo: a --><b class="a">',
    );
  });

  test('resolved classes join the sz, and leave the comment', () => {
    const first = migrate('<p class="a b c d e p-1">', { injectTodos: true }).code;
    const todos = { a: { m: 1 }, b: 'gap-2', c: 'sz:remove', d: 'sz:keep' };
    const second = migrate(first, { injectTodos: true, todos }).code;
    expect(second).toBe('<!-- @sz-todo: e -->\n<p class="d e" sz="p: 1, m: 1, gap: 2">');
    expect(migrate(second, { injectTodos: true, todos: { ...todos, e: 'sz:remove' } }).code).toBe(
      '<p class="d" sz="p: 1, m: 1, gap: 2">',
    );
  });
});
