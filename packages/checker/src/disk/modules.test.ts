import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { createModuleLoader } from './modules';

const ALIASED =
  '{ /* shadcn */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, "include": ["src"], }';

test.for([
  ['./lib/utils', {}],
  ['./lib/utils.js', { 'tsconfig.json': '{ "extends": "not-installed" }' }],
  ['@/lib/utils', { 'tsconfig.json': ALIASED }],
  ['@/lib/utils', { 'jsconfig.json': ALIASED }],
  [
    '@/lib/utils',
    {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': ALIASED,
    },
  ],
  ['#lib/utils', { 'package.json': '{ "imports": { "#lib/*": "./src/lib/*.ts" } }' }],
] as const)('loads %s under %j', ([specifier, files]) => {
  const folder = createFolder({ 'src/lib/utils.ts': 'export {};', 'src/a.tsx': '', ...files });
  const load = createModuleLoader();
  const file = load(specifier, join(folder, 'src/a.tsx'));
  expect(file).toEqual({ filename: join(folder, 'src/lib/utils.ts'), source: 'export {};' });
  expect(load(specifier, join(folder, 'src/a.tsx'))).toBe(file);
  expect(load('tailwindcss', join(folder, 'src/a.tsx'))).toBeUndefined();
});
