import type { Outcome } from '@csszyx/checker/sync';
import type ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { ProjectChecker } from './project-checker';

// The real wait is 20 seconds. The bridge's own test has a real hang.
const worker = vi.hoisted(() => ({ check: vi.fn(), checkInBackground: vi.fn(), hover: vi.fn() }));
vi.mock('@csszyx/checker/sync', () => ({ createSyncChecker: () => worker }));

const HUNG = { kind: 'failed', diagnostic: {}, dependencies: [], stop: 'timeout' };
const CLEAN: Outcome = { kind: 'checked', findings: [], dependencies: [] };

test('waits for a config that hangs only once, and checks again when it loads', async () => {
  const refreshDiagnostics = vi.fn();
  const project = {
    getCurrentDirectory: () => '/app',
    getCompilerOptions: () => ({}),
    refreshDiagnostics,
  };
  const checker = new ProjectChecker({ project } as unknown as ts.server.PluginCreateInfo);
  const file = { fileName: '/app/a.tsx', text: '' } as ts.SourceFile;
  worker.check.mockReturnValueOnce(HUNG).mockReturnValue(CLEAN);
  worker.checkInBackground.mockResolvedValueOnce(HUNG).mockResolvedValue(CLEAN);

  for (let round = 0; round < 4; round++) expect(checker.check(file)?.stop).toBe('timeout');
  checker.hover(file.fileName, file.text, 0);
  expect(worker.check).toHaveBeenCalledOnce();
  expect(worker.hover).not.toHaveBeenCalled();

  await vi.waitFor(() => expect(refreshDiagnostics).toHaveBeenCalledOnce());
  expect(worker.checkInBackground).toHaveBeenCalledTimes(2);
  expect(checker.check(file)).toBe(CLEAN);
});
