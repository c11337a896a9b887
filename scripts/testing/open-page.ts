import type { BrowserContextOptions, Browser, Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { serve } from './serve';

/** Opens a folder's index.html until the current test ends. An uncaught error fails the test. */
export async function openPage(
  browser: Browser,
  folder: string,
  options?: BrowserContextOptions,
): Promise<Page> {
  const server = await serve(folder);
  const page = await browser.newPage(options);
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    await server.close();
    if (errors[0]) throw errors[0];
  });
  // Real classes name real images, as in `bg-[url(https://…)]`. No test fetches them.
  await page.route(
    (url) => !url.href.startsWith(server.url),
    (route) => route.abort(),
  );
  await page.goto(server.url);
  return page;
}
