import { readFileSync } from 'node:fs';
import type { Files } from '../../../../scripts/testing/app';
import { createFolder } from '../../../tailwind/test/folder';

/** What the manual's reader is taken to have: two colours of their own, and shadcn's `cn`. */
const FILES = {
  'package.json': '{ "type": "module" }',
  'src/app.css': readFileSync(new URL('app.css', import.meta.url), 'utf8'),
  'src/utils.ts': `import { clsx } from 'clsx';
import { twMerge } from 'tailwind-merge';
export const cn = (...inputs) => twMerge(clsx(inputs));`,
};

/** A project on disk for the current test. */
export function createProject(files: Files = {}): string {
  return createFolder({ ...FILES, ...files }, ['tailwindcss', 'clsx', 'tailwind-merge']);
}
