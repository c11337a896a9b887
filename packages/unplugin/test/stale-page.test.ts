import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import type { Files } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { computedStyle, styleDifferences } from '../../../scripts/testing/computed-styles';
import { configOf, createProject, RUNTIME_ALIASES } from './fixture';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

// Joined with a path's slash, the folder and the file's name spell `</script>`.
const CART = process.platform === 'win32' ? 'cart' : '<!--</script>';

/** In B the cart's child has other classes, so most short names move, and a colour changes. */
function sourcesOf(release: 'a' | 'b'): Files {
  const isNew = release === 'b';
  return {
    'index.html': `<!doctype html><html class="dark"><head><meta charset="utf-8" />
<link rel="icon" href="data:," /><link rel="stylesheet" href="/src/app.css" /></head>
<body><div id="root"><!--app--></div><script type="module" src="/src/main.tsx"></script></body></html>`,
    'src/app.css': `@import 'tailwindcss';
@custom-variant dark (&:where(.dark, .dark *));
@theme { --color-brand: ${isNew ? 'green' : 'purple'}; --color-ink: black; }
.dark { --color-ink: navy; }`,
    'src/server.tsx': `import { renderToString } from 'react-dom/server';
import { App } from './app';
export const render = () => renderToString(<App />);`,
    'src/main.tsx': `import { getHydrationErrors, initRuntime, recoverSubtrees, startHydration } from 'csszyx';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app';
import stylesheet from './app.css?url';
import { Cart } from './${CART}';

const query = new URLSearchParams(location.search);
initRuntime({ allowCSRRecovery: !query.has('forbid') });
const render = (container) => {
  if (query.has('throw')) throw new Error('no cart');
  createRoot(container).render(<Cart />);
};
if (startHydration()) hydrateRoot(document.getElementById('root'), <App />);
else {
  await recoverSubtrees({
    stylesheet: query.get('sheet') ?? stylesheet,
    components: { Cart: render, App: render },
  });
}
window.errors = getHydrationErrors().map(({ type }) => type);`,
    'src/app.tsx': `import { Cart } from './${CART}';
export const App = () => (
  <main sz={{ p: 8, fontFamily: 'serif', '[&_b]': { underline: true } }}>
    <h1 sz={{ m: 6, color: 'brand', before: { content: '"a"', ml: 2 } }}>Title</h1>
    <aside ${isNew ? '' : 'szRecover="csr"'} sz={{ border: 2, opacity: 50 }}>Gone from B</aside>
    <aside szRecover="dev-only">For development</aside>
    <div sz={{ h: 64 }}><Cart /></div>
  </main>
);`,
    [`src/${CART}.tsx`]: `import { useState } from 'react';
import { Price } from '/src/price';
${isNew ? '\n// This moves every line.\n' : ''}
export function Cart() {
  const [count, setCount] = useState(0);
  return (
    <section szRecover="csr" sz={{ p: ${isNew ? 3 : 5}, spaceY: 2, color: 'ink' }}>
      <button szRecover="csr" onClick={() => setCount(count + 1)}>{count}</button>
      <Price />
    </section>
  );
}`,
    'src/price.tsx': isNew
      ? `export const Price = () => (
  <p sz={{ bg: 'brand', color: 'amber-200', shadow: 'lg', dark: { pl: 7 }, after: { content: '"b"' } }}>
    <b sz={{ display: 'block', translateX: 2, rounded: 'xl' }}>New</b>
  </p>
);`
      : `export const Price = () => <p sz={{ italic: true }}><b>Old</b></p>;`,
  };
}

interface Release {
  readonly folder: string;
  readonly html: string;
}

async function release(name: 'a' | 'b', mangle: boolean): Promise<Release> {
  const root = createProject(sourcesOf(name));
  for (const ssr of [false, 'src/server.tsx']) {
    const output = { entryFileNames: 'entry.js' };
    const setup = {
      csszyx: { production: { mangle }, dts: false },
      resolve: { alias: RUNTIME_ALIASES },
      build: { ssr, outDir: `dist/${ssr ? 'server' : 'client'}`, rolldownOptions: { output } },
    } as const;
    await build(configOf(root, setup, []));
  }
  const { render } = await import(pathToFileURL(join(root, 'dist/server/entry.js')).href);
  const folder = join(root, 'dist/client');
  const html = readFileSync(join(folder, 'index.html'), 'utf8').replace('<!--app-->', render);
  return { folder, html };
}

