import { mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { classesToSz } from '@csszyx/core';
import { loadDesignSystem, printDeclarations } from '@csszyx/tailwind';
import { expect, inject, test } from 'vitest';
import { writeFiles } from '../../../scripts/testing/app';
import { openProject } from './types-project';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const LANGUAGE = join(ROOT, 'packages/core/test/language');
const CORPUS = process.env.CSSZYX_CORPUS;

function linesOf(path: string): string[] {
  return readFileSync(path, 'utf8').trim().split(/\r?\n/);
}

const folder = mkdtempSync(join(inject('runFolder'), 'theme-'));
symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
writeFiles(folder, {
  'app.css': `@import 'tailwindcss';
    @plugin '@tailwindcss/typography';
    ${readFileSync(join(LANGUAGE, 'theme.css'), 'utf8')}`,
});
const system = await loadDesignSystem(join(folder, 'app.css'), { root: folder });

/** The errors in these values, in a project with the declarations that the plugin would write. */
function errorsIn(values: readonly unknown[]): string[] {
  const lines = new Set(values.map((value) => `sz(${JSON.stringify(value)});`));
  return openProject({
    'csszyx-env.d.ts': printDeclarations([system], { referencesJsx: true }),
    'app.ts': `import type { SzObject } from 'csszyx';
      declare function sz(value: SzObject): void;
      ${[...lines].join('\n')}`,
  }).errors();
}

test('accepts every vector', () => {
  const rows = linesOf(join(LANGUAGE, 'vectors.jsonl')).map(
    (line) => JSON.parse(line) as { sz: object },
  );
  expect(rows.length).toBeGreaterThan(1000);
  expect(errorsIn(rows.map(({ sz }) => sz))).toEqual([]);
});

test('accepts every form of variant', () => {
  const paths = linesOf(join(LANGUAGE, 'variants.tsv'))
    .slice(1)
    .map((line) => JSON.parse(line.split('\t')[0] ?? '') as string[]);
  const nest = (path: string[]): object =>
    path.reduceRight<object>((inner, key) => ({ [key]: inner }), { p: 4 });
  expect(errorsIn(paths.map(nest))).toEqual([]);
});

function spell(classes: string): object {
  return classesToSz(classes, system.theme).sz;
}

test('accepts what the inverse writes for each class that Tailwind lists', () => {
  const classes = system.listClasses();
  expect(classes.length).toBeGreaterThan(20_000);
  expect(errorsIn(classes.map(spell))).toEqual([]);
});

test('accepts what the inverse writes for each variant, alone and as an argument', () => {
  const parents = ['', 'group-', 'peer-', 'not-', 'in-', 'has-', 'group-has-', 'not-group-'];
  const classes = system
    .listVariants()
    .flatMap((variant) => parents.map((parent) => `${parent}${variant}:p-4`))
    .filter((name) => system.hasCss(name));
  expect(classes.length).toBeGreaterThan(500);
  expect(errorsIn(classes.map(spell))).toEqual([]);
});

test.skipIf(!CORPUS)('accepts what the inverse writes for the corpus', () => {
  const isStyle = (name: string): boolean =>
    system.hasCss(name) || /^(group|peer)(\/|$)/.test(name);
  const strings = linesOf(join(CORPUS ?? '', 'class-strings.txt')).map((line) =>
    line.split(/\s+/).filter(isStyle).join(' '),
  );
  expect(errorsIn(strings.map(spell))).toEqual([]);
});
