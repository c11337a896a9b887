import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linkPackage } from '../../tailwind/test/folder';
import { PATIENCE, startDev } from './dev-server';
import {
  buildError,
  buildProject,
  component,
  createProject,
  RUNTIME_ALIASES,
  type Setup,
} from './fixture';

function withRuntime(root: string, setup: Setup = {}): Setup {
  const alias = [...RUNTIME_ALIASES, { find: '~', replacement: join(root, 'src') }];
  return { ...setup, resolve: { alias, tsconfigPaths: true } };
}

const SHARED = {
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'src/looks/index.ts': `export * from './tile';`,
  'src/looks/tile.ts': 'export const tile = { p: 7 } as const;',
  'src/tokens.json': '{ "gap": 9 }',
  'ui/package.json': '{ "name": "ui", "type": "module", "exports": "./index.ts" }',
  'ui/index.ts': 'export default { m: 11 };',
  'src/app.tsx': `import { tile } from '@/looks';
    import tokens from '~/tokens.json';
    import outer from 'ui';
    ${component('App', '[tile, outer, { gap: tokens.gap }]')}`,
};

function sharedProject(files = {}): string {
  const root = createProject({ ...SHARED, ...files });
  linkPackage(root, 'ui', join(root, 'ui'));
  return root;
}

test('styles are read through aliases, re-exports, JSON and workspace packages', async () => {
  const root = sharedProject();
  const { js, css } = await buildProject(root, withRuntime(root));
  expect(js).toContain('className: "p-7 m-11 gap-9"');
  for (const rule of ['.p-7', '.m-11', '.gap-9']) expect(css).toContain(rule);
});

test('a fault in a shared style is shown in its own file', async () => {
  const root = sharedProject({
    'src/looks/tile.ts': `export const tile = { bg: 'bleu-500', p: [1] };`,
  });
  const message = await buildError(root, withRuntime(root));
  expect(message).toContain('src/looks/tile.ts:1:27 error unknown-value');
  expect(message).toMatch(/tile.ts:1:42 error invalid-value.*\n> 1 \| export const tile/);
});

test('editing only a shared style updates its users, and so does creating it', async () => {
  const root = sharedProject();
  const dev = await startDev(root, withRuntime(root));
  await dev.expectStyle('#App', 'padding-top', '28px');
  await dev.edit({ 'src/looks/tile.ts': 'export const tile = { p: 13 };' });
  await dev.expectStyle('#App', 'padding-top', '52px');
  await dev.edit({ 'src/looks/wide.ts': 'export const tile = { p: 17 };' });
  await dev.edit({ 'src/looks/index.ts': `export * from './wide';` });
  await dev.expectStyle('#App', 'padding-top', '68px');
  expect(dev.loads()).toBe(1);
});

const MERGING = {
  'src/text.tsx': `'use client';
    export function Text({ className }) { return <p id="Text" sz={[{ text: 'xs', color: 'black' }, className]}>a</p>; }`,
  'src/app.tsx': `import { Text } from './text';
    export function App() { return <Text className="text-fine" />; }`,
};

test('merging learns a token that is added while the server runs', async () => {
  const root = createProject(MERGING);
  const dev = await startDev(root, withRuntime(root));
  const classes = () => dev.page.locator('#Text').getAttribute('class');
  await expect.poll(classes, PATIENCE).toBe('text-xs text-black text-fine');
  await dev.edit({ 'src/app.css': `@import 'tailwindcss'; @theme { --text-fine: 9px; }` });
  await expect.poll(classes, PATIENCE).toBe('text-black text-fine');
  await dev.expectStyle('#Text', 'font-size', '9px');
  expect(dev.loads()).toBe(1);
});

test('a plain class that looks like a utility is never merged away', async () => {
  const root = createProject({
    'src/app.css': `@import 'tailwindcss'; .cursor-dot { color: red; }`,
    'src/app.tsx': `export const App = () => <p className="cursor-dot" sz={{ cursor: 'wait' }} />;`,
  });
  expect((await buildProject(root)).js).toContain('"cursor-dot cursor-wait"');
});

test('a token named like a keyword is a warning', async () => {
  const root = createProject({
    'src/app.css': `@import 'tailwindcss';\n@theme { --color-nowrap: red; }`,
    'src/app.tsx': component('App', '{ p: 1 }'),
  });
  expect((await buildProject(root)).log).toContain('src/app.css:2:10 warn');
});

test('only a colour that the build cannot narrow keeps the palette', async () => {
  const cssOf = async (parameter: string) => {
    const root = createProject({
      'src/app.tsx': `export const App = (${parameter}) => <p sz={{ bg: props.color, w: props.width }} />;`,
    });
    return (await buildProject(root, withRuntime(root))).css;
  };
  const narrow = await cssOf(`props: { color: 'blue-500'; width: number }`);
  expect(narrow).toContain('--spacing:');
  expect(narrow).not.toContain('--color-lime-300');
  expect(await cssOf('props')).toContain('--color-lime-300');
});

test('in development, an object whose classes the build never saw is reported', async () => {
  const root = createProject({
    'src/app.tsx': `import { useEffect, useState } from 'react';
      export function App() {
        const [look, setLook] = useState();
        useEffect(() => { window.show = setLook; }, []);
        return <p id="App" sz={[{ p: 1 }, look]}>a</p>;
      }`,
  });
  const dev = await startDev(root, withRuntime(root));
  const errors: string[] = [];
  dev.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await dev.expectStyle('#App', 'padding-top', '4px');
  await dev.page.waitForFunction('window.show');
  await dev.page.evaluate('show({ p: 1, m: 13 })');
  await expect
    .poll(() => errors.filter((text) => text.includes('csszyx')), PATIENCE)
    .toEqual([expect.stringContaining('never saw the class `m-13`')]);
});
