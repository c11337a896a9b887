import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../scripts/testing/browser';

const sheetOf = (light: string): string => `:root { --ink: ${light}; }
@media (prefers-color-scheme: dark) { :root { --ink: white; } }
p { color: var(--ink); }`;

test('a variable that changed in one colour scheme keeps its value in the other', async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '../src/hydration/stylesheet.ts')],
    globalName: 'hydration',
    bundle: true,
    write: false,
  });
  const html = `<!doctype html><style>${sheetOf('black')}</style><div data-sz-recovered><p>a</div>`;
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route('**/*', (route) =>
    route.request().url().endsWith('.css')
      ? route.fulfill({ contentType: 'text/css', body: sheetOf('navy') })
      : route.fulfill({ contentType: 'text/html', body: html }),
  );
  await page.goto('http://localhost/');
  await page.addScriptTag({ content: outputFiles[0]?.text ?? '' });
  await page.evaluate(`hydration.loadScopedStylesheet('/new.css')`);

  const colour = () => page.locator('p').evaluate((p) => getComputedStyle(p).color);
  expect(await colour()).toBe('rgb(0, 0, 128)');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await colour()).toBe('rgb(255, 255, 255)');
});
