import { expect, test } from 'vitest';
import { finishPage, readPage } from './page';
import { hrefOf, isLinked } from './urls';

const finish = (html: string): string => finishPage(readPage(html), { stylesheet: '<link>' });

const TAILWIND = '<script src="/node_modules/@tailwindcss/browser/dist/index.global.js"></script>';
const SCRIPT = '<script src="csszyx-runtime.js"></script>';
const ANTI_FLASH = '<style>[sz] { visibility: hidden; }</style>';

test.each(['\n', '\r\n'])('swaps the run-time tags for a stylesheet, by whole lines', (eol) => {
  const page = (head: string[], body: string[]): string =>
    ['<head>', ...head.map((tag) => `  ${tag}`), '  <meta>', '</head>', ...body].join(eol);
  const theme = '<style type="text/tailwindcss">@theme {}</style>';
  expect(finish(page([TAILWIND, theme, ANTI_FLASH], ['<body id=a>', SCRIPT, '</body>']))).toBe(
    page(['<link>'], ['<body class="sz-ready" id=a>', '</body>']),
  );
});

test.each([
  ['<!doctype html><title>a</title><p>', '<!doctype html><title>a</title><link><p>'],
  ['<head>\n  <meta>\n</head>', '<head>\n  <meta>\n  <link>\n</head>'],
  ['<script defer src=tailwind.js></script><meta><p>', '<meta><link><p>'],
  ['<html><body><svg><title>', '<html><link><body><svg><title>'],
  ['\uFEFF<p>a', '\uFEFF<link>\n<p>a'],
])('finds the end of the head in %s', (html, finished) => {
  expect(finish(html)).toBe(finished);
});

test('marks the body as ready where its tag is left out', () => {
  expect(finish(`${SCRIPT}<meta><p>`)).toBe('<meta><link><body class="sz-ready"><p>');
});

test.each([
  `${SCRIPT}<script>card.innerHTML = \`<b sz=\${look}>\`</script>`,
  `${SCRIPT}<script>card.setAttribute('sz', 'p: 1')</script>`,
  `${SCRIPT}<a onclick="this.setAttribute('sz', 'p: 1')">`,
  '<script src="csszyx.js" data-sz-keep></script>',
])('keeps the scripts for %s', (body) => {
  const head = `<head>${TAILWIND}${ANTI_FLASH}`;
  expect(finish(`${head}</head>${body}`)).toBe(
    `${head.replace('<head>', '$&<link>')}</head>${body}`,
  );
});

test('takes classes from attributes and scripts, and none from prose', () => {
  const { classes, code } = readPage(
    `<p class="a&amp;b c" title="table" style="display: grid; top: var(--d)" :class="{ e: on }">flex<script>f</script>`,
  );
  expect([...classes]).toEqual(['a&b', 'c']);
  expect(code).toBe('{ e: on }\n--d\nf');
});

test.each([
  ['a/b/c.html', '', '../d%23.css'],
  ['index.html', '', 'a/d%23.css'],
  ['x/c.html', '<base href="..">', 'a/d%23.css'],
  ['a/c.html', '<base href="https://example.com/docs/">', 'a/d%23.css'],
])('links from %s %s', (from, base, href) => {
  const names = { from, to: 'a/d#.css' };
  expect(hrefOf(names, readPage(base))).toBe(href);
  expect(isLinked(readPage(base), names)).toBe(false);
  expect(isLinked(readPage(`${base}<link rel=stylesheet href="${href}?v=1">`), names)).toBe(true);
});
