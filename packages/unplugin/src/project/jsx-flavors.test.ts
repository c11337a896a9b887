import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../../../../scripts/testing/app';
import { resolveOptions } from '../options';
import { flavorOfPlugins } from '../vite/jsx-flavor';
import { createFlavorFinder } from './jsx-flavors';

test('a file has the flavor of its nearest config, or else that of the root', () => {
  const root = mkdtempSync(join(tmpdir(), 'csszyx-flavors-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFiles(root, {
    'tsconfig.json': '{ "references": [{ "path": "." }, { "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': '{ /* a comment */ "extends": "./base.json", }',
    'base.json': '{ "compilerOptions": { "jsxImportSource": "solid-js" } }',
    'islands/jsconfig.json': '{ "compilerOptions": { "jsxImportSource": "preact" } }',
    'silent/tsconfig.json': '{}',
    'broken/tsconfig.json': '{ "extends": "./gone.json" }',
  });
  const flavors = (known) =>
    ['src', 'islands/deep', 'silent', 'broken'].map((folder) =>
      createFlavorFinder(root, known)(join(root, folder, 'a.tsx')),
    );
  expect(flavors()).toEqual(['solid', 'preact', 'solid', 'solid']);
  expect(flavors('html')).toEqual(['html', 'html', 'html', 'html']);
});

test("Vite's plugins tell the flavor only if they are of one framework", () => {
  const flavorOf = (...names) => flavorOfPlugins(names.map((name) => ({ name })));
  expect(flavorOf('vite:css', 'solid')).toBe('solid');
  expect(flavorOf('vite:react-babel', 'solid')).toBeUndefined();
  expect(flavorOf('vite:css')).toBeUndefined();
});

test('an unknown flavor is refused', () => {
  expect(() => resolveOptions({ jsx: 'solid-js' })).toThrow(
    '`jsx` is `solid-js`. Use one of react, preact, solid, html.',
  );
});
