import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { VOCABULARY } from '@csszyx/core';
import fc from 'fast-check';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { ROOT } from '../../../../scripts/build/workspace';
import { writeFiles } from '../../../../scripts/testing/app';
import { linkPackage } from '../../../tailwind/test/folder';
import { createChecker, type Checker } from '../checker';
import { colors, complete, hover } from '.';

// Whichever test comes first loads Tailwind and lists its classes.
vi.setConfig({ testTimeout: 30_000 });

const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'sz-assist-')));
afterAll(() => rmSync(cwd, { recursive: true, force: true }));
linkPackage(cwd, 'tailwindcss', realpathSync(join(ROOT, 'node_modules/tailwindcss')));
writeFiles(cwd, {
  'package.json': '{}',
  'app.css': `@import 'tailwindcss';
    @theme {
      --color-lime-*: initial; --color-zest: #cf0; --color-brand: var(--color-zest);
      --text-fine: 0.5rem; --breakpoint-tablet: 50rem;
    }
    @custom-variant theme-night (&:where(.night *));
    .card-plain { color: red; }
    @utility tile-grid { display: grid; }
    @utility tab-* { tab-size: --value(integer); }`,
  'prefixed.css': `@import 'tailwindcss' prefix(tw);`,
  'broken.css': `@import 'tailwindcss'; @import './gone.css';`,
});
const app = createChecker({ cwd, css: 'app.css' });
const prefixed = createChecker({ cwd, css: 'prefixed.css' });

/** `|` marks the cursor. */
function at(text: string, name = 'a.tsx') {
  const file = { filename: join(cwd, name), source: text.replace('|', '') };
  return [file, text.indexOf('|')] as const;
}

async function labels(text: string, name?: string, checker = app): Promise<string[] | undefined> {
  return (await complete(checker, ...at(text, name)))?.items.map(({ label }) => label);
}

async function accept(text: string, label: string, name?: string, checker: Checker = app) {
  const [file, offset] = at(text, name);
  const list = await complete(checker, file, offset);
  const item = list?.items.find((each) => each.label === label);
  const written = item?.snippet ?? item?.text;
  return written && file.source.slice(0, list?.start) + written + file.source.slice(list?.end);
}

