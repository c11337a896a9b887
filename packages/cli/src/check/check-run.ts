import { dirname } from 'node:path';
import type { Checker, CheckFinding } from '@csszyx/checker';
import { findUp } from '@csszyx/tailwind';
import { messageOf } from '../failure';
import { EditQueue } from '../files/edit-queue';
import { assertWritable, SafeWriter } from '../files/safe-write';
import { diffOf, readTextFile } from '../files/text-file';
import { fixText, offersOf } from './fix-text';
import type { CheckFlags } from './flags';
import type { CheckProblem, Fixed, Report } from './report';

interface RunOptions {
  readonly cwd: string;
  readonly flags: CheckFlags;
  readonly checker: Checker;
}

/** One run of `check`. Whatever goes wrong with one file is recorded, and the rest proceed. */
export class CheckRun {
  readonly #options: RunOptions;
  /** By the file that was checked. A finding may name a file that it imports. */
  readonly #findings = new Map<string, readonly CheckFinding[]>();
  readonly #failures = new Map<string, CheckProblem>();
  readonly #fixed = new Map<string, Fixed[]>();
  readonly #diffs: string[] = [];

  constructor(options: RunOptions) {
    this.#options = options;
  }

  async check(path: string): Promise<void> {
    this.#findings.delete(path);
    try {
      const findings = await this.#findingsOf(path, readTextFile(path).text);
      if (findings) this.#findings.set(path, findings);
    } catch (error) {
      this.#failOn(path, error);
    }
  }

  /** Writes nothing until every fix is known, and then checks again what that touches. */
  async fix(): Promise<void> {
    const { cwd, flags } = this.#options;
    const queue = new EditQueue();
    for (const [path, findings] of this.#findings) {
      if (offersOf(findings, flags.fixNearest === true).size === 0) continue;
      await this.#plan(path, queue).catch((error: unknown) => this.#failOn(path, error));
    }
    if (flags.dryRun) return;
    queue.flush(new SafeWriter(cwd), (path, error) => this.#failOn(path, error));
    for (const [path, findings] of [...this.#findings]) {
      const names = [path, ...findings.map(({ filename }) => filename)];
      if (names.some((name) => this.#fixed.has(name))) await this.check(path);
    }
  }

  report(): Omit<Report, 'notices'> {
    return {
      checked: this.#findings.size,
      findings: this.#distinctFindings(),
      fixed: [...this.#fixed.values()].flat(),
      failures: [...this.#failures.values()],
      diff: this.#options.flags.dryRun ? this.#diffs.join('') : undefined,
    };
  }

  async #plan(path: string, queue: EditQueue): Promise<void> {
    const { cwd, flags } = this.#options;
    // It may have been saved since it was checked, and a fix fits only the text that it is of.
    const file = readTextFile(path);
    const { text, fixed } = await fixText(file.text, {
      takesNearest: flags.fixNearest === true,
      check: async (source) => (await this.#findingsOf(path, source)) ?? [],
    });
    if (text === file.text) return;
    const after = file.encode(text);
    if (flags.dryRun) {
      assertWritable(path);
      this.#diffs.push(diffOf({ path, file, text }, cwd));
    } else queue.add({ path, before: file.bytes, after });
    this.#fixed.set(path, fixed);
  }

  async #findingsOf(filename: string, source: string): Promise<CheckFinding[] | undefined> {
    const result = await this.#options.checker.check({ filename, source });
    if (result.kind === 'checked') return result.findings;
    const { code, message, help, line, filename: cause } = result.diagnostic;
    this.#fail({ filename: cause, line, code, message: `${message} ${help}` });
    return undefined;
  }

  /** In order, and each once, however many files import the style that it is about. */
  #distinctFindings(): CheckFinding[] {
    const distinct = new Map<string, CheckFinding>();
    for (const [path, findings] of this.#findings) {
      for (const finding of findings) {
        const { filename, start, code, message } = finding;
        const key = [filename, start, code, message].join('\0');
        if (filename === path || !distinct.has(key)) distinct.set(key, finding);
      }
    }
    return [...distinct.values()].sort(byPlace);
  }

  #failOn(path: string, error: unknown): void {
    this.#fixed.delete(path);
    this.#fail({ filename: path, message: messageOf(error) });
  }

  #fail(problem: CheckProblem): void {
    // All the files of a package lack an entry together, and one is enough to name.
    const isShared = problem.code === 'missing-entry' && problem.filename !== undefined;
    const place = isShared ? findUp('package.json', dirname(problem.filename)) : problem.filename;
    const key = `${place}\0${problem.message}`;
    if (!this.#failures.has(key)) this.#failures.set(key, problem);
  }
}

function byPlace(a: CheckFinding, b: CheckFinding): number {
  if (a.filename === b.filename) return a.start - b.start;
  return a.filename < b.filename ? -1 : 1;
}
