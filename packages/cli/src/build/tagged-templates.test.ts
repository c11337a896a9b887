import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { read, runCli } from '../../test/run-cli';

const script = (attributes: string): string => `export const a = html\`<p ${attributes}></p>\`;`;

test('compiles tagged templates, and copies and names a script that would need a bundler', async () => {
  const root = createFolder(
    {
      'package.json': '{}',
      'src/fixed.js': script('class="m-1" sz=${{ p: on ? 4 : 5 }}'),
      'src/value.js': script('sz=${{ w: width }}'),
      'src/wrong.js': script('sz=${{ paddin: 1 }}'),
      'src/for-browser.js': script('sz="p: ${size}"'),
    },
    [],
  );
  const { status, stderr } = await runCli(root, ['build', 'src', '--out', 'out']);
  expect(read(root, 'out/fixed.js')).toBe(script('class="${on ? "m-1 p-4" : "m-1 p-5"}"'));
  for (const name of ['m-1', 'p-4', 'p-5'])
    expect(read(root, 'out/csszyx.css')).toContain(`.${name}`);
  for (const name of ['value.js', 'wrong.js', 'for-browser.js']) {
    expect(read(root, `out/${name}`)).toBe(read(root, `src/${name}`));
  }
  expect(status).toBe(1);
  expect(stderr).toContain('src/value.js: an sz in a tagged template needs csszyx at run time');
  expect(stderr).toContain('src/wrong.js:1:33 error unknown-key');
});

test("a quoted sz that is left to the browser's script fails no build", async () => {
  const root = createFolder({ 'package.json': '{}', 'src/a.js': script('sz="${text}"') }, []);
  const { status, stderr } = await runCli(root, ['build', 'src', '--out', 'out']);
  expect([status, stderr]).toEqual([0, expect.stringContaining('src/a.js: an sz')]);
});
