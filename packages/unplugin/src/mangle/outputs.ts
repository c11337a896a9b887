import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isInside, writeIfChanged } from '@csszyx/tailwind';
import { USUAL_OUTPUT_FOLDERS } from '../project/file-filter';
import { relativePath } from '../project/paths';

/**
 * The folders that builds write to. If the server's build read the client's output, it would find
 * every short name taken, and choose others. So a folder with an unusual name is noted on disk, for
 * later builds.
 */
export function noteOutputFolders(root: string, current: readonly string[]): string[] {
  const file = join(root, '.csszyx', 'output-folders.txt');
  const noted = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean) : [];
  const usual = USUAL_OUTPUT_FOLDERS.map((name) => join(root, name));
  const unusual = [...noted.map((name) => resolve(root, name)).filter(existsSync), ...current]
    .filter((folder) => !isInside(folder, root))
    .filter((folder) => !usual.some((outer) => isInside(outer, folder)));
  const names = [...new Set(unusual.map((folder) => relativePath(root, folder)))].sort();
  if (names.length + noted.length > 0) writeIfChanged(file, `${names.join('\n')}\n`);
  return [...usual, ...unusual];
}
