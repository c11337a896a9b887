import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { migrateTemplate, reverseTemplate } from '../src';
import { system } from './scripts/project';

const corpus = process.env.CSSZYX_CORPUS ?? '';

const classesIn = (source: string): string[][] =>
  Array.from(source.matchAll(/class="([^"]*)"/g), ([, value = '']) =>
    [...new Set(value.split(' '))].sort(),
  );

// Astro writes attributes as Svelte does.
test.skipIf(!corpus).for(['vue', 'svelte'])('real classes go to sz and back in %s', (host) => {
  const strings = readFileSync(join(corpus, 'class-strings.txt'), 'utf8').trim().split('\n');
  const markup = strings.flatMap((text) => (/["{]/.test(text) ? [] : `<p class="${text}"></p>\n`));
  const source = host === 'vue' ? `<template>${markup.join('')}</template>` : markup.join('');

  const { code, classes, skipped } = migrateTemplate(source, `a.${host}`, { system });
  expect(classes.converted / classes.found).toBeGreaterThan(0.99);
  expect(skipped.filter(({ reason }) => reason === 'unproven')).toEqual([]);
  expect(migrateTemplate(code, `a.${host}`, { system }).code).toBe(code);

  const back = reverseTemplate(code, `a.${host}`, { system });
  expect(back.skipped).toEqual([]);
  expect(classesIn(back.code)).toEqual(classesIn(source));
});
