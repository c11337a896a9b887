import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { install } from '../../../scripts/testing/install';
import { VITE_REACT_PACKAGES } from '../../../scripts/testing/vite-app';

let installed: string;
beforeAll(async () => {
  installed = await install('npm', ['csszyx', ...VITE_REACT_PACKAGES]);
});

async function bundle(contents: string): Promise<{ code: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: installed },
    absWorkingDir: installed,
    bundle: true,
    format: 'esm',
    metafile: true,
    minify: true,
    platform: 'browser',
    write: false,
  });
  return { code: outputFiles[0]?.text ?? '', inputs: Object.keys(metafile.inputs) };
}

test('the main entry reaches no other package and no Node code', async () => {
  const { inputs } = await bundle(`export * from 'csszyx';`);
  const allowed = /^<stdin>$|^node_modules\/csszyx\/dist\/(index|chunks\/browser-\w+)\.js$/;
  expect(inputs).toContain('node_modules/csszyx/dist/index.js');
  expect(inputs.filter((input) => !allowed.test(input))).toEqual([]);
});

test('an app that imports a small helper does not ship the vocabulary', async () => {
  const { code } = await bundle(`export { normalizeClassName } from 'csszyx';`);
  expect(code.length).toBeLessThan(200);
});
