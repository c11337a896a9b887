import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

test('szv infers its variants and slots, and rejects what is misspelt', () => {
  const path = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
  const config = ts.getParsedCommandLineOfConfigFile(path('../tsconfig.json'), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: () => {},
  });
  const program = ts.createProgram([path('szv-types.ts')], config?.options ?? {});
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path('szv-types.ts')));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
});
