import { readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformOxc } from '@csszyx/compiler';
import { expect, test, vi } from 'vitest';
import { writeFiles } from '../../../../scripts/testing/app';
import { createFolder } from '../../../tailwind/test/folder';
import { resolveOptions } from '../options';
import { Project } from './project';

vi.mock('@csszyx/compiler', { spy: true });

async function scanned(): Promise<Project> {
  const root = createFolder({
    'app.css': `@import 'tailwindcss';`,
    'src/Tile.tsx': '<p sz={{ p: 7 }} />',
    'src/plain.tsx': '<p className="p-1" />',
  });
  const host = {
    root,
    skippedFolders: [],
    identity: 'test',
    resolvers: {},
    resolveImport: async (specifier, importer) => join(dirname(importer), specifier),
  };
  const project = new Project(host, resolveOptions({}));
  vi.mocked(transformOxc).mockClear();
  await project.scan();
  return project;
}

test('a file is parsed once, under any form of its path, and only if it holds sz', async () => {
  const project = await scanned();
  const tile = join(project.root, 'src/Tile.tsx');
  for (const id of [tile, `${tile}?v=2`, `${project.root}\\src\\Tile.tsx`]) {
    expect((await project.compile(id, readFileSync(tile, 'utf8')))?.result.code).toContain('"p-7"');
  }
  const plain = join(project.root, 'src/plain.tsx');
  expect(await project.compile(plain, readFileSync(plain, 'utf8'))).toBeUndefined();
  await project.scan();
  expect(transformOxc).toHaveBeenCalledTimes(1);
});

test('the compiler gets the theme again when it changes, and only then', async () => {
  const project = await scanned();
  const edit = (css: string): Promise<unknown> => {
    writeFiles(project.root, { 'app.css': `@import 'tailwindcss'; ${css}` });
    return project.update(join(project.root, 'app.css'));
  };
  await edit('a { color: red; }');
  await edit('@theme { --text-fine: 9px; }');
  expect(vi.mocked(transformOxc).mock.calls.map(([, , options]) => options?.theme)).toEqual([
    {},
    { tokens: { text: ['fine'] } },
  ]);
});

test('an edit, a rename and a deletion each leave the classes that a new scan would find', async () => {
  const project = await scanned();
  const at = (name: string): string => join(project.root, 'src', name);
  const edit = (name: string, text: string) => {
    writeFiles(project.root, { [`src/${name}`]: text });
    return project.update(at(name));
  };
  const listed = () => readFileSync(project.classList.path, 'utf8').split('\n').filter(Boolean);

  await edit('look.ts', 'export const look = { m: 1 };');
  await edit('Card.tsx', `import { look } from './look.ts'; <p sz={[look, { p: 7 }]} />`);
  expect(listed()).toEqual(['m-1', 'p-7']);

  vi.mocked(transformOxc).mockClear();
  const change = await edit('look.ts', 'export const look = { m: 2 };');
  expect(change).toMatchObject({ restyles: true, recompiled: [at('Card.tsx')] });
  expect(vi.mocked(transformOxc).mock.calls.map(([, name]) => name)).toEqual(['src/Card.tsx']);
  expect(listed()).toEqual(['m-2', 'p-7']);

  renameSync(at('Card.tsx'), at('Box.tsx'));
  await Promise.all([project.update(at('Card.tsx')), project.update(at('Box.tsx'))]);
  expect(project.moduleOf(at('Card.tsx'))).toBeUndefined();
  expect(listed()).toEqual(['m-2', 'p-7']);

  rmSync(at('look.ts'));
  await project.update(at('look.ts'));
  expect(listed()).toEqual(['p-7']);
  await edit('look.ts', 'export const look = { m: 3 };');
  await edit('Tile.tsx', '<p />');
  expect(listed()).toEqual(['m-3', 'p-7']);
  await edit('Box.tsx', '<p />');
  expect(listed()).toEqual([]);
});

test('a file that crashes the compiler fails only the build that imports it', async () => {
  const project = await scanned();
  const path = join(project.root, 'src/story.tsx');
  writeFiles(project.root, { 'src/story.tsx': '<p sz={{ p: 1 }} />' });
  await vi.mocked(transformOxc).withImplementation(
    () => {
      throw new Error('crash');
    },
    async () => {
      await project.scan();
      expect(project.classList.has('p-7')).toBe(true);
      await expect(project.compile(path, readFileSync(path, 'utf8'))).rejects.toThrow('crash');
    },
  );
});

test('a server build and a client build scan the same files, whatever lies in dist', async () => {
  const root = createFolder({
    'app.css': `@import 'tailwindcss';`,
    'server.js': `import 'ui'; import './dist/entry.js';`,
    'dist/entry.js': `import { szcn } from 'csszyx'; szcn('m-1', c);`,
    'node_modules/ui/package.json': '{ "exports": { "browser": "./c.tsx", "default": "./s.tsx" } }',
    'node_modules/ui/c.tsx': '<p sz={{ m: 3 }} />',
    'node_modules/ui/s.tsx': '<p sz={{ p: 7 }} />',
  });
  for (const target of ['c', 's']) {
    const resolveImport = async (specifier) =>
      join(root, specifier === 'ui' ? `node_modules/ui/${target}.tsx` : specifier);
    const host = { root, skippedFolders: [], identity: target, resolvers: {}, resolveImport };
    const project = new Project(host, resolveOptions({}));
    await project.scan();
    expect([...project.classList.classes].sort()).toEqual(['m-3', 'p-7']);
  }
});