describe('completion of sz', () => {
  test.for([
    ['<p sz={{ | }} />', 'a.tsx'],
    ['<p sz={{ p: 4, |', 'a.tsx'],
    ['<p sz={{\n  b|\n  p: 4 }} />', 'a.jsx'],
    ['<p sz={{ p: 4\n  | }} />', 'a.jsx'],
    ['<p sz={[base, on && { md: { hover: { | } } }]} />', 'a.tsx'],
    ['<p sz={{ group: { card: { hover: { | } } } }} />', 'a.tsx'],
    ['<p sz={{ data: { open: { | } } }} />', 'a.tsx'],
    ['<p sz={{ ...(on ? { | } : {}) }} />', 'a.tsx'],
    ['const tile = { | };\n<p sz={[tile]} />', 'a.tsx'],
    ['const tile: SzObject = { |', 'a.ts'],
    ['const tile = { | } as const satisfies SzObject;', 'a.ts'],
    ['szv({ base: { | } })', 'a.ts'],
    ['szv({ variants: { size: { sm: { | } } } })', 'a.ts'],
    ['szv({ compoundVariants: [{ size: "sm", sz: { | } }] })', 'a.ts'],
    ['szv({ slots: { root: { | } } })', 'a.ts'],
    ['szv({ slots: {}, variants: { size: { sm: { root: { | } } } } })', 'a.ts'],
    ['szv({ slots: {}, compoundVariants: [{ size: "sm", sz: { root: { | } } }] })', 'a.ts'],
    ['szv({ slots: {}, compoundSlots: [{ slots: ["root"], sz: { | } }] })', 'a.ts'],
    ['<p sz="|">', 'a.html'],
    ['<p sz="{ | }">', 'a.html'],
    ['<p SZ = "p: 4, b|">', 'a.html'],
    ['<p sz="p: 4, hover: { |\n<p class="flex">', 'a.html'],
    ['<p sz="content: &quot;a, {&quot;, |">', 'a.html'],
    ['<template><p :sz="[{ | }]" /></template>', 'a.vue'],
    ['<p sz={{ | }}>', 'a.svelte'],
    ['html`<p sz="p: 4, |">`', 'a.ts'],
  ])('offers keys and variants in %j', async ([text = '', name]) => {
    expect(await labels(text, name)).toEqual(expect.arrayContaining(['bg', 'focusVisible']));
  });

  test.for([
    ['const options = { | };', 'a.ts'],
    ['const sz = "|";', 'a.ts'],
    ['<p sz={lookUp({ | })} />', 'a.tsx'],
    ['<p sz={{ p: 4 }} title="|" />', 'a.tsx'],
    ['<p sz={{ /* | */ }} />', 'a.tsx'],
    ['// <p sz={{ | }} />', 'a.tsx'],
    ['<p className={cn(kind === "|" && "flex")} />', 'a.tsx'],
    ['szv({ variants: { | } })', 'a.ts'],
    ['szv({ slots: {}, variants: { size: { sm: { | } } } })', 'a.ts'],
    ['<!-- <p sz="|"> -->', 'a.html'],
    ['<p data-sz="|">', 'a.html'],
    ['<p sz="p: 4">|</p>', 'a.html'],
  ])('offers nothing in %j', async ([text = '', name]) => {
    expect(await labels(text, name)).toBeUndefined();
  });

  test('keys are those of the vocabulary and of the project, less the ones in use', async () => {
    const offered = await labels('<p sz={{ p: 4, | }} />');
    const keys = VOCABULARY.filter(({ key, legacy }) => !legacy && !/^(prose|p$)/.test(key));
    expect(offered).toEqual(expect.arrayContaining(keys.map(({ key }) => key)));
    expect(offered).toEqual(expect.arrayContaining(['tileGrid', 'themeNight', 'maxTablet']));
    expect(offered?.filter((key) => /^(p|prose.*|padding)$/.test(key))).toEqual([]);
    expect(await labels('<p sz={{ pad| }} />')).toContain('padding');
  });

  test('what stands under a key depends on that key', async () => {
    const under = (key: string) => labels(`<p sz={{ ${key}: { | } }} />`);
    expect(await under('bg')).toEqual(['color', 'op']);
    expect(await under('maskRadial')).toEqual(['at', 'shape', 'size', 'from', 'to']);
    expect(await under('min')).toEqual(['sm', 'md', 'lg', 'xl', '2xl', 'tablet']);
    expect(await under('aria')).toContain('expanded');
    expect(await under('css')).toContain('alignItems');
    const group = await under('group');
    expect(group).toEqual(expect.arrayContaining(['hover', 'themeNight', 'data']));
    expect(group?.filter((key) => ['p', 'md', 'before'].includes(key))).toEqual([]);
  });

  test("values come from the theme, and only the key's own", async () => {
    const of = (key: string) => labels(`<p sz={{ md: { hover: { ${key}: | } } }} />`);
    const color = await of('color');
    expect(color).toEqual(expect.arrayContaining(['zest', 'red-500', 'current']));
    expect(color?.filter((value) => /^(center|fine|sm|lime-500)$/.test(value))).toEqual([]);
    expect(await of('text')).toContain('fine');
    expect(await of('textAlign')).toEqual(['left', 'center', 'right', 'justify', 'start', 'end']);
    expect(await of('mt')).toEqual(expect.arrayContaining(['0.5', '-2', 'auto']));
    expect(await of('display')).toContain('inline-flex');
    expect(await of('tileGrid')).toEqual(['true']);
    expect(await of('padding')).toEqual(await of('p'));
    expect(await labels(`<p sz={{ bg: { color: '|' } }} />`)).toContain('zest');
  });

  test.for([
    ['<p sz={{ sr| }} />', 'srOnly', '<p sz={{ srOnly: true$0 }} />'],
    ['<p sz={{ @| }} />', '@md', "<p sz={{ '@md': { $0 } }} />"],
    ["<p sz={{ '@|': {} }} />", '@md', "<p sz={{ '@md': {} }} />"],
    ['<p sz={{ p|x: 4 }} />', 'py', '<p sz={{ py: 4 }} />'],
    ['<p sz={{ bg: | }} />', 'zest', "<p sz={{ bg: 'zest' }} />"],
    ['<p sz={{ p: on ? 1 : | }} />', '4', '<p sz={{ p: on ? 1 : 4 }} />'],
    ["<p sz={{ bg: 'red-|100' }} />", 'red-500', "<p sz={{ bg: 'red-500' }} />"],
    ["<p sz={{ bg: 'ze| }} />", 'zest', "<p sz={{ bg: 'zest }} />"],
    ["<p sz={{ hover: 'flex und|' }} />", 'underline', "<p sz={{ hover: 'flex underline' }} />"],
  ])('%j takes %s', async ([text = '', label = '', result]) => {
    expect(await accept(text, label)).toBe(result);
  });

  test("a value's quotes are not those of its attribute", async () => {
    expect(await accept(`<p sz='bg: |'>`, 'zest', 'a.html')).toBe(`<p sz='bg: "zest"'>`);
    expect(await accept(`<p sz="b|">`, 'bg', 'a.html')).toBe(`<p sz="bg: '$0'">`);
  });

  test('a value says what it sets', async () => {
    const list = await complete(prefixed, ...at('<p sz={{ hover: { bg: | } }} />'));
    expect(list?.items.find(({ label }) => label === 'white')).toMatchObject({
      detail: 'background-color: #fff',
      color: { css: '#fff', opacity: 1 },
    });
  });
});

