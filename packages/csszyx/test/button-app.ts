import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { computedStyle } from '../../../scripts/testing/computed-styles';

export const SZ_BUTTON = {
  'src/app.tsx': `export const App = () => <button sz={{ p: 4, hover: { bg: 'blue-500' } }}>Go</button>;`,
};

export const PLAIN_BUTTON = {
  'src/app.tsx': `export const App = () => <button className="p-4 hover:bg-blue-500">Go</button>;`,
};

export async function expectStyledButton(page: Page): Promise<void> {
  await page.mouse.move(400, 400);
  expect(await computedStyle(page, 'button', 'padding')).toBe('16px');
  expect(await computedStyle(page, 'button', 'background-color')).toBe('rgba(0, 0, 0, 0)');
  await page.hover('button');
  expect(await computedStyle(page, 'button', 'background-color')).toBe(
    'oklch(0.623 0.214 259.815)',
  );
}
