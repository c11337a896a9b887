import { classesOf, transform, VARIANTS, VOCABULARY } from '@csszyx/core';
import { expect, test } from 'vitest';
import { loadTailwind, readData } from './tailwind';

const lines = (name: string): string[] => readData(name).trimEnd().split('\n');
const rowsOf = (name: string): string[][] =>
  lines(name)
    .slice(1)
    .map((line) => line.split('\t'));

const vectors = lines('vectors.jsonl').map(
  (line) => JSON.parse(line) as { topic: string; sz: object; class: string },
);

test('lowers every vector', () => {
  expect(vectors.length).toBeGreaterThan(1200);
  const lowered = vectors.map((vector) => ({ ...vector, class: transform(vector.sz).className }));
  expect(lowered).toEqual(vectors);
});

test('every class of the vectors gives CSS, markers aside', async () => {
  const tailwind = await loadTailwind(readData('theme.css'));
  const classes = vectors.flatMap(({ topic, sz }) =>
    topic.endsWith(':marker') ? [] : classesOf(sz),
  );
  expect(classes.filter((className) => !tailwind.css(className))).toEqual([]);
});

test('lowers every form of variant', () => {
  const forms = rowsOf('variants.tsv');
  const lowered = forms.map(([path = '']) => {
    const keys = JSON.parse(path) as string[];
    return classesOf(keys.reduceRight<object>((sz, key) => ({ [key]: sz }), { p: 4 }));
  });
  expect(lowered).toEqual(forms.map(([, prefix]) => [`${prefix}p-4`]));
});

test('has a row for every listed key, with its roots', () => {
  const faults = rowsOf('keys.tsv').flatMap(([key = '', roots = '']) => {
    if (key === '--*') return [];
    const row = VOCABULARY.find(
      (row) => row.key === key || row.aliases.includes(key) || key in row.shorthands,
    );
    if (!row) return `${key}: no row`;
    const known = [row, ...row.parts].flatMap(({ root, arbitraryRoot, keywords, synonyms }) => [
      root,
      arbitraryRoot,
      ...Object.values({ ...keywords, ...synonyms }),
    ]);
    const missing = roots
      .split(' ')
      .filter((root) => /^[@a-z]/.test(root) && !known.includes(root));
    return missing.map((root) => `${key}: no ${root}`);
  });
  expect(faults).toEqual([]);
});

test('no name belongs to two keys, and only markers are variants too', () => {
  const names = VOCABULARY.flatMap((row) => [
    row.key,
    ...row.aliases,
    ...Object.keys(row.shorthands),
  ]);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
  expect(VARIANTS.map(({ key }) => key).filter((key) => names.includes(key))).toEqual([
    'group',
    'peer',
  ]);
});
