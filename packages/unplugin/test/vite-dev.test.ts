import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import tailwindPostcss from '@tailwindcss/postcss';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { linkPackage } from '../../tailwind/test/folder';
import csszyx from '../src/vite';
import { component, configOf, createProject, type Setup } from './fixture';

import { PATIENCE, startDev } from './dev-server';

/** An `App` that renders these components, each from the module named beside it. */
function appOf(imports: Record<string, string>): string {
  const names = Object.keys(imports);
  return `${names.map((name) => `import { ${name} } from '${imports[name]}';`).join('\n')}
    export function App() { return <>${names.map((name) => `<${name} />`).join('')}</>; }`;
}

test.each<[string, (root: string) => Setup]>([
  ["after Tailwind's plugin", () => ({ plugins: [tailwindcss(), react(), csszyx()] })],
  [
    'under PostCSS',
    (base) => ({
      plugins: [csszyx(), react()],
      css: { postcss: { plugins: [tailwindPostcss({ base })] } },
    }),
  ],
])('edits and new folders restyle with no reload, %s', async (_, setup) => {
  const root = createProject({
    'src/app.css': `@import 'tailwindcss' source(none);`,
    'src/app.tsx': appOf({ Card: './card' }),
    'src/card.tsx': component('Card', '{ p: 7 }'),
  });
  const dev = await startDev(root, setup(root));
  await dev.expectStyle('#Card', 'padding', '28px');

  await dev.edit({ 'src/card.tsx': component('Card', '{ p: 9 }') });
  await dev.expectStyle('#Card', 'padding', '36px');

  // Tailwind's scanner does not read this class.
  await dev.edit({ 'src/card.tsx': component('Card', `{ sm: '[padding:5px!important]' }`) });
  await dev.expectStyle('#Card', 'padding', '5px');

  rmSync(join(root, '.csszyx'), { recursive: true });
  await dev.edit({
    'src/new/deep/tile.js': component('Tile', '{ m: 11 }'),
    'src/app.tsx': appOf({ Card: './card', Tile: './new/deep/tile' }),
  });
  await dev.expectStyle('#Tile', 'margin', '44px');
  await dev.edit({ 'src/new/deep/tile.js': component('Tile', '{ m: 13 }') });
  await dev.expectStyle('#Tile', 'margin', '52px');
  expect(dev.loads()).toBe(1);
  expect(dev.log).toEqual([]);
});

test('errors show in the terminal and the overlay, and clear when fixed', async () => {
  const root = createProject({
    'tsconfig.json': '{}',
    'src/app.css': `@import 'tailwindcss'; @import './theme.css';`,
    'src/theme.css': '',
    'src/app.tsx': appOf({ Card: './card', Tile: './tile' }),
    'src/card.tsx': component('Card', '{ p: 7 }'),
    'src/tile.tsx': component('Tile', '{ m: 1 }'),
    'src/story.tsx': component('Story', '{ never: 1 }'),
  });
  const dev = await startDev(root);
  await dev.expectStyle('#Card', 'padding', '28px');

  await dev.edit({ 'src/card.tsx': component('Card', `{ p: 9, bg: 'bleu-500' }`) });
  await dev.expectOverlay('Did you mean `blue-500`?');
  await dev.expectStyle('#Card', 'padding', '36px');
  await dev.edit({ 'src/tile.tsx': component('Tile', `{ text: 'fine' }`) });
  await dev.expectOverlay('text-fine');

  await dev.edit({ 'src/card.tsx': component('Card', '{ p: 3 }') });
  await dev.expectStyle('#Card', 'padding', '12px');
  await dev.expectOverlay('text-fine');

  await dev.edit({ 'src/theme.css': '@theme { --text-fine: 9px; }' });
  await dev.expectStyle('#Tile', 'font-size', '9px');
  await dev.expectOverlay(undefined);
  expect(readFileSync(join(root, 'src/csszyx-env.d.ts'), 'utf8')).toContain("text: 'fine'");
  expect(dev.loads()).toBe(1);
  expect(dev.log.map((line) => line.split(': ')[0])).toEqual([
    '[csszyx] src/card.tsx:2:39 error unknown-value',
    '[csszyx] src/tile.tsx:2:35 error unknown-value',
  ]);

  await dev.edit({ 'src/tile.tsx': 'export const Tile = () => <p sz={{ m: }} />;' });
  await dev.expectOverlay('syntax-error');
  await dev.edit({ 'src/tile.tsx': component('Tile', '{ paddin: 1 }') });
  await dev.expectOverlay('unknown-key');
  await dev.page.reload();
  await dev.expectOverlay('unknown-key');
  await dev.edit({ 'src/app.tsx': appOf({ Card: './card' }) });
  await dev.expectOverlay(undefined);
});

test('an entry is noticed when it appears, is imported, breaks or gains a prefix', async () => {
  const root = createProject({
    'src/app.css': '',
    'src/app.js': component('App', '{ p: 7 }'),
  });
  const dev = await startDev(root);
  await dev.expectOverlay('missing-entry');
  await dev.edit({ 'src/other.css': `@import 'tailwindcss';` });
  await dev.expectOverlay('unused-entry');
  await dev.edit({ 'src/app.css': `@import './other.css';` });
  await dev.expectStyle('#App', 'padding', '28px');
  await dev.expectOverlay(undefined);

  await dev.edit({ 'src/other.css': `@import 'tailwindcss'; @plugin 'gone';` });
  await expect.poll(() => dev.log.join(), PATIENCE).toContain('broken-entry');
  await dev.edit({ 'src/other.css': `@import 'tailwindcss' prefix(tw);` });
  await dev.expectStyle('#App.tw\\:p-7', 'padding', '28px');
  await dev.expectOverlay(undefined);
  expect(dev.log.join()).not.toContain('dependency scan');
});

test('files outside the root are styled, whether or not the scan saw them', async () => {
  const folder = createProject(
    {
      'web/src/app.tsx': `import { Button } from 'ui';
        const [{ Card }] = Object.values(import.meta.glob('../../cards/*.tsx', { eager: true }));
        export function App() { return <><Button /><Card /></>; }`,
      'ui/package.json': '{ "main": "button.tsx" }',
      'ui/button.tsx': component('Button', '{ p: 7 }'),
      'cards/card.tsx': component('Card', '{ p: 9 }'),
    },
    'web',
  );
  linkPackage(folder, 'ui', join(folder, 'ui'));
  const dev = await startDev(join(folder, 'web'));
  await dev.expectStyle('#Button', 'padding', '28px');
  await dev.expectStyle('#Card', 'padding', '36px');
  await dev.edit({ '../ui/button.tsx': component('Button', '{ p: 11 }') });
  await dev.expectStyle('#Button', 'padding', '44px');
  await dev.edit({ '../cards/card.tsx': component('Card', '{ p: 13 }') });
  await dev.expectStyle('#Card', 'padding', '52px');
  expect(dev.loads()).toBe(1);
});

test('a server render compiles sz', async () => {
  const root = createProject({ 'src/app.tsx': component('App', '{ p: 7 }') });
  const server = await createServer({
    ...configOf(root, {}, []),
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  const { App } = await server.ssrLoadModule('/src/app.tsx');
  expect(App().props.className).toBe('p-7');
});
