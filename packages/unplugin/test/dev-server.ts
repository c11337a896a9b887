import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { writeFiles, type Files } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { computedStyle } from '../../../scripts/testing/computed-styles';
import { configOf, type Setup } from './fixture';

export const PATIENCE = { timeout: 20_000 };

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

interface Dev {
  readonly page: Page;
  readonly log: string[];
  /** How often the page has loaded. */
  loads(): number;
  edit(files: Files): Promise<void>;
  expectStyle(selector: string, property: string, value: string): Promise<void>;
  expectOverlay(text: string | undefined): Promise<void>;
}

export async function startDev(root: string, setup: Setup = {}): Promise<Dev> {
  const log: string[] = [];
  const server = await createServer({
    ...configOf(root, setup, log),
    server: {
      host: '127.0.0.1',
      port: 0,
      fs: { allow: [join(root, '..'), join(import.meta.dirname, '../..')] },
    },
  });
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    await server.close();
  });
  await server.listen();
  let loads = 0;
  page.on('load', () => loads++);
  await page.goto(server.resolvedUrls?.local[0] ?? '');
  const overlay = async (): Promise<string | undefined> =>
    (await page.locator('vite-error-overlay .frame').allTextContents())[0];
  return {
    page,
    log,
    loads: () => loads,
    async edit(files) {
      // The watcher drops a change that follows another to the same file at once.
      await sleep(150);
      writeFiles(root, files);
    },
    expectStyle: (selector, property, value) =>
      expect.poll(() => computedStyle(page, selector, property), PATIENCE).toBe(value),
    expectOverlay: (text) =>
      expect.poll(overlay, PATIENCE).toEqual(text && expect.stringContaining(text)),
  };
}
