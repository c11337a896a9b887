import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseManifest } from '@csszyx/compiler';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../../../scripts/testing/app';
import { buildProject, configOf, createProject } from './fixture';

const DOCUMENT = `export const Document = () => <html lang="en"><body>text</body></html>;\n`;
const APP = `export { Document } from './document';
export const App = () => <p szRecover="csr" sz={{ p: 4 }}><i szRecover="dev-only" /></p>;
`;
const FILES = { 'src/app.tsx': APP, 'src/document.tsx': DOCUMENT };
const SERVER = { build: { ssr: 'src/app.tsx', outDir: 'dist/server' } };

const checksumIn = (text: string) => /data-sz-checksum"?[=:] ?"(\w+)"/.exec(text)?.[1];
const htmlOf = (root: string) => readFileSync(join(root, 'dist/index.html'), 'utf8');

function modesIn(html: string): string[] {
  const { tokens } = parseManifest(/application\/json">(.*?)<\/script>/.exec(html)?.[1] ?? '');
  return Object.values(tokens)
    .map(({ mode, path }) => `${mode} ${path}`)
    .sort();
}

test('a client and a server built in two folders have one checksum', async () => {
  const client = createProject(FILES);
  await buildProject(client);
  const { js } = await buildProject(createProject(FILES), SERVER);
  expect(checksumIn(htmlOf(client))).toMatch(/^[\da-f]{16}$/);
  expect(checksumIn(js)).toBe(checksumIn(htmlOf(client)));
  expect(js).toContain('__SZ_RECOVERY_MANIFEST__');
  expect(modesIn(htmlOf(client))).toEqual(['csr src/app.tsx']);
});

test('an app that uses no recovery gains nothing', async () => {
  const app = `import { Document } from './document';\nexport const App = () => <Document sz="p-4" />;`;
  const root = createProject({ ...FILES, 'src/app.tsx': app });
  const { js } = await buildProject(root);
  expect(js).toContain('"html"');
  expect(htmlOf(root) + js).not.toMatch(/data-sz|SZ_|csszyx/);
});

test('a dev server lists dev-only tokens, and follows edits', async () => {
  const root = createProject(FILES);
  const server = await createServer({
    ...configOf(root, {}, []),
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  const html = await server.transformIndexHtml('/', '<html><head></head></html>');
  expect(checksumIn(html)).toBe('development');
  expect(modesIn(html)).toEqual(['csr src/app.tsx', 'dev-only src/app.tsx']);

  const document = async () =>
    (await server.environments.ssr.transformRequest('/src/document.tsx'))?.code;
  expect(await document()).not.toContain('Later');
  writeFiles(root, { 'src/app.tsx': `${APP}export const Later = () => <b szRecover="csr" />;` });
  await expect.poll(document, { timeout: 20_000 }).toContain('Later');
});
