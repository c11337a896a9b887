import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../test/folder';
import { loadCssBuilder } from './css-builder';

test('keeps nothing of an earlier build, with no Tailwind installed', async () => {
  const builder = await loadCssBuilder({ root: createFolder({}, []) });
  const first = await builder.build(['animate-spin', 'bg-red-500', '--color-sky-100']);
  expect(first).toMatch(/--color-red-500:[^]*--color-sky-100:[^]*@keyframes spin/);
  const second = await builder.build(['p-4', 'js-hook']);
  expect(second).toContain('.p-4{');
  expect(second).not.toMatch(/red-500|sky-100|keyframes/);
});

test("adds a page's CSS to the entry, unless it imports Tailwind itself", async () => {
  const root = createFolder({
    'app.css': '@import "tailwindcss"; @source "./menu.js"; @theme { --color-a: #123 }',
    'menu.js': 'menu.classList.add("m-7")',
    'unnamed.js': '"m-9"',
  });
  const cssWith = async (css: string): Promise<string> => {
    const page = { css, folder: root };
    const builder = await loadCssBuilder({ root, entry: join(root, 'app.css'), page });
    return builder.build(['bg-a', 'bg-b']);
  };
  const joined = await cssWith('@theme { --color-b: #456 }');
  expect(joined).toMatch(/\.m-7\{[^]*\.bg-a\{[^]*\.bg-b\{/);
  expect(joined).not.toContain('.m-9');
  expect(await cssWith('@import "tailwindcss"; @theme { --color-b: #456 }')).not.toContain('.bg-a');
});
