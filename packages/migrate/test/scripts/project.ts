import { fileURLToPath } from 'node:url';
import { loadDesignSystem } from '@csszyx/tailwind';
import { twMerge } from 'tailwind-merge';
import type { MigrateOptions } from '../../src/api';

const path = fileURLToPath(new URL('theme.css', import.meta.url));

export const system = await loadDesignSystem(path, {
  root: fileURLToPath(new URL('../..', import.meta.url)),
});

export const UTILS = `import { clsx, type ClassValue } from 'clsx';
import { twMerge } from 'tailwind-merge';
export function cn(...inputs: ClassValue[]) {
  return twMerge(clsx(inputs));
}`;

/** Options for a project that has these modules, by specifier, and shadcn's `cn` in `./utils`. */
export function project(modules: Record<string, string> = {}): MigrateOptions {
  const files = new Map(
    Object.entries({ './utils': UTILS, ...modules }).map(([name, source]) => [
      name,
      { filename: `${name}.tsx`, source },
    ]),
  );
  return { system, loadModule: (specifier) => files.get(specifier), loadTwMerge: () => twMerge };
}
