import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(names: string, entry = 'index'): Promise<string> {
  const contents = `export ${names} from './${entry}';`;
  const stdin = { contents, resolveDir: join(import.meta.dirname, '../src') };
  const options = { stdin, bundle: true, format: 'esm', minify: true, write: false } as const;
  return (await build(options)).outputFiles[0]?.text ?? '';
}

test.for([
  ['*', 'lite'],
  ['{ _sz, szv, initRuntime }', 'index'],
] as const)('%s of %s ships no hydration code', async ([names, entry]) => {
  expect(await bundle(names, entry)).not.toMatch(/data-sz|WeakSet|:where\(\[/);
});

test.for([
  ['{ startHydration, endHydration }', 1000],
  ['{ initRuntime, startHydration, endHydration, recoverSubtrees }', 3000],
] as const)('%s stays within %i bytes', async ([names, budget]) => {
  expect(gzipSync(await bundle(names), { level: 9 }).length).toBeLessThanOrEqual(budget);
});
