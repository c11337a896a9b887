import { existsSync, readFileSync } from 'node:fs';
import { nameFrom } from '@csszyx/checker/disk';
import type { MigrateResult } from '@csszyx/migrate';
import { messageOf } from '../failure';
import { printDiff } from '../files/diff';
import type { FoundFile } from '../files/discover';
import { EditQueue } from '../files/edit-queue';
import { assertWritable, SafeWriter } from '../files/safe-write';
import { applyChange, diffOf, readTextFile, type Change } from '../files/text-file';
import { findPrettier, type Format } from '../project/prettier';
import type { Project, Projects } from '../project/projects';
import type { Terminal } from '../terminal';
import type { Engine } from './engine';
import { kindOf } from './file-kind';
import type { MigrateFlags } from './flags';
import { Log } from './log';
import { Counter, type FileFailure } from './report';

export interface ChangedFile extends FoundFile, Pick<MigrateResult, 'attributes' | 'classes'> {
  readonly project: Project;
}

interface RunOptions {
  readonly flags: MigrateFlags;
  readonly terminal: Terminal;
  readonly projects: Projects;
  readonly engine: Engine;
}

/** One run of `migrate`: takes files one by one, and shows or writes what changes. */
export class MigrationRun {
  readonly counter = new Counter();
  readonly changed = new Map<string, ChangedFile>();
  /** The pages that need the browser script after the run, whether or not it changed them. */
  readonly pages: FoundFile[] = [];
  /** The prefixes of changed pages whose script tag is out of sight, as in a layout. */
  readonly untoldPrefixes = new Set<string>();
  readonly generated: string[] = [];
  readonly failed: FileFailure[] = [];
  readonly notices: string[] = [];
  /** Collected under `--json`, which has standard output to itself. */
  readonly diffs: string[] = [];
  readonly log: Log | undefined;

  readonly #options: RunOptions;
  readonly #writer: SafeWriter;
  readonly #queue = new EditQueue();
  readonly #formatters = new Map<string, Format | undefined>();

  constructor(options: RunOptions) {
    this.#options = options;
    this.#writer = new SafeWriter(options.terminal.cwd);
    this.log = options.flags.dryRun ? undefined : new Log(options.terminal.cwd);
  }

  /** Whatever goes wrong with one file is recorded, and the file stays whole. */
  async take(found: FoundFile): Promise<void> {
    const { projects, engine, flags } = this.#options;
    const { path } = found;
    const name = this.#nameOf(path);
    try {
      const file = readTextFile(path);
      const system = await projects.systemOf(found);
      const result = engine(file, system);
      if (result.failure) return void this.failed.push({ file: name, ...result.failure });
      this.counter.add(name, result);
      this.log?.addFile(name, result);
      const kind = kindOf(path);
      if (kind === 'page' && /\ssz\s*=/i.test(result.code)) this.pages.push(found);
      if (result.code === file.text) return;

      const project = await projects.projectOf(found);
      const { attributes, classes } = result;
      this.changed.set(path, { ...found, project, attributes, classes });
      const { prefix } = system.theme;
      if (kind === 'page' && prefix && !result.code.includes('data-prefix')) {
        this.untoldPrefixes.add(prefix);
      }
      if (flags.audit) return;
      const text = kind === 'script' ? await this.#format(path, result, project) : result.code;
      const after = file.encode(text);
      if (flags.dryRun) {
        assertWritable(path);
        this.#show({ path, file, text });
      } else this.#queue.add({ path, before: file.bytes, after });
    } catch (error) {
      this.#fail(path, error);
    }
  }

  writeSources(): void {
    this.#queue.flush(this.#writer, (path, error) => this.#fail(path, error));
  }

  /** Writes a file that is no source. `plan` gives nothing if it is up to date. */
  generate(place: string, plan: () => Change | undefined): void {
    try {
      const change = plan();
      if (!change) return;
      if (this.#options.flags.dryRun) this.#show(change);
      else applyChange(change, this.#writer);
      this.generated.push(this.#nameOf(change.path));
    } catch (error) {
      this.#fail(place, error);
    }
  }

  /** Never replaces a file, which may be the user's own. */
  copy(path: string, bytes: Buffer): void {
    const name = this.#nameOf(path);
    try {
      if (!existsSync(path)) {
        if (!this.#options.flags.dryRun)
          this.#writer.write({ path, before: undefined, after: bytes });
        this.generated.push(name);
      } else if (!readFileSync(path).equals(bytes)) {
        this.notices.push(
          `${name} differs from this version's script, and was kept. To replace it, delete it and run again.`,
        );
      }
    } catch (error) {
      this.#fail(path, error);
    }
  }

  async #format(
    path: string,
    { code, changes }: MigrateResult,
    { root }: Project,
  ): Promise<string> {
    if (!this.#formatters.has(root)) this.#formatters.set(root, findPrettier(root));
    try {
      return (await this.#formatters.get(root)?.(path, code, changes)) ?? code;
    } catch (error) {
      const notice = `Prettier failed, so some edits keep csszyx's own layout: ${messageOf(error).split('\n')[0]}`;
      if (!this.notices.includes(notice)) this.notices.push(notice);
      return code;
    }
  }

  #show(change: Change): void {
    const { flags, terminal } = this.#options;
    const diff = diffOf(change, terminal.cwd);
    if (flags.json) this.diffs.push(diff);
    else printDiff(terminal.stdout, diff);
  }

  #fail(path: string, error: unknown): void {
    const counted = this.changed.get(path);
    if (counted) this.counter.retract(counted);
    this.changed.delete(path);
    this.failed.push({ file: this.#nameOf(path), message: messageOf(error) });
  }

  #nameOf(path: string): string {
    return nameFrom(this.#options.terminal.cwd, path);
  }
}
