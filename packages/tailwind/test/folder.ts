import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { writeFiles, type Files } from '../../../scripts/testing/app';

const INSTALLED = fileURLToPath(new URL('../../../node_modules', import.meta.url));

/** A folder for the current test, in which only `packages` resolve, as under strict pnpm. */
export function createFolder(files: Files, packages: readonly string[] = ['tailwindcss']): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sz-project-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  writeFiles(folder, files);
  for (const name of packages) linkPackage(folder, name, realpathSync(join(INSTALLED, name)));
  return folder;
}

export function linkPackage(folder: string, name: string, target: string): void {
  const link = join(folder, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(target, link, 'junction');
}

/** A folder whose `tailwindcss` is version 3, with the typography plugin. */
export function createTailwind3Folder(files: Files): string {
  const folder = createFolder(files, ['@tailwindcss/typography']);
  linkPackage(folder, 'tailwindcss', realpathSync(join(INSTALLED, 'tailwindcss-3')));
  return folder;
}
