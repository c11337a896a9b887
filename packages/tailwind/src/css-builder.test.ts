import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createFolder } from '../test/folder';
import { loadCssBuilder } from './css-builder';

test('keeps nothing of an earlier build, with no Tailwind installed', async () => {
  const builder = await loadCssBuilder({ root: createFolder({}, []) });
  const first = await builder.build(['animate-spin', 'bg-red-500', '--color-sky-100'], String);
  expect(first).toMatch(/--color-red-500:[^]*--color-sky-100:[^]*@keyframes spin/);
  const second = await builder.build(['p-4', 'js-hook'], String);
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
    return builder.build(['bg-a', 'bg-b'], String);
  };
  const joined = await cssWith('@theme { --color-b: #456 }');
  expect(joined).toMatch(/\.m-7\{[^]*\.bg-a\{[^]*\.bg-b\{/);
  expect(joined).not.toContain('.m-9');
  expect(await cssWith('@import "tailwindcss"; @theme { --color-b: #456 }')).not.toContain('.bg-a');
});

test('asks where each file of a relative url() is served, and leaves all other text', async () => {
  const root = createFolder({
    'app.css': `@import "tailwindcss/utilities"; @import "./parts/a.css";
      /* it's url(secret) */ a { background: URL( 'b (1).png' ); content: "url(secret)" }`,
    'parts/a.css': `@font-face { src: url("f.woff?v=1#x"), url(../b\\ \\(1\\).png) }
      b { @apply bg-[url(f.woff)]; --a: url(#m), url(/f.woff), url(gone.png), url(../.env), url(%) }`,
    'parts/f.woff': '',
    'b (1).png': '',
    '.env': '',
    secret: '',
  });
  const builder = await loadCssBuilder({ root, entry: join(root, 'app.css') });
  const secret = pathToFileURL(join(root, 'secret')).href;
  const css = await builder.build(
    [`bg-[url(${secret})]`],
    (path) => `@/${relative(root, path).replace('\\', '/')}`,
  );
  expect(css.replaceAll('"', '').match(/(?<=url\().*?(?=\))/g)).toEqual([
    ...[secret, '@/parts/f.woff?v=1#x', '@/b%20%281%29.png'],
    ...[
      '#m',
      '/f.woff',
      'gone.png',
      '../.env',
      '%',
      '@/parts/f.woff',
      'secret',
      '@/b%20%281%29.png',
    ],
  ]);
});
