// Every class that Tailwind accepts has an sz spelling.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { classesOf, classesToSz, classToSz, type Theme, VOCABULARY } from '@csszyx/core';
import { describe, expect, test } from 'vitest';
import { loadTailwind, sets } from './tailwind';

const SHADCN_COLORS = [
  ...'background foreground border input ring chart-1 chart-2 chart-3 chart-4 chart-5 sidebar-border sidebar-ring'.split(
    ' ',
  ),
  ...'card popover primary secondary muted accent destructive sidebar sidebar-primary sidebar-accent'
    .split(' ')
    .flatMap((name) => [name, `${name}-foreground`]),
];
const theme: Theme = { tokens: { color: SHADCN_COLORS } };
const tailwind = await loadTailwind(
  `@theme { ${SHADCN_COLORS.map((name) => `--color-${name}: red;`).join(' ')} }`,
);

/** `!p-0`, `flex-grow`, `bg-[length:50%]` and the like come back under today's names. */
const LEGACY =
  /(^|:)(!|flex-(grow|shrink)|overflow-ellipsis|decoration-(slice|clone)|(bg|mask)-[[(](length|size|position|percentage):)/;

/** The CSS of a class, with its own name left out. */
function rulesOf(className: string): string | undefined {
  return tailwind.css(className)?.replace(/\.(\\.|[\w-])+/, '.class');
}

/** The properties named by the key that an object of one class ends in. */
function namedProperties(sz: object): readonly string[] | undefined {
  const path: string[] = [];
  let value: unknown = sz;
  while (typeof value === 'object' && value) {
    const [key, inner] = Object.entries(value)[0] ?? [];
    path.push(key ?? '');
    value = inner;
  }
  const row = VOCABULARY.find(({ key }) => key === path[0]);
  const field = path.slice(1).join('.');
  return (row?.parts.find(({ key }) => key === field || key === `${field}.at`) ?? row)?.properties;
}

/** What is wrong with the way to sz and back, if anything. */
function faultOf(className: string, mayRespell = LEGACY.test(className)): string[] {
  const { sz = {} } = classToSz(className, theme) ?? {};
  const back = classesOf(sz).join(' ');
  const isSame = back === className || (mayRespell && rulesOf(back) === rulesOf(className));
  return isSame ? [] : [`${className} comes back as ${back}`];
}

/** A utility must be under a key of the vocabulary, whose properties it sets. */
function wrongKey(utility: string): string[] {
  const { sz = {} } = classToSz(utility, theme) ?? {};
  const properties = namedProperties(sz);
  const isRight = properties && sets(tailwind, utility, properties);
  return isRight ? [] : [`${utility} is written ${JSON.stringify(sz)}`];
}

const isRaw = (className: string): boolean => classToSz(className, theme)?.raw ?? true;

test('each listed class comes back the same, from the right key and with no raw syntax', () => {
  const classes = tailwind.classes();
  expect(classes.length).toBeGreaterThan(23_000);
  expect(classes.flatMap((name) => [...faultOf(name, false), ...wrongKey(name)])).toEqual([]);
  expect(classes.filter(isRaw)).toEqual([]);
});

test('so do the classes that Tailwind accepts but does not list', () => {
  const classes =
    'max-w-screen max-w-screen-sm bg-gradient-to-r bg-left-top object-right-bottom overflow-ellipsis decoration-slice decoration-clone order-none break-words flex-grow flex-shrink-0 start-4 -end-1/2 rounded blur filter drop-shadow backdrop-filter @container-size @container-size/main !p-0 !flex-grow'.split(
      ' ',
    );
  expect(classes.filter((name) => !tailwind.css(name))).toEqual([]);
  expect(classes.flatMap((name) => [...faultOf(name), ...wrongKey(name)])).toEqual([]);
  expect(classes.filter(isRaw)).toEqual([]);
});

test('an arbitrary value goes to the key that Tailwind gives it to', () => {
  const values =
    '[2px] [0] [1.5] [50%] [1px_2px] [calc(1px+2px)] [--spacing(2)] [#123] [red] [rgb(0_0_0)] [thin] [large] [center_top] [cover] [auto_2px] [url(a.png)] [linear-gradient(red,blue)] [0_1px_red] [Inter,serif] [inherit] [var(--x)] (--x) (color:--x) (length:--x) [image:var(--x)] [position:1px] (family-name:--x) [number:var(--x)]'.split(
      ' ',
    );
  const rows = VOCABULARY.flatMap((row) => [row, ...row.parts]);
  const roots = new Set(rows.flatMap(({ root, arbitraryRoot }) => arbitraryRoot ?? root ?? []));
  const classes = [...roots]
    .flatMap((root) => values.map((value) => `${root}-${value}`))
    .filter((name) => tailwind.css(name));
  expect(classes.length).toBeGreaterThan(5000);
  const isRespelled = (name: string): boolean => /^(bg|mask)-[[(]/.test(name);
  expect(
    classes.flatMap((name) => [...faultOf(name, isRespelled(name)), ...wrongKey(name)]),
  ).toEqual([]);
});

test('each variant comes back the same, alone, named and stacked', () => {
  const alone = tailwind.variants().filter((variant) => tailwind.css(`${variant}:p-4`));
  const classes = alone.map((variant) => `${variant}:p-4`);
  expect(classes.length).toBeGreaterThan(300);
  expect(classes.filter(isRaw)).toEqual([]);
  const more = alone.flatMap((variant) => [
    `${variant}/name:p-4`,
    `@md:${variant}:text-white`,
    `${variant}:hover:bg-black/50`,
    `not-${variant}:p-4`,
  ]);
  expect([...classes, ...more].flatMap((name) => faultOf(name))).toEqual([]);
});

const corpus = process.env.CSSZYX_CORPUS;

describe.skipIf(!corpus)('the corpus in CSSZYX_CORPUS', () => {
  const text = corpus ? readFileSync(join(corpus, 'class-strings.txt'), 'utf8') : '';
  const strings = text.trim().split('\n');
  const accepted = new Set([...new Set(text.split(/\s+/))].filter((name) => tailwind.css(name)));

  test('each class comes back the same, from the right key', () => {
    const classes = [...accepted];
    expect(classes.flatMap((name) => faultOf(name))).toEqual([]);
    const utilities = classes.map((name) =>
      name.replace(/^([^:[(]|\[.*?\](?=[:/])|:)*:(?![^[(]*[\])])/, ''),
    );
    const keyed = utilities.filter((name) => !name.startsWith('[') && tailwind.css(name));
    expect(keyed.length / classes.length).toBeGreaterThan(0.9);
    expect(keyed.flatMap(wrongKey)).toEqual([]);
  });

  test('each whole string keeps every class', () => {
    const current = (name: string): string[] =>
      LEGACY.test(name) ? classesOf(classToSz(name, theme)?.sz ?? {}) : [name];
    for (const classString of strings) {
      const back = classesOf(classesToSz(classString, theme).sz);
      expect(new Set(back)).toEqual(new Set(classString.split(' ').flatMap(current)));
    }
  });

  test('raw syntax is the fallback for at most 1% of its classes', () => {
    const uses = strings.flatMap((line) => line.split(' ')).filter((name) => accepted.has(name));
    const rawUses = strings
      .flatMap((line) => classesToSz(line, theme).raw)
      .filter((name) => accepted.has(name));
    const raw = [...accepted].filter(isRaw);
    console.info(
      `raw: ${raw.length} of ${accepted.size} classes, ${rawUses.length} of ${uses.length} uses`,
    );
    expect(raw.length / accepted.size).toBeLessThanOrEqual(0.01);
    expect(rawUses.length / uses.length).toBeLessThanOrEqual(0.01);
  });
});
