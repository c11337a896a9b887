import {
  classesOf,
  classToSz,
  type KeyRow,
  takesObjectValue,
  type ValueKind,
  VARIANTS,
  VOCABULARY,
} from '@csszyx/core';
import { expect, test } from 'vitest';
import { loadTailwind, sets } from './tailwind';

const NAMESPACES = [...new Set(VOCABULARY.flatMap((row) => row.namespaces))];
const tokenOf = (namespace: string): string => `own${NAMESPACES.indexOf(namespace)}`;
const tailwind = await loadTailwind(
  `@theme { ${NAMESPACES.map((name) => `--${name}-${tokenOf(name)}: 1px;`).join(' ')} }`,
);

/** A row or one of its parts, with the way to write a value for it. */
interface Slot {
  readonly row: KeyRow;
  readonly label: string;
  readonly write: (value: unknown) => object;
}

const SLOTS = VOCABULARY.flatMap((owner): Slot[] => [
  { row: owner, label: owner.key, write: (value) => ({ [owner.key]: value }) },
  ...owner.parts.map((row) => ({
    row,
    label: `${owner.key}.${row.key}`,
    write: (value: unknown) => ({
      [owner.key]: owner.accepts.includes('gradient')
        ? { gradient: row.key, dir: value }
        : row.key.split('.').reduceRight((inner, field) => ({ [field]: inner }), value),
    }),
  })),
]);

const SAMPLES: Partial<Record<ValueKind, unknown[]>> = {
  flag: [true, '!'],
  spacing: [0, 1.25, '1.5', '3!'],
  integer: [3],
  decimal: [1.5, '1.5'],
  unitless: [2, 2.5],
  percentage: [30],
  factor: ['1.3'],
  percent: ['75%'],
  degrees: [30],
  milliseconds: [250],
  fraction: ['2/3'],
  color: ['sky-500', 'sky-500/20', '#123', 'rgb(0 0 0 / 50%)', 'oklch(from var(--a) calc(l) c h)'],
  arbitrary: ['--x', 'var(--x)', 'var(--x, 1px)', 'inherit'],
  word: ['upper-roman'],
  text: ['"a b"'],
};

const PLAIN_CSS: Record<string, string[]> = {
  length: ['2px', '.5em', 'calc(1px + var(--x))', '--spacing(4)'],
  image: ['url(a b.png)', 'linear-gradient(red, blue), url(a.png)'],
  'family-name': ['Inter, sans-serif', '"3D Font"'],
  weight: ['calc(var(--x) + 100)'],
  shadow: ['0 1px red', 'rgb(0 0 0 / 10%) 0 1px 2px', '#000 0 1px', 'var(--a), var(--b)'],
};

/** The values that give no CSS, or not the properties that the row names. */
function faults(valuesOf: (row: KeyRow) => unknown[]): string[] {
  return SLOTS.flatMap(({ row, label, write }) => {
    // These give a class of several rows, or no CSS.
    const isMixed = row.key === 'font' || row.accepts.includes('name');
    return valuesOf(row).flatMap((value) => {
      const [className = '', ...others] = classesOf(write(value));
      if (/^(group|peer|flex)!?$/.test(className)) return [];
      const isRight =
        others.length === 0 && sets(tailwind, className, isMixed ? [] : row.properties);
      return isRight ? [] : `${label}: ${JSON.stringify(value)} gives ${className}`;
    });
  });
}

test('each keyword and synonym gives the class that its row lists', () => {
  for (const { row, write } of SLOTS) {
    for (const [value, className] of Object.entries({ ...row.keywords, ...row.synonyms })) {
      expect(classesOf(write(value))).toEqual([className]);
      expect(tailwind.css(className), className).not.toBeNull();
    }
  }
});

test('each keyword sets the properties that its row names', () => {
  expect(faults((row) => Object.keys(row.keywords))).toEqual([]);
});

test('so does each kind of value that a row accepts', () => {
  expect(faults((row) => row.accepts.flatMap((kind) => SAMPLES[kind] ?? []))).toEqual([]);
  const negative = (row: KeyRow): unknown => (row.key === 'tracking' ? '-wide' : -2);
  expect(faults((row) => (row.accepts.includes('signed') ? [negative(row)] : []))).toEqual([]);
});

test('plain CSS lands on the property that the key names, though the root is shared', () => {
  expect(faults((row) => PLAIN_CSS[row.hint ?? ''] ?? [])).toEqual([]);
});

test('plain CSS under a key that takes only keywords gives no CSS, never another property', () => {
  const closed = VOCABULARY.filter((row) => row.accepts.length === 0);
  const classes = closed.flatMap(({ key }) =>
    ['--x', 'var(--x)', '2px', 'inherit'].flatMap((value) => classesOf({ [key]: value })),
  );
  expect(classes.filter((className) => tailwind.css(className))).toEqual([]);
});

test('a token of each namespace that a row reads sets its properties, and comes back to it', () => {
  expect(faults((row) => row.namespaces.map(tokenOf))).toEqual([]);

  const tokens = Object.fromEntries(NAMESPACES.map((name) => [name, [tokenOf(name)]]));
  for (const { key, namespaces } of VOCABULARY.filter((row) => !row.legacy)) {
    for (const sz of namespaces.map((name) => ({ [key]: tokenOf(name) }))) {
      expect(classToSz(classesOf(sz).join(), { tokens })?.sz).toEqual(sz);
    }
  }
});

test('aliases and shorthands give what their key gives', () => {
  for (const { key, aliases, shorthands, keywords, accepts } of VOCABULARY) {
    const values = [...Object.keys(keywords), ...accepts.flatMap((kind) => SAMPLES[kind] ?? [])];
    for (const alias of aliases) {
      expect(takesObjectValue(alias)).toBe(takesObjectValue(key));
      for (const value of values) {
        expect(classesOf({ [alias]: value })).toEqual(classesOf({ [key]: value }));
      }
    }
    for (const [name, keyword] of Object.entries(shorthands)) {
      expect(classesOf({ [name]: true })).toEqual([keywords[keyword]]);
    }
  }
});

test('takesObjectValue agrees with the rows', () => {
  const hasFields = (row: KeyRow): boolean => row.accepts.includes('color') || row.parts.length > 0;
  expect(VOCABULARY.filter(({ key }) => takesObjectValue(key))).toEqual(
    VOCABULARY.filter(hasFields),
  );
});

test('each plain variant, by any of its names, takes an object or a class string', () => {
  for (const { key, name, aliases } of VARIANTS.filter(({ takes }) => !takes)) {
    expect(tailwind.css(`${name}:p-4`), name).not.toBeNull();
    for (const spelling of [key, ...aliases]) {
      expect(classesOf({ [spelling]: { p: 4 } })).toEqual([`${name}:p-4`]);
      expect(classesOf({ [spelling]: 'p-4' })).toEqual([`${name}:p-4`]);
    }
  }
});
