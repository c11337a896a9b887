import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { declaredRange, installedFolder } from '@csszyx/checker/disk';
import type { Range } from '@csszyx/migrate';
import { findUp } from '@csszyx/tailwind';
import { lineEndOf } from '@csszyx/templates';
import { takeFormatting } from './take-formatting';

/** What Prettier 2 and 3 have in common. */
interface Prettier {
  resolveConfig(path: string, options: object): Promise<object | null>;
  resolveConfigFile(path: string): Promise<string | null>;
  getFileInfo(path: string, options: object): Promise<{ ignored: boolean }>;
  format(text: string, options: object): Promise<string> | string;
}

export type Format = (path: string, code: string, ranges: readonly Range[]) => Promise<string>;

/** Formats ranges of a script with the Prettier of the project at `root`, if it has one. */
export function findPrettier(root: string): Format | undefined {
  const folder = installedFolder('prettier', root);
  if (!folder) return undefined;
  const isDeclared = declaredRange('prettier', root) !== undefined;
  const ignoreFiles = ignoreFilesAbove(root);
  let prettier: Prettier | undefined;

  return async (path, code, ranges) => {
    prettier ??= createRequire(import.meta.url)(folder) as Prettier;
    // Some other package may have brought it along.
    if (!isDeclared && !(await prettier.resolveConfigFile(path))) return code;
    for (const ignorePath of ignoreFiles) {
      if ((await prettier.getFileInfo(path, { ignorePath })).ignored) return code;
    }
    const config = await prettier.resolveConfig(path, { editorconfig: true });
    // Prettier's own ranges grow to whole statements, so it formats all, and we take our parts.
    const formatted = await prettier.format(code, { ...config, filepath: path, endOfLine: 'lf' });
    return takeFormatting({ path, code, ranges }, formatted.replaceAll('\n', lineEndOf(code)));
  };
}

function ignoreFilesAbove(folder: string): string[] {
  const holder = findUp('.prettierignore', folder);
  if (!holder) return [];
  const outer = dirname(holder) === holder ? [] : ignoreFilesAbove(dirname(holder));
  return [join(holder, '.prettierignore'), ...outer];
}