describe('completion of classes', () => {
  test.for([
    ['<p className="flex bg-ze|" />', 'a.tsx'],
    ['<p className="md:hover:bg-ze|', 'a.tsx'],
    ['<p className={`p-1 ${on ? "bg-ze|" : ""}`} />', 'a.tsx'],
    ["cn('p-1', { 'bg-ze|': on }", 'a.ts'],
    ['<p sz="bg-ze|" />', 'a.tsx'],
    ['<p class="bg-ze|">', 'a.html'],
    ['const look = `flex\n  p-0.5 w-(--w) bg-ze|`;\n<p className={look} />', 'a.tsx'],
    ['const look = "bg-ze|";\n<p className={look} />', 'a.tsx'],
    [
      "import { cva } from 'class-variance-authority'; cva('p-1', { variants: { on: { true: 'bg-ze|' } } })",
      'a.ts',
    ],
  ])('%j', async ([text = '', name]) => {
    expect((await labels(text, name))?.[0]).toBe('bg-zest');
  });

  test('a plain class takes no variant', async () => {
    expect(await labels('<p className="card-|" />')).toContain('card-plain');
    expect(await labels('<p className="md:card-|" />')).not.toContain('card-plain');
  });

  test('a list is short, and narrows as one types', async () => {
    const list = await complete(app, ...at('<p className="|" />'));
    expect(list?.items).toHaveLength(400);
    expect(list?.isIncomplete).toBe(true);
    expect(await labels('<p className="bgzest|" />')).toEqual(['bg-zest']);
    expect(await labels('<p className="p-13|" />')).toContain('p-13');
    expect(await labels('<p className="bg-zest/|" />')).toContain('bg-zest/50');
    expect(await accept('<p class="md:theme|">', 'theme-night:', 'a.html')).toBe(
      '<p class="md:theme-night:">',
    );
  });

  test.for([
    ['<p className="und|" />', 'tw:underline', '<p className="tw:underline" />'],
    ['<p className="md:und|" />', 'tw:md:underline', '<p className="tw:md:underline" />'],
    ['<p className="tw:md:und|" />', 'underline', '<p className="tw:md:underline" />'],
    ['<p className="t|" />', 'tw:truncate', '<p className="tw:truncate" />'],
    ["<p sz={{ md: 'und|' }} />", 'underline', "<p sz={{ md: 'underline' }} />"],
  ])('with a prefix, %j takes %s', async ([text = '', label = '', result]) => {
    expect(await accept(text, label, 'a.tsx', prefixed)).toBe(result);
  });
});

describe('hover', () => {
  const classesAt = async (text: string, name?: string, checker = app) =>
    (await hover(checker, ...at(text, name)))?.classes;

  test("gives the CSS, with the theme's values", async () => {
    expect(await hover(app, ...at('<p className="flex p|-4" />'))).toEqual({
      start: 19,
      end: 22,
      classes: ['p-4'],
      markdown: '```css\n.p-4 {\n  padding: calc(var(--spacing) * 4); /* 1rem = 16px */\n}\n```',
    });
    const css = async (text: string, checker = app) =>
      (await hover(checker, ...at(text)))?.markdown;
    expect(await css("<p sz={{ b|g: 'brand' }} />")).toContain('var(--color-brand); /* #cf0 */');
    expect(await css('<p sz={{ p: |4 }} />', prefixed)).toContain('/* 1rem = 16px */');
    expect(await css('<p className="|text-sm" />')).toContain('/* calc(1.25 / 0.875) */');
    expect(await css('<p className="|content-[```]" />')).toMatch(/^````css\n[^]*\n````$/);
    expect(await css('<p className="|shadow-sm" />')).not.toContain('@property');
  });

  test('reads a key or a value under its variants', async () => {
    expect(await classesAt('<p sz="md: { hover: { |mt: -2 } }">', 'a.html')).toEqual([
      'md:hover:-mt-2',
    ]);
    expect(await classesAt('<p sz={{ |md: { p: 1, m: 2 } }} />', 'a.tsx', prefixed)).toEqual([
      'tw:md:p-1',
      'tw:md:m-2',
    ]);
    expect(await classesAt('<p sz={{ |p: size === 3 ? 1 : 2 }} />')).toEqual(['p-1', 'p-2']);
    expect(await classesAt("<p sz={{ bg: { color: 'zest', o|p: 20 } }} />")).toEqual([
      'bg-zest/20',
    ]);
    expect(await classesAt("<p sz={{ hover: 'flex |p-1' }} />")).toEqual(['hover:p-1']);
    expect(await classesAt(`<p sz="'[&amp;>p]': { |p: 1 }">`, 'a.html')).toEqual(['[&>p]:p-1']);
    expect(await classesAt('<p sz={{ |p: 1.3 }} />')).toBeUndefined();
  });
});

