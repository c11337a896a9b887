import type { Checker, CheckFinding } from '@csszyx/checker';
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
  readonly checkerOf: (path: string) => Checker;
}

// A fix in a shared style may uncover another, which only the files that import it can see.
const MAX_ROUNDS = 5;

/** One run of `check`. Whatever goes wrong with one file is recorded, and the rest proceed. */
export class CheckRun {
  readonly #options: RunOptions;
  /** By the file that was checked. A finding may name a file that it imports. */
  readonly #findings = new Map<string, readonly CheckFinding[]>();
  readonly #failures = new Map<string, CheckProblem>();
  readonly #fixed = new Map<string, Fixed[]>();
  readonly #unfixable = new Set<string>();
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
      this.#fail({ filename: path, message: messageOf(error) });
    }
  }

  /** Changes only files that were checked, and checks again what that touches. */
  async fix(): Promise<void> {
    const { cwd, flags } = this.#options;
    const writer = new SafeWriter(cwd);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const queue = new EditQueue();
      const planned = new Map<string, Fixed[]>();
      for (const [path, findings] of this.#findingsByFile()) {
        if (!this.#findings.has(path) || this.#unfixable.has(path)) continue;
        if (offersOf(findings, flags.fixNearest === true).size === 0) continue;
        try {
          planned.set(path, await this.#plan(path, findings, queue));
        } catch (error) {
          this.#failToFix(path, error);
        }
      }
      queue.flush(writer, (path, error) => {
        planned.delete(path);
        this.#failToFix(path, error);
      });
      for (const [path, fixed] of planned) {
        this.#fixed.set(path, [...(this.#fixed.get(path) ?? []), ...fixed]);
      }
      if (flags.dryRun || planned.size === 0) return;
      for (const [path, findings] of [...this.#findings]) {
        const isStale = planned.has(path) || findings.some(({ filename }) => planned.has(filename));
        if (isStale) await this.check(path);
      }
    }
  }

  report(): Omit<Report, 'notices'> {
    return {
      checked: this.#findings.size,
      findings: [...this.#findingsByFile().values()].flat(),
      fixed: [...this.#fixed.values()].flat(),
      failures: [...this.#failures.values()],
      diff: this.#options.flags.dryRun ? this.#diffs.join('') : undefined,
    };
  }

  async #plan(path: string, all: readonly CheckFinding[], queue: EditQueue): Promise<Fixed[]> {
    const { cwd, flags } = this.#options;
    const file = readTextFile(path);
    const recheck = async (text: string): Promise<CheckFinding[]> =>
      ((await this.#findingsOf(path, text)) ?? []).filter(({ filename }) => filename === path);
    // The file may have been saved since it was checked, and offsets fit only the text they are of.
    const own = new Set(this.#findings.get(path));
    const byImporters = all.filter(
      (each) => !own.has(each) && file.text.slice(each.start, each.end).includes(each.original),
    );
    const findings = [...(await recheck(file.text)), ...byImporters];
    const takesNearest = flags.fixNearest === true;
    const { text, fixed } = await fixText(file.text, { findings, takesNearest, recheck });
    if (text === file.text) return [];
    const after = file.encode(text);
    if (flags.dryRun) {
      assertWritable(path);
      this.#diffs.push(diffOf({ path, file, text }, cwd));
    } else queue.add({ path, before: file.bytes, after });
    return fixed;
  }

  async #findingsOf(filename: string, source: string): Promise<CheckFinding[] | undefined> {
    const result = await this.#options.checkerOf(filename).check({ filename, source });
    if (result.kind === 'checked') return result.findings;
    const { code, message, help, line, filename: cause } = result.diagnostic;
    // A missing entry has no file to blame, and is told once for all the files that lack it.
    const place = cause === filename && code === 'missing-entry' ? {} : { filename: cause, line };
    this.#fail({ ...place, code, message: `${message} ${help}` });
    return undefined;
  }

  /** In order, and each once, however many files import the style that it is about. */
  #findingsByFile(): Map<string, CheckFinding[]> {
    const distinct = new Map<string, CheckFinding>();
    for (const [path, findings] of this.#findings) {
      for (const finding of findings) {
        const { filename, start, code, message } = finding;
        const key = [filename, start, code, message].join('\0');
        if (filename === path || !distinct.has(key)) distinct.set(key, finding);
      }
    }
    const byFile = new Map<string, CheckFinding[]>();
    for (const finding of [...distinct.values()].sort(byPlace)) {
      const list = byFile.get(finding.filename) ?? [];
      list.push(finding);
      byFile.set(finding.filename, list);
    }
    return byFile;
  }

  #failToFix(path: string, error: unknown): void {
    this.#unfixable.add(path);
    this.#fail({ filename: path, message: messageOf(error) });
  }

  #fail(problem: CheckProblem): void {
    this.#failures.set(`${problem.filename}\0${problem.message}`, problem);
  }
}

function byPlace(a: CheckFinding, b: CheckFinding): number {
  if (a.filename === b.filename) return a.start - b.start;
  return a.filename < b.filename ? -1 : 1;
}
