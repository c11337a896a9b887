import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { transformOxc } from '@csszyx/compiler';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { BUTTON } from './button';

const KB = 1024;

function bundle(app: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: app, resolveDir: fileURLToPath(new URL('../src', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

/** The gzipped size of an app's minified bundle. */
function sizeOf(app: string): number {
  return gzipSync(bundle(app), { level: 9 }).length;
}

test.each([
  ['_szIf', 300, `export { _szIf } from './index';`],
  ['__szJoin', 300, `export { __szJoin } from './internal';`],
])('%s alone takes at most %i bytes', (_, budget, app) => {
  expect(sizeOf(app)).toBeLessThanOrEqual(budget);
});

const button = JSON.stringify(BUTTON);

const { code: definition } = transformOxc(
  `import { szv } from '@csszyx/runtime'; const button = szv(${button});`,
  'button.ts',
);

const COMPILED = `${definition}
  import { __szLayers } from './internal';
  export default (props) => __szLayers(button(props), props.className);`;

const UNCOMPILED = `import { _szMerge, szv } from './index';
  const button = szv(${button});
  export default (props) => _szMerge(button(props), props.className);`;

describe.each([
  ['a compiled button', COMPILED, 6 * KB, 'createMerger'],
  ['a button that is lowered at run time', UNCOMPILED, 9 * KB, 'createMerger, classesOf'],
])('%s', (_, app, budget, engines) => {
  test(`takes at most ${budget} bytes`, () => {
    expect(sizeOf(app)).toBeLessThanOrEqual(budget);
  });

  test(`adds at most 2.2 KB to ${engines}`, () => {
    const floor = sizeOf(`export { ${engines} } from '@csszyx/core';`);
    expect(sizeOf(app) - floor).toBeLessThanOrEqual(2.2 * KB);
  });
});

test('a runtime value brings only its own converter', () => {
  const app = `export { __szStyle, __szVar, __szWidth } from './internal';`;
  expect(sizeOf(app)).toBeLessThanOrEqual(1.5 * KB);
});

test('neither the diagnostics nor the vocabulary reach a browser', () => {
  const runtime = bundle(`export * from './index'; export * from './internal';`);
  for (const [table, mark] of [
    ['CATALOGUE', 'severity'],
    ['VOCABULARY', 'dataTypes'],
    ['VARIANTS', 'pseudoClass'],
  ] as const) {
    expect(bundle(`export { ${table} } from '@csszyx/core';`)).toContain(mark);
    expect(runtime).not.toContain(mark);
  }
});
