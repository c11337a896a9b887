import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { writeIfChanged } from '@csszyx/tailwind';
import { Failure, systemCodeOf } from '../failure';

export interface Edit {
  readonly path: string;
  /** What the file held when it was read. Missing for a new file. */
  readonly before: Buffer | undefined;
  readonly after: Buffer;
}

const DRAFT = /^\.csszyx-draft-(\d+)$/;

/** The project's `.csszyx/`, which git ignores. */
export function createWorkFolder(root: string): string {
  const folder = join(root, '.csszyx');
  writeIfChanged(join(folder, '.gitignore'), '*\n');
  return folder;
}

/**
 * Replaces whole files at once, so each is old or new whenever the process ends. Drafts are made in
 * `.csszyx/`, away from the sources, and the next writer removes one that a kill has left there.
 */
export class SafeWriter {
  readonly #root: string;
  readonly #swept = new Set<string>();
  #workFolder: string | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  /** @throws If the file is read-only, or no longer holds `before`. It is then untouched. */
  write(edit: Edit): void {
    // A link stays a link.
    const path = existsSync(edit.path) ? realpathSync(edit.path) : edit.path;
    if (edit.before) assertWritable(path);
    else mkdirSync(dirname(path), { recursive: true });
    try {
      this.#writeThrough((this.#workFolder ??= createWorkFolder(this.#root)), { ...edit, path });
    } catch (error) {
      // A rename cannot cross file systems.
      if (systemCodeOf(error) !== 'EXDEV') throw error;
      this.#writeThrough(dirname(path), { ...edit, path });
    }
  }

  #writeThrough(folder: string, { path, before, after }: Edit): void {
    if (!this.#swept.has(folder)) sweep(folder);
    this.#swept.add(folder);
    const draft = join(folder, `.csszyx-draft-${process.pid}`);
    const stats = statSync(path, { throwIfNoEntry: false });
    try {
      writeFileSync(draft, after, { flag: 'wx', mode: stats ? 0o600 : 0o666 });
      if (stats) copyOwnership(stats, draft);
      if (before ? !stats || !readFileSync(path).equals(before) : stats) throw changedMeanwhile();
      renameSync(draft, path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  }
}

/** A rename would replace a read-only file without complaint, and so would any write by root. */
export function assertWritable(path: string): void {
  try {
    accessSync(path, constants.W_OK);
    if (statSync(path).mode & 0o222) return;
  } catch (error) {
    if (systemCodeOf(error) === 'ENOENT') throw changedMeanwhile();
  }
  throw new Failure('It is read-only. Make it writable, and run again.');
}

function changedMeanwhile(): Failure {
  return new Failure('It changed while csszyx was working. Run again.');
}

function copyOwnership({ uid, gid, mode }: Stats, draft: string): void {
  try {
    chownSync(draft, uid, gid);
  } catch {
    // Only root may give a file away. The writer then owns it, as after a save in most editors.
  }
  chmodSync(draft, mode & 0o7777);
}

function sweep(folder: string): void {
  for (const name of readdirSync(folder)) {
    const owner = DRAFT.exec(name)?.[1];
    if (owner && !isOtherProcess(Number(owner))) rmSync(join(folder, name), { force: true });
  }
}

function isOtherProcess(id: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return systemCodeOf(error) !== 'ESRCH';
  }
}
