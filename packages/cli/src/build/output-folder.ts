import { createHash } from 'node:crypto';
import {
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { nameFrom } from '@csszyx/checker/disk';
import { isInside, versionOf, writeIfChanged } from '@csszyx/tailwind';
import { Failure, messageOf } from '../failure';
import { RECORD, type Folders } from './folders';

/** New bytes, or the path of a file to copy. */
export type Content = Buffer | string;

export interface Update {
  readonly written: number;
  readonly removed: number;
  readonly errors: string[];
}

const DRAFT = '.csszyx-draft';
const NAMED_CONFLICTS = 10;

/** Keeps a folder in step with a site. It replaces and removes only files that a build wrote. */
export class OutputFolder {
  readonly #folders: Folders;
  readonly #hashes = new Map<string, { version: string; hash: string }>();

  constructor(folders: Folders) {
    this.#folders = folders;
  }

  /** @throws If a file of the user's is in the way. Nothing has been touched then. */
  update(outputs: ReadonlyMap<string, Content>): Update {
    const { cwd, out } = this.#folders;
    const before = this.#readRecord();
    const errors: string[] = [];
    const attempt = (name: string, work: () => void): void => {
      try {
        work();
      } catch (error) {
        errors.push(`${nameFrom(cwd, join(out, name))}: ${messageOf(error)}`);
      }
    };
    const wanted = new Map<string, string>();
    for (const [name, content] of outputs) {
      attempt(name, () => wanted.set(name, this.#hashOf(content)));
    }
    // One that has been edited since is the user's now.
    const stale = new Set(
      [...before].flatMap(([name, hash]) =>
        !outputs.has(name) && this.#holds(name, hash) ? name : [],
      ),
    );
    const changed = [...wanted].flatMap(([name, hash]) => (this.#holds(name, hash) ? [] : name));
    this.#refuseConflicts(changed, { before, stale });

    // First, so that whatever an interrupted build leaves is known as its own.
    this.#writeRecord(new Map([...before, ...wanted]));
    for (const name of stale) attempt(name, () => this.#remove(name));
    for (const name of changed) attempt(name, () => this.#write(name, outputs.get(name) ?? ''));
    this.#writeRecord(new Map([...[...before].filter(([name]) => outputs.has(name)), ...wanted]));
    return { written: changed.length, removed: stale.size, errors };
  }

  #refuseConflicts(
    names: readonly string[],
    { before, stale }: { before: ReadonlyMap<string, string>; stale: ReadonlySet<string> },
  ): void {
    const { cwd, out } = this.#folders;
    const isCleared = (name: string): boolean =>
      stale.has(name) ||
      (lstatSync(join(out, name)).isDirectory() &&
        readdirSync(join(out, name)).every((inner) => isCleared(`${name}/${inner}`)));
    const obstacles = names.flatMap((name) => {
      const obstacle = this.#obstacleTo(name);
      if (obstacle === undefined || isCleared(obstacle)) return [];
      const isOurs = obstacle === name && before.has(name) && lstatSync(join(out, name)).isFile();
      return isOurs ? [] : nameFrom(cwd, join(out, obstacle));
    });
    if (obstacles.length === 0) return;
    const listed = [...new Set(obstacles)].slice(0, NAMED_CONFLICTS);
    throw new Failure(
      [
        'Nothing was written, since the build would replace files that it did not make, such as:',
        ...listed.map((name) => `  ${name}`),
        'Remove them, or give another folder to --out.',
      ].join('\n'),
    );
  }

  /** What stands at `name`, or on the way to it and is no real folder. */
  #obstacleTo(name: string): string | undefined {
    let way = '';
    for (const part of name.split('/')) {
      way = posix.join(way, part);
      const stats = lstatSync(join(this.#folders.out, way), { throwIfNoEntry: false });
      if (!stats) return undefined;
      if (!stats.isDirectory()) break;
    }
    return way;
  }

  #holds(name: string, hash: string): boolean {
    const path = join(this.#folders.out, name);
    if (this.#obstacleTo(name) !== name || !lstatSync(path).isFile()) return false;
    return this.#hashOf(path) === hash;
  }

  #hashOf(content: Content): string {
    if (typeof content !== 'string') return createHash('sha256').update(content).digest('hex');
    const version = versionOf(content);
    const known = this.#hashes.get(content);
    const hash = known?.version === version ? known.hash : hashOfFile(content);
    this.#hashes.set(content, { version, hash });
    return hash;
  }

  /** A server that reads the folder meanwhile gets the old file or the new one, whole. */
  #write(name: string, content: Content): void {
    const path = join(this.#folders.out, name);
    const draft = join(dirname(path), DRAFT);
    mkdirSync(dirname(path), { recursive: true });
    rmSync(draft, { force: true });
    try {
      if (typeof content === 'string') copyFileSync(content, draft, constants.COPYFILE_FICLONE);
      else writeFileSync(draft, content);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  }

  #remove(name: string): void {
    const { out } = this.#folders;
    rmSync(join(out, name));
    let folder = dirname(join(out, name));
    for (; folder !== out && readdirSync(folder).length === 0; folder = dirname(folder)) {
      rmdirSync(folder);
    }
  }

  #readRecord(): Map<string, string> {
    const { cwd, out } = this.#folders;
    const path = join(out, RECORD);
    if (!existsSync(path)) return new Map();
    try {
      const { files } = JSON.parse(readFileSync(path, 'utf8')) as { files: Record<string, string> };
      return new Map(Object.entries(files).filter(([name]) => isInside(out, join(out, name))));
    } catch {
      throw new Failure(
        `${nameFrom(cwd, path)} is damaged, so the build cannot tell its files from yours. Empty that folder.`,
      );
    }
  }

  #writeRecord(hashes: ReadonlyMap<string, string>): void {
    const files = Object.fromEntries([...hashes].sort(([a], [b]) => (a < b ? -1 : 1)));
    writeIfChanged(join(this.#folders.out, RECORD), `${JSON.stringify({ files }, null, 2)}\n`);
  }
}

const chunk = Buffer.allocUnsafe(1 << 18);

/** In parts, since a site may hold videos. */
function hashOfFile(path: string): string {
  const hash = createHash('sha256');
  const file = openSync(path, 'r');
  try {
    for (let size; (size = readSync(file, chunk)) > 0;) hash.update(chunk.subarray(0, size));
  } finally {
    closeSync(file);
  }
  return hash.digest('hex');
}
