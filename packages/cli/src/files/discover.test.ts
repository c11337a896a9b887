import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { nameFrom } from '@csszyx/checker/disk';
import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { discover, type DiscoverOptions } from './discover';

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

function namesIn(cwd: string, paths = ['.'], options: Partial<DiscoverOptions> = {}): string[] {
  const { files } = discover(paths, { cwd, extensions: ['ts', 'tsx', 'html'], ...options });
  return files.map(({ path }) => nameFrom(cwd, path));
}

test("finds the user's own files, whatever their names", () => {
  const own = ['app/(shop)/[id]/page.tsx', 'src/build/a.ts', 'src/ü b.HTML'];
  const others = ['node_modules/a/a.tsx', '.next/a.tsx', 'dist/a.html', 'src/a.d.ts', 'src/a.md'];
  const folder = createFolder(empty('package.json', ...own, ...others));
  expect(namesIn(folder)).toEqual(own);
  expect(namesIn(folder, ['app/(shop)/[id]', 'app', 'dist'])).toEqual([own[0], 'dist/a.html']);
});

test('obeys ignore files with no repository, the deepest first', () => {
  const folder = createFolder({
    '.gitignore': '\uFEFFgenerated/\r\n*.gen.tsx\r\n',
    'src/.gitignore': '!keep.gen.tsx\n/local.tsx',
    ...empty(
      'src/generated/a.tsx',
      'src/a.gen.tsx',
      'src/keep.gen.tsx',
      'src/local.tsx',
      'src/ui/local.tsx',
    ),
  });
  expect(namesIn(folder, ['src'])).toEqual(['src/keep.gen.tsx', 'src/ui/local.tsx']);
  expect(discover(['src/generated/a.tsx'], { cwd: folder, extensions: ['tsx'] })).toEqual({
    files: [],
    notices: ['Skipped src/generated/a.tsx: it is in node_modules, or git ignores it.'],
    unreadable: [],
  });
});

test("obeys a repository's rules from a folder inside it", () => {
  const folder = createFolder({
    '.git/info/exclude': 'b.tsx',
    '.gitignore': 'web/c.tsx',
    ...empty('web/package.json', 'web/a.tsx', 'web/b.tsx', 'web/c.tsx'),
  });
  expect(namesIn(join(folder, 'web'))).toEqual(['a.tsx']);
});

test('follows no link', () => {
  const folder = createFolder(empty('src/a.tsx', 'outside/b.tsx'));
  symlinkSync(join(folder, 'outside'), join(folder, 'src/folder'));
  symlinkSync(join(folder, 'outside/b.tsx'), join(folder, 'src/file.tsx'));
  symlinkSync(join(folder, 'src'), join(folder, 'src/loop'));
  expect(namesIn(folder, ['src'])).toEqual(['src/a.tsx']);
  expect(namesIn(folder, ['.'], { pattern: ['src/folder/**'] })).toEqual([]);
});

test.for([
  [{ ignore: ['**/*.test.tsx,**/fixtures/**'] }, ['src/a.tsx', 'src/ui/b.ts']],
  [{ ignore: ['fixtures', './src/*.{tsx,html}'] }, ['src/ui/b.ts']],
  [{ pattern: ['src/ui/**/*.ts'] }, ['src/ui/b.ts']],
  [{ pattern: ['ui/*.{ts,tsx}, *.test.tsx'] }, ['src/a.test.tsx', 'src/ui/b.ts']],
] as const)('filters by %j', ([options, expected]) => {
  const folder = createFolder(
    empty('src/a.tsx', 'src/a.test.tsx', 'src/fixtures/c.tsx', 'src/ui/b.ts'),
  );
  expect(namesIn(folder, ['src'], options)).toEqual(expected);
});

test('refuses a path that is missing or of another kind', () => {
  const folder = createFolder(empty('a.md'));
  expect(() => namesIn(folder, ['scr'])).toThrow('scr does not exist');
  expect(() => namesIn(folder, ['a.md'])).toThrow('a.md is not a kind of file');
});
