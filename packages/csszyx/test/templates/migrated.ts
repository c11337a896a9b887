import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Files } from '../../../../scripts/testing/app';
import { migrateTemplate } from '../../../migrate/src';
import { system } from '../../../migrate/test/scripts/project';

const MARKUP = `<section class="p-8 card underline"><p class="[&>*]:m-1 before:content-['a'] flex"><i></i></p></section>`;
const STYLE = '<style>.card { z-index: 3 } .flex { order: 2 } p { top: 4px }</style>';

/** One component as `before.<host>` and, migrated, as `after.<host>`. */
export function migratedFiles(host: string): Files {
  const before =
    host === 'vue'
      ? `<template>${MARKUP}</template>${STYLE.replace('<style', '<style scoped')}`
      : MARKUP + STYLE;
  const { code, classes } = migrateTemplate(before, `a.${host}`, { system });
  expect(classes.converted).toBe(4);
  return { [`src/before.${host}`]: before, [`src/after.${host}`]: code };
}

/** The two stand side by side under `root`, as its only sections. */
export async function expectSameLook(page: Page, root: string): Promise<void> {
  const [before, after] = await page.$$eval(`${root} section`, (sections) =>
    sections.map((section) =>
      [section, ...section.querySelectorAll('*')].map((element) => {
        const { padding, margin, display, textDecorationLine, zIndex, order, top } =
          getComputedStyle(element);
        const { content } = getComputedStyle(element, '::before');
        return { padding, margin, display, textDecorationLine, zIndex, order, top, content };
      }),
    ),
  );
  expect(before).toMatchObject([
    { padding: '32px', zIndex: '3' },
    { order: '2', top: '4px', content: '"a"' },
    { margin: '4px' },
  ]);
  expect(after).toEqual(before);
}
