import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../../scripts/testing/app';
import { WorkerSession } from '../src/loader/worker-session';
import { createProject } from './fixture';

const LAYOUT = 'export default () => <html><body>text</body></html>;';

test('a loader that is handed one file stamps it with what the whole app is now', async () => {
  const root = createProject({ 'src/layout.tsx': LAYOUT });
  const session = new WorkerSession({
    root,
    options: {},
    isDevelopment: false,
    skippedFolders: [],
  });
  const checksumWith = async (page: string): Promise<string | undefined> => {
    writeFiles(root, { 'src/page.tsx': `export default () => ${page};` });
    const compiled = await session.compile(join(root, 'src/layout.tsx'), LAYOUT);
    return /data-sz-checksum="(\w+)"/.exec(compiled?.module.result.code ?? '')?.[1];
  };
  expect(await checksumWith('<p sz={{ p: 4 }} />')).toBeUndefined();
  const first = await checksumWith('<p szRecover="csr" sz={{ p: 4 }} />');
  const second = await checksumWith('<p szRecover="csr" sz={{ p: 7 }} />');
  expect([first?.length, second?.length]).toEqual([16, 16]);
  expect(second).not.toBe(first);
});
