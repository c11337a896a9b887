import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import tailwindcss from '@tailwindcss/postcss';
import postcss, { type AcceptedPlugin } from 'postcss';
import { expect, test } from 'vitest';
import { writeFiles, type Files } from '../../../../scripts/testing/app';
import { createFolder } from '../../../tailwind/test/folder';
import { WorkerSession } from '../../src/loader/worker-session';
import csszyx from '../../src/postcss';
import { baseCss, lookTs } from './fixture-app';

const APP: Files = {
  'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'src/app.css': baseCss(),
  'src/look.ts': lookTs(5),
  'src/a.jsx': "import { tile } from '@/look';\nexport default <p sz={tile} />;\n",
  'src/b.jsx': 'export default <p sz={{ hover: { p: 7 } }} />;\n',
};

const createRoot = (files?: Files): string => createFolder({ ...APP, ...files }, ['tailwindcss']);

async function process(root: string, plugins: AcceptedPlugin[]): Promise<postcss.Result> {
  const from = join(root, 'src/app.css');
  return postcss(plugins).process(readFileSync(from, 'utf8'), { from });
}

/** What one of Turbopack's processes holds. */
function worker(root: string): WorkerSession {
  return new WorkerSession({ root, options: {}, isDevelopment: true, skippedFolders: [] });
}

function compile(session: WorkerSession, path: string): ReturnType<WorkerSession['compile']> {
  return session.compile(path, readFileSync(path, 'utf8'));
}

test('gives Tailwind the classes by itself, and names the folders to watch', async () => {
  const root = createRoot();
  const { css, messages } = await process(root, [csszyx({ root }), tailwindcss()]);
  expect(css).toMatch(/\.p-5 [^]*\.hover\\:p-7/);
  expect(css).not.toContain('.csszyx');
  expect(messages).toContainEqual(
    expect.objectContaining({ plugin: 'csszyx', type: 'dir-dependency', dir: join(root, 'src') }),
  );
});

test('names the fix if Tailwind comes first, or not at all', async () => {
  const root = createRoot();
  await expect(process(root, [tailwindcss(), csszyx({ root })])).rejects.toThrow('Move it before');
  await expect(process(root, [csszyx({ root })])).rejects.toThrow('missing-tailwind-plugin');
});

test('a worker with an old view does not drop the classes that another has listed', async () => {
  const root = createRoot();
  const [server, client] = [worker(root), worker(root)];
  await Promise.all([
    compile(server, join(root, 'src/a.jsx')),
    compile(client, join(root, 'src/b.jsx')),
  ]);
  writeFiles(root, { 'src/look.ts': lookTs(10), 'lib/c.jsx': '<p sz={{ m: 3 }} />;' });
  await compile(client, join(root, 'lib/c.jsx'));
  const edited = await compile(server, join(root, 'src/a.jsx'));
  expect(edited?.module.result.code).toContain('p-10');
  const list = (await worker(root).themed()).classList.path;
  expect(readFileSync(list, 'utf8')).toBe('hover:p-7\nm-3\np-10\n');
});

test.for([
  ['.generated/c.jsx', '<p sz={{ m: 3 }} />;', 'unscanned-class'],
  ['src/c.jsx', `<p sz={{ md: "[myProp:'{a}']" }} />;`, 'unscannable-class'],
] as const)(
  'a worker reports that the classes of %s will have no CSS',
  async ([name, text, code]) => {
    const root = createRoot({ [name]: text });
    const compiled = await compile(worker(root), join(root, name));
    expect(compiled?.problems.map((problem) => problem.code)).toEqual([code]);
  },
);