test('swatches stand at the classes and values that set a colour', async () => {
  const [file] = at(
    `<p class="p-1 bg-brand/50 text-current shadow-white" ` +
      `sz="text: 'fine', color: '#123', md: { bg: { color: 'red-500', op: 20 } }">`,
    'a.html',
  );
  const found = await colors(app, file);
  expect(found.map(({ start, end, color }) => [file.source.slice(start, end), color])).toEqual([
    ['bg-brand/50', { css: '#cf0', opacity: 0.5 }],
    ['shadow-white', { css: '#fff', opacity: 1 }],
    ["'#123'", { css: '#123', opacity: 1 }],
    ["'red-500'", { css: 'oklch(63.7% 0.237 25.331)', opacity: 0.2 }],
  ]);
});

test('a swatch follows a variable to the root, under no condition', async () => {
  writeFiles(cwd, {
    'kit/package.json': '{}',
    'kit/app.css': `@import 'tailwindcss';
      @theme inline { --color-primary: var(--primary); --color-ink: hsl(var(--ink)); --color-dusk: var(--dusk); }
      :root { --primary: oklch(0.2 0 0); }
      @layer base { :root, .light { --ink: 222 47% 11%; } }
      .dark { --primary: #fff; --dusk: #111; }
      @media print { :root { --ink: 0 0% 0%; } }`,
  });
  const [file] = at('<p className="bg-primary/50 text-ink border-dusk" />', 'kit/a.tsx');
  const found = await colors(createChecker({ cwd }), file);
  expect(found.map(({ color }) => color)).toEqual([
    { css: 'oklch(0.2 0 0)', opacity: 0.5 },
    { css: 'hsl(222 47% 11%)', opacity: 1 },
  ]);
});

test("a Tailwind 3 project's classes come with its prefix and its separator", async () => {
  const old = join(cwd, 'old');
  linkPackage(old, 'tailwindcss', realpathSync(join(ROOT, 'node_modules/tailwindcss-3')));
  writeFiles(old, {
    'package.json': '{}',
    'tailwind.config.cjs': `module.exports = {
      prefix: 'tw-', separator: '_', theme: { colors: { zest: '#ccff00' } },
      corePlugins: ['backgroundColor', 'backgroundOpacity', 'padding'],
    };`,
  });
  const checker = createChecker({ cwd: old });
  const name = 'old/a.tsx';
  expect(await accept('<p className="md_bg-z|" />', 'tw-bg-zest', name, checker)).toBe(
    '<p className="md_tw-bg-zest" />',
  );
  expect(await labels('<p className="hov|" />', name, checker)).toContain('hover_');
  expect(await labels('<p sz={{ | }} />', name, checker)).toBeUndefined();
  const [file, offset] = at('<p className="tw-p|-4 tw-bg-zest" />', name);
  expect((await hover(checker, file, offset))?.markdown).toContain('/* 16px */');
  expect(await colors(checker, file)).toMatchObject([{ color: { css: 'rgb(204 255 0)' } }]);
});

test('there is nothing to show where the stylesheet is broken, or the options say so', async () => {
  const place = at('<p className="bg-wh|ite" />');
  const broken = createChecker({ cwd, css: 'broken.css' });
  const off = createChecker({ cwd, css: 'app.css', editor: { enabled: false } });
  for (const checker of [broken, off]) {
    expect(await complete(checker, ...place)).toBeUndefined();
    expect(await hover(checker, ...place)).toBeUndefined();
  }
  expect(await colors(broken, place[0])).toEqual([]);
});

test('no text is too broken, and a span holds the cursor', async () => {
  const bits = ['<p sz="', 'sz={', 'cn(', 'szv(', ...'{}[]()\'"`,:?\\\n '.split('')];
  const words = ['${', '...', 'bg', 'md', 'group', 'css', '__proto__', '4', '/*', '&quot;', '😀'];
  const text = fc.array(fc.constantFrom(...bits, ...words), { maxLength: 14, size: 'max' });
  const name = fc.constantFrom('a.tsx', 'a.html');
  const property = fc.asyncProperty(text, text, name, async (before, after, name) => {
    const [file, offset] = at(
      `<p sz=${name === 'a.tsx' ? '{{' : '"'}${before.join('')}|${after.join('')}`,
      name,
    );
    for (const span of [await complete(app, file, offset), await hover(app, file, offset)]) {
      if (span) expect([span.start <= offset, offset <= span.end]).toEqual([true, true]);
    }
    await colors(app, file);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
  expect(await labels(`<p sz={${'{ md: '.repeat(5000)}|`)).toEqual([]);
});
