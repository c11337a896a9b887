import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { VOCABULARY } from '@csszyx/core';
import { expect, test } from 'vitest';
import { judge, loadDesignSystem, type DesignSystem } from '../src';
import { createFolder } from './folder';
import { usesOf } from './uses';

const CORPUS = process.env.CSSZYX_CORPUS;

function readLanguage(name: string): string {
  return readFileSync(new URL(`../../core/test/language/${name}`, import.meta.url), 'utf8');
}

function load(): Promise<DesignSystem> {
  const css = `@import 'tailwindcss'; @plugin '@tailwindcss/typography'; ${readLanguage('theme.css')}`;
  const root = createFolder({ 'app.css': css }, ['tailwindcss', '@tailwindcss/typography']);
  return loadDesignSystem(join(root, 'app.css'), { root });
}

function findings(objects: readonly object[], system: DesignSystem): string[] {
  return objects.flatMap((sz) =>
    usesOf(sz).flatMap((use) => {
      const verdict = judge(use, system);
      return verdict ? `${JSON.stringify(sz)}: ${verdict.finding.message}` : [];
    }),
  );
}

test('in the vectors of the language', async () => {
  const vectors = readLanguage('vectors.jsonl').trim().split('\n');
  const objects = vectors.map((line) => (JSON.parse(line) as { sz: object }).sz);
  expect(findings(objects, await load())).toEqual([]);
});

test('in the keywords of each key and alias', async () => {
  const objects = VOCABULARY.flatMap(({ key, aliases, keywords, synonyms }) =>
    [key, ...aliases].flatMap((name) =>
      Object.keys({ ...keywords, ...synonyms }).map((value) => ({ [name]: value })),
    ),
  );
  expect(findings(objects, await load())).toEqual([]);
});

test("Tailwind's scanner reads every class that Tailwind lists", async () => {
  const system = await load();
  expect(system.missedByScanner([...system.listClasses(), '[clipPath:none]'])).toEqual([
    '[clipPath:none]',
  ]);
});

test.skipIf(!CORPUS)('hasCss agrees with the printed CSS on the corpus', async () => {
  const system = await load();
  const text = readFileSync(join(CORPUS ?? '', 'class-strings.txt'), 'utf8');
  const classes = [...new Set(text.trim().split(/\s+/))];
  expect(classes.filter((name) => system.hasCss(name) !== Boolean(system.cssOf(name)))).toEqual([]);
});
