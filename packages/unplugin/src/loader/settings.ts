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
  readonly extensions?: readonly string[];
}

export const SCRIPT = /\.(m?[jt]s|[jt]sx)$/;
export const STYLESHEET = /\.(p|post)?css$/;

export function loaderPath(): string {
  const folder = dirname(fileURLToPath(import.meta.url));
  return join(findUp('package.json', folder) ?? folder, 'dist/loader.cjs');
}

/** Changes with the settings, and not with the folder that the project is in. */
export function fingerprint({ options, isDevelopment, isLibrary }: Settings): string {
  const text = JSON.stringify([options, isDevelopment, isLibrary]);
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}
