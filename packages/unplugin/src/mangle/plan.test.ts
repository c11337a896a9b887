import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { resolveOptions } from '../options';
import { Project } from '../project/project';

const APP = {
  'package.json': '{}',
  'app.css': `@import 'tailwindcss';`,
  'src/tile.tsx': 'export const Tile = () => <div sz={{ p: 7 }} />;',
};

async function mapOf(root: string, outDir = 'dist'): Promise<unknown> {
  const outputFolders = [join(root, outDir)];
  const host = {
    root,
    skippedFolders: outputFolders,
    release: { outputFolders, staticFolders: [] },
    identity: outDir,
    resolvers: {},
    resolveImport: async () => undefined,
  };
  const project = new Project(host, resolveOptions({ production: { mangle: true } }));
  await project.scan();
  return project.mangler?.map;
}

test("a helper's call in the server's bundle does not change the client's map", async () => {
  const root = createFolder({
    ...APP,
    'ssr/main.js': `import { szcn } from 'csszyx'; export default (c) => ['z', szcn('m-1', c)];`,
  });
  expect(await mapOf(root, 'ssr')).toEqual({ 'p-7': 'z' });
  expect(await mapOf(root, 'www')).toEqual({ 'p-7': 'z' });
});

test.for<[string, string, object]>([
  ['app/tests/page.tsx', '', {}],
  ['src/site.config.ts', `import './site.config';`, {}],
  ['src/site.config.ts', '', { 'p-7': 'z' }],
  ['tests/tile.ts', '', { 'p-7': 'z' }],
])('what %s imports is read if a page may run it (main: %j)', async ([path, main, map]) => {
  const root = createFolder({
    ...APP,
    '.menu/index.js': `document.querySelector('.p-7');`,
    [path]: `import '${'../'.repeat(path.split('/').length - 1)}.menu';`,
    'src/start.ts': main,
  });
  expect(await mapOf(root)).toEqual(map);
});
