import { chmodSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { read } from '../../test/run-cli';
import { EditQueue } from './edit-queue';
import { SafeWriter } from './safe-write';

function setUp(files = {}) {
  const folder = createFolder({ 'a.tsx': 'old', ...files }, []);
  const edit = {
    path: join(folder, 'a.tsx'),
    before: Buffer.from('old'),
    after: Buffer.from('new'),
  };
  return { folder, edit, writer: new SafeWriter(folder) };
}

test('keeps the mode, and clears the draft of a run that was killed', () => {
  const { folder, edit, writer } = setUp({ '.csszyx/.csszyx-draft-2147483646': 'ne' });
  chmodSync(edit.path, 0o751);
  writer.write(edit);
  expect(read(folder, 'a.tsx')).toBe('new');
  expect(statSync(edit.path).mode & 0o777).toBe(0o751);
  expect(readdirSync(join(folder, '.csszyx'))).toEqual(['.gitignore']);
});

test('leaves a read-only file', () => {
  const { folder, edit, writer } = setUp();
  chmodSync(edit.path, 0o444);
  expect(() => writer.write(edit)).toThrow('read-only');
  expect(read(folder, 'a.tsx')).toBe('old');
});

test('creates no file over one that has appeared', () => {
  const { edit, writer } = setUp();
  expect(() => writer.write({ ...edit, before: undefined })).toThrow('changed while');
});

test('a queue leaves the files that were saved or deleted meanwhile, and writes the rest', () => {
  const { folder, edit, writer } = setUp({ 'b.tsx': 'old', 'c.tsx': 'old' });
  const queue = new EditQueue();
  for (const name of ['a', 'b', 'c']) queue.add({ ...edit, path: join(folder, `${name}.tsx`) });
  writeFileSync(edit.path, 'own');
  rmSync(join(folder, 'b.tsx'));
  const errors: string[] = [];
  queue.flush(writer, (_, error) => errors.push(String(error)));
  expect(errors).toEqual(Array(2).fill(expect.stringContaining('changed while')));
  expect(readdirSync(folder)).toEqual(['.csszyx', 'a.tsx', 'c.tsx']);
  expect([read(folder, 'a.tsx'), read(folder, 'c.tsx')]).toEqual(['own', 'new']);
  expect(readdirSync(join(folder, '.csszyx'))).toEqual(['.gitignore']);
});
