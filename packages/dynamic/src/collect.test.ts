import { setTimeout as sleep } from 'node:timers/promises';
import { getState } from '@csszyx/runtime/state';
import typography from '@tailwindcss/typography';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { collectDynamicCss, configureDynamic, dynamic, dynamicReady } from './index';

const cssOf = async (sz) => (await collectDynamicCss(() => dynamic(sz))).css;

function reset() {
  for (const name of ['dynamic', 'theme', 'check', 'config'])
    Reflect.deleteProperty(getState(), name);
}

beforeEach(() => {
  reset();
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
});
afterEach(() => {
  reset();
  vi.restoreAllMocks();
});

test('gives classes at once, and merges an array as `sz` does', async () => {
  expect(dynamic({ p: 4, md: { p: 8 } })).toBe('p-4 md:p-8');
  expect(dynamic([{ p: 4, m: 1 }, false, ' group\n', [{ p: 2 }]])).toBe('m-1 group p-2');
  expect(dynamic(null)).toBe('');
  expect(() => dynamic({ p: [1] })).toThrow('`sz.p` is of type array');
  const circle = [];
  circle.push(circle);
  expect(() => dynamic(circle)).toThrow('or in itself');
  await dynamicReady();
});

test("stock Tailwind is the default, in Tailwind's layers and order", async () => {
  expect(await cssOf({ md: { p: 8 }, p: 4 })).toBe(
    '@layer theme, base, components, utilities;' +
      '@layer theme{@layer{:root, :host{--spacing: 0.25rem;}}}' +
      '@layer utilities{.p-4{padding: calc(var(--spacing) * 4);}' +
      '@media (width >= 48rem){.md\\:p-8{padding: calc(var(--spacing) * 8);}}}',
  );
  expect(await cssOf({})).toBe('');
});

test('brings keyframes and registered properties', async () => {
  const css = await cssOf({ animate: 'spin', shadow: 'md' });
  expect(css).toMatch(/--animate-spin:.*@keyframes spin\{/);
  expect(css).toContain('@property --tw-shadow{');
});

test('concurrent renders get their own CSS, the same as each would alone', async () => {
  const looks = [
    { bg: 'red-500', animate: 'ping', group: { hover: { p: 1 } } },
    { group: true, m: 3 },
    { shadow: 'lg', md: { m: 1 } },
  ];
  const renders = looks.map((look, at) =>
    collectDynamicCss(async () => {
      await sleep(6 - at * 3);
      return dynamic(look);
    }),
  );
  const together = await Promise.all(renders);
  expect(together[1].result).toBe('group m-3');
  for (const [at, look] of looks.entries()) {
    reset();
    expect(together[at].css).toBe(await cssOf(look));
  }
});

test('a compiler that has grown is replaced, and the CSS stays the same', async () => {
  const before = await cssOf({ p: 4 });
  await cssOf(Array.from({ length: 2100 }, (_, at) => `[--a:${at}]`).join(' '));
  expect(await cssOf({ p: 4 })).toBe(before);
});

test('the CSS cannot end a style element', async () => {
  const css = await cssOf({ content: "'</style><script>'", css: { '--x': '</STYLE>' } });
  expect(css).toContain("'<\\/style><script>'");
  expect(css).not.toContain('</');
});

test('a class with no CSS is told once, and spoils no other', async () => {
  const render = () => dynamic("bg-bleu-500 w-[/*] content-['a] group/row p-4");
  await collectDynamicCss(render);
  const { css, rejected } = await collectDynamicCss(render);
  expect(rejected).toEqual(['bg-bleu-500', 'w-[/*]', "content-['a]"]);
  expect(css).toBe(await cssOf({ p: 4 }));
  expect(console.error).toHaveBeenCalledTimes(3);
  expect(console.error.mock.calls[0][0]).toContain('no CSS for "bg-bleu-500"');
});

test('takes a stylesheet with its prefix, imports and plugins', async () => {
  configureDynamic({
    css: `@import 'tailwindcss' prefix(tw); @import './brand.css'; @plugin 'typography';
      @custom-variant night (&:where(.night *));`,
    imports: { './brand.css': '@theme { --color-brand: #123; } @utility tile { order: 7; }' },
    modules: { typography },
  });
  const { result, css, rejected } = await collectDynamicCss(() =>
    dynamic({ night: { bg: 'brand' }, tile: true, prose: true }),
  );
  expect(result).toBe('tw:night:bg-brand tw:tile tw:prose');
  expect(rejected).toEqual([]);
  for (const part of ['--tw-color-brand: #123', 'order: 7', 'max-width: 65ch']) {
    expect(css).toContain(part);
  }
});

test("leaves out what the page has, and restates only the page's later rivals", async () => {
  configureDynamic({
    pageCss:
      '.m-9{color:red}@layer utilities{.m-1{a:b}.p-1,.px-2{a:b}.underline{a:b}@media (x){.md\\:m-2{a:b}}}',
  });
  expect(await cssOf({ m: 1, px: 2 })).toBe('');
  const selectors = async (sz) => (await cssOf(sz)).match(/(?<=[{}])\.[^{]+/g);
  expect(await selectors({ m: 1, p: 4 })).toEqual(['.p-4', '.px-2']);
  expect(await selectors({ m: 9 })).toEqual(['.m-9', '.md\\:m-2']);
});

test('restates a declaration without the rest of its rule', async () => {
  configureDynamic({ pageCss: '@layer utilities{.after\\:p-1{a:b}.after\\:m-1{a:b}}' });
  expect(await cssOf({ p: 4 })).toMatch(
    /\* 4\);\}@media all\{\.after\\:p-1::after\{padding: [^;]+;\}\}\}$/,
  );
});

test('says what a stylesheet is missing', async () => {
  configureDynamic({ css: "@import 'tailwindcss'; @plugin 'forms';" });
  expect(await cssOf({ p: 4 })).toContain('.p-4');
  expect(console.error.mock.calls[0][0]).toContain("without `@plugin 'forms'`");
  configureDynamic({ css: "@import './tokens.css';" });
  await expect(cssOf({ p: 4 })).rejects.toThrow("imports './tokens.css'. Add that file's text");
  expect(() => configureDynamic({ css: {} })).toThrow('`css` must be the text of a stylesheet');
});
