import { expect, test } from 'vitest';
import { system } from '../../test/scripts/project';
import { prefixed } from '../../test/reverse/prefixed';
import { migrateHtml } from '../html/migrate-html';
import { reverseHtml } from './reverse-html';

const reverse = (html: string) => reverseHtml(html, 'a.html', { system });

test.each([
  [`<p sz="p: 4, hover: { bg: 'black' }">`, '<p class="p-4 hover:bg-black">'],
  [`<P SZ='{ p: 4 }' id=a CLASS='b p-4'>`, `<P id=a CLASS='b p-4'>`],
  ['<p class=a sz="p: 4">', '<p class="a p-4">'],
  ['<p class="{{ a }}" sz="p: 4">', '<p class="{{ a }} p-4">'],
  ['<p class="{{ a -}}" sz="p: 4">', '<p class="p-4 {{ a -}}">'],
  [`<p sz="content: '[&quot;a&quot;]'">`, `<p class='content-["a"]'>`],
  [`<p sz="containerType: '[size]'">`, '<p class="@container-[size]">'],
  ['<p sz="">', '<p>'],
  ['<!-- @sz-todo: a -->\n<!-- <p sz="p: 1"> -->', '<!-- <p sz="p: 1"> -->'],
])('%s', (html, reversed) => {
  expect(reverse(html).code).toBe(reversed);
});

test("adds the theme's prefix", async () => {
  const options = { system: prefixed };
  expect(reverseHtml('<p sz="md: { p: 4 }">', 'a.html', options).code).toBe(
    '<p class="tw:md:p-4">',
  );
});

test.each(['\r\n', ''])('undoes a migration byte for byte, with %j between the lines', (eol) => {
  const lines = [
    '<html>',
    '<head>',
    '</head>',
    '<body>',
    '<p class="a p-1">',
    '</body>',
    '</html>',
  ];
  const options = { system, injectTodos: true, script: '/js/styles.js' };
  const { code } = migrateHtml(lines.join(eol), 'a.html', options);
  expect(code).toMatch(/<style>[^]*@sz-todo[^]*<script/);
  expect(reverseHtml(code, 'a.html', options).code).toBe(lines.join(eol));
});

test('takes out the style and the script of a page that was written by hand, and no others', () => {
  const others = '<script src="/csszyx/app.js"></script><style>[sz] { color: red }</style>';
  const ours = `<script src="https://unpkg.com/csszyx@0.5.0"></script><style>
    [sz]:not(.sz-ready) { visibility: hidden; }
    .sz-ready, .sz-ready [sz] { visibility: visible; }
  </style>`;
  expect(reverse(others + ours).code).toBe(others);
});

test.each([
  ['<p sz="p: &#49; m">', { reason: 'html-unreadable-sz', column: 17 }],
  ['<p sz="p: {{ a }}">', { reason: 'html-unreadable-sz' }],
  ['<p {% if a %}sz="p: 1"{% endif %} class="b">', { reason: 'html-template-attributes' }],
  [`<script>p.setAttribute('sz', 'p: 1')</script>`, { reason: 'script-sets-sz' }],
])('keeps the script for %s', (part, skipped) => {
  const html = `${part}<script src="csszyx.js"></script>`;
  expect(reverse(html)).toMatchObject({ code: html, skipped: [skipped] });
});
