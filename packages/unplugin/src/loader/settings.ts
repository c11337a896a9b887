import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findUp } from '@csszyx/tailwind';
import type { Options } from '../options';

/** All that a process needs to set up a project with no bundler at hand. It survives JSON. */
export interface Settings {
  readonly root: string;
  readonly options: Options;
  readonly isDevelopment: boolean;
  readonly isLibrary?: boolean;
  readonly skippedFolders: readonly string[];
  /** Besides the `paths` of the tsconfig. A key may hold one `*`. */
  readonly alias?: Readonly<Record<string, readonly string[]>>;
  /** Jest's kind of alias: a regular expression, and the paths that replace a match. */
  readonly mappers?: readonly (readonly [string, string | readonly string[]])[];
  readonly extensions?: readonly string[];
}

/** The built file of one of this package's entries, for a tool that loads it by its path. */
export function builtEntry(name: 'loader' | 'jest'): string {
  const folder = dirname(fileURLToPath(import.meta.url));
  return join(findUp('package.json', folder) ?? folder, `dist/${name}.cjs`);
}

/** Changes with the settings, and not with the folder that the project is in. */
export function fingerprint({ options, isDevelopment, isLibrary }: Settings): string {
  const text = JSON.stringify([options, isDevelopment, isLibrary]);
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}