/** Serves each page by its name, and every other file from the first folder that has it. */
async function serve(pages: Record<string, string>, folders: readonly string[]): Promise<string> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const file = folders.map((folder) => join(folder, pathname)).find(existsSync);
    const body = file ? readFileSync(file) : pages[pathname];
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(pathname)] ?? 'text/html',
      'content-security-policy': "script-src 'self'; style-src 'self'",
    });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

let browser: Browser;
beforeAll(async () => {
  vi.stubEnv('NODE_ENV', 'production');
  browser = await launchBrowser();
});
afterAll(async () => {
  vi.unstubAllEnvs();
  await browser.close();
});

/** Opens a page, and gives the types of its hydration errors once its script has run. */
async function visit(page: Page, url: string): Promise<string[]> {
  await page.goto(url);
  const errors = () => page.evaluate(() => (window as { errors?: string[] }).errors);
  await expect.poll(errors, { timeout: 20_000 }).toBeDefined();
  return (await errors()) ?? [];
}

test.for([false, true])('a page of build A meets the script of B (mangled: %s)', async (mangle) => {
  const [a, b] = [await release('a', mangle), await release('b', mangle)];
  const shortName = ({ html }: Release) => /<main class="(\w+) /.exec(html)?.[1];
  // Mangled, a name on B's page stands on other elements in A's. Unmangled, there is none.
  expect(Boolean(shortName(a) && shortName(a) !== shortName(b))).toBe(mangle);
  const pages = {
    '/b': b.html,
    '/stale': a.html,
    '/inert': a.html.replace(/<script type="module".*?<\/script>/, ''),
    '/unknown': a.html
      .replace(/(?<=<section data-sz-recovery-token=")\w+/, '0123456789ab')
      .replace(/(?<=<button) data-sz-recovery-token="\w+"/, ''),
  };
  const origin = await serve(pages, [b.folder, a.folder]);
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  const faults: unknown[] = [];
  context.on('weberror', (error) => faults.push(error.error()));
  context.on('console', (line) => /Content Security/.test(line.text()) && faults.push(line.text()));
  const [page, other] = [await context.newPage(), await context.newPage()];

  // A page of the same build hydrates.
  expect(await visit(other, `${origin}/b`)).toEqual([]);
  await other.locator('button').dispatchEvent('click');
  await other.getByText('1').waitFor();

  // The cart renders as it does in B, and works. The asides' tokens are refused.
  const refused = ['checksum_mismatch', 'invalid_token', 'invalid_token'];
  expect(await visit(page, `${origin}/stale`)).toEqual(refused);
  await page.getByText('New').waitFor();
  await page.locator('button').dispatchEvent('click');
  await page.getByText('1').waitFor();
  expect(await styleDifferences(page, other, 'section, section *')).toEqual([]);
  expect(await computedStyle(page, 'p', 'background-color')).toBe('rgb(0, 128, 0)');
  expect(await computedStyle(page, 'section', 'color')).toBe('rgb(0, 0, 128)');

  // The rest looks as it does with no script at all.
  await other.goto(`${origin}/inert`);
  const rest = 'html, body, main, main > *';
  expect(await styleDifferences(page, other, rest)).toEqual([]);
  const manifest = await page.locator('#__SZ_RECOVERY_MANIFEST__').textContent();
  expect(JSON.stringify(JSON.parse(manifest ?? ''))).toContain(`"path":"src/${CART}.tsx"`);

  // Where nothing may or can recover, the page stays as the server sent it.
  for (const [path, errors] of Object.entries({
    '/stale?forbid': ['checksum_mismatch'],
    '/stale?sheet=/gone.css': [...refused, 'recovery_failed'],
    '/stale?throw': [...refused, 'recovery_failed'],
    '/unknown': [...refused, 'invalid_token'],
  })) {
    expect(await visit(page, origin + path), path).toEqual(errors);
    expect(pages[path.replace(/\?.*/, '')]).toContain(await page.locator('section').innerHTML());
    expect(await styleDifferences(page, other, 'body *'), path).toEqual([]);
  }
  expect(faults).toEqual([]);
});
