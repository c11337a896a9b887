import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fastGlob from 'fast-glob';
import { REPOSITORY } from './pages';

function manifestAt(path: string) {
  return { ...JSON.parse(readFileSync(path, 'utf8')), folder: dirname(path) };
}

export const ROOT_MANIFEST = manifestAt(join(REPOSITORY, 'package.json'));

export const MANIFESTS = fastGlob
  .sync('{packages,playground}/*/package.json', { cwd: REPOSITORY, absolute: true })
  .map(manifestAt);

/** Each specifier that a package exports, with its source file unless it is no module. */
export const ENTRIES = new Map<string, string | undefined>(
  MANIFESTS.flatMap(({ name, exports = {}, folder }) =>
    Object.entries<{ import?: string }>(exports).map(([subpath, target]) => {
      const source = target.import?.replace('dist', 'src').replace(/\.js$/, '.ts');
      return [name + subpath.slice(1), source && join(folder, source)] as const;
    }),
  ),
);

export function importEntry(specifier: string): Promise<Record<string, unknown>> {
  return import(/* @vite-ignore */ ENTRIES.get(specifier) ?? specifier);
}
