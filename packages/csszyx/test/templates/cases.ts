import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Files } from '../../../../scripts/testing/app';
import { install } from '../../../../scripts/testing/install';

/** One install for every host. */
export function installHosts(): Promise<string> {
  return install('pnpm', [
    'csszyx',
    '@sveltejs/vite-plugin-svelte@7.3.3',
    '@tailwindcss/vite',
    '@vitejs/plugin-vue@6.1.2',
    'astro@5.18.2',
    'svelte',
    'tailwindcss',
    'typescript',
    'vite',
    'vue',
  ]);
}

export const SHARED_FILES: Files = {
  'src/app.css': `@import 'tailwindcss';\n@theme { --color-brand: rgb(1, 2, 3); }\n`,
  'src/looks.ts': `export const tile = { p: 5, color: 'brand' } as const;\n`,
};

/** Has both quotes, braces, `&` and `>`. */
export const AWKWARD = String.raw`{ '[&>*]': { p: 1 }, before: { content: '[\'{a}&amp;\x22<b>\']' } }`;

type Expected = readonly [id: string, property: string, first: string, second?: string];

/** Each host's app has these elements. They have their second value once `on` is true and `width` 20. */
const EXPECTED: readonly Expected[] = [
  ['static', 'padding', '16px'],
  ['constant', 'margin', '12px'],
  ['imported', 'color', 'rgb(1, 2, 3)'],
  ['condition', 'padding', '4px', '8px'],
  ['array', 'padding', '20px', '24px'],
  ['value', 'width', '40px', '80px'],
  ['value', 'height', '7px'],
  ['value', 'top', '9px'],
  ['spread', 'width', '40px', '80px'],
  ['spread', 'height', '11px'],
  ['classes', 'padding', '8px'],
  ['classes', 'display', 'flex'],
  ['classes', 'font-style', 'normal', 'italic'],
  ['classes', 'text-decoration-line', 'none', 'underline'],
  ['classes', 'z-index', '7'],
  ['component', 'padding', '12px'],
  ['component', 'margin', '4px'],
  ['component', 'width', '40px', '80px'],
  ['item-9', 'margin', '36px'],
  ['item-10', 'margin', '40px'],
  ['derived', 'text-align', 'left', 'right'],
  ['typed', 'text-align', 'center'],
  ['variant', 'gap', '4px', '8px'],
  ['helper', 'opacity', '0.25', '0.75'],
  ['awkward > *', 'padding', '4px'],
  ['awkward::before', 'content', String.raw`"{a}&amp;\"<b>"`],
];

/** `root` selects the element around one host's app. */
export async function expectCases(
  page: Page,
  root: string,
  state: 'first' | 'second',
): Promise<void> {
  const read = (): Promise<string[]> =>
    page.evaluate(
      ([within, cases]) =>
        cases.map(([id, property]) => {
          const [selector, pseudo] = id.split(/(?=::)/);
          const element = document.querySelector(`${within} #${selector}`);
          const value = element && getComputedStyle(element, pseudo).getPropertyValue(property);
          return `${within} ${id} ${property}: ${value}`;
        }),
      [root, EXPECTED] as const,
    );
  const expected = EXPECTED.map(
    ([id, property, first, second = first]) =>
      `${root} ${id} ${property}: ${state === 'first' ? first : second}`,
  );
  await expect.poll(read, { timeout: 30_000 }).toEqual(expected);
  expect(await page.locator(`${root} [sz]:not(#verbatim)`).count()).toBe(0);
}
