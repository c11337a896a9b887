import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { workspaceOf } from '@csszyx/checker/disk';
import { findUp, isInside } from '@csszyx/tailwind';
import { Failure } from '../failure';

/** Absolute, with no link in them. */
export interface Folders {
  readonly cwd: string;
  readonly source: string;
  readonly out: string;
  /** The folder that a link in the source may lead anywhere into. */
  readonly project: string;
}

/** Lists what a build has written into a folder, which is all that a later one may replace. */
export const RECORD = '.csszyx-build.json';

export function resolveFolders({
  cwd,
  dir,
  out: given,
}: Record<'cwd' | 'dir' | 'out', string>): Folders {
  if (!statSync(resolve(cwd, dir), { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(`${dir} is not a folder. Give the folder that holds the pages.`);
  }
  if (given === '') throw new Failure('--out is empty. Give a folder, such as dist.');
  const source = realpathSync.native(resolve(cwd, dir));
  const out = realPathOf(resolve(cwd, given));
  if (isInside(out, source)) {
    const relation = out === source ? 'is' : 'holds';
    throw new Failure(
      `--out ${given} ${relation} the source folder, whose pages would lose their sz. Give another folder, such as dist.`,
    );
  }
  if (existsSync(out) && !statSync(out).isDirectory()) {
    throw new Failure(`--out ${given} is a file. Give a folder.`);
  }
  const isUnknown = existsSync(out) && !existsSync(join(out, RECORD));
  if (
    isUnknown &&
    isInside(source, out) &&
    readdirSync(out).some((name) => !name.startsWith('.'))
  ) {
    throw new Failure(
      `--out ${given} is a part of the source, with files that no build has written. Empty it, or give another folder.`,
    );
  }
  const project =
    workspaceOf(source) ?? findUp('package.json', source) ?? (isInside(cwd, source) ? cwd : source);
  return { cwd, source, out, project };
}

/** Also for a path that does not exist yet. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  if (lstatSync(path, { throwIfNoEntry: false })) {
    throw new Failure(`${path} is a link that leads nowhere. Create its target, or remove it.`);
  }
  return join(realPathOf(dirname(path)), basename(path));
}
