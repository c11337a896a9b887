import { resolve } from 'node:path';
import type { Completions, Hover } from '@csszyx/checker';
import { createSyncChecker, type Outcome, type Subject } from '@csszyx/checker/sync';
import type ts from 'typescript';
import { isRecord } from '@csszyx/core/is-record';
import { mergeOptions, optionsOf } from './options';

/** tsserver answers nothing else while it waits. */
const TIMEOUT_MS = 20_000;
/** A save can be several events. */
const SETTLE_MS = 50;
/** Under a framework's own plugin, the text of any other file is generated code. */
const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/;

/** One worker for all projects. */
const checker = createSyncChecker(TIMEOUT_MS);

/** The checker for one project of tsserver: its options, and when to check again. */
export class ProjectChecker {
  readonly #info: ts.server.PluginCreateInfo;
  /** What tsserver last passed, by the name under which it loaded the plugin. */
  readonly #configs = new Map<string, unknown>();
  readonly #watchers = new Map<string, ts.FileWatcher>();
  /** The last outcome, if the worker did not live to give it. */
  #stopped: Outcome | undefined;
  /** While a check runs in the background: the one that is wanted next. */
  #retrying: { next?: Subject } | undefined;
  #isDisposed = false;
  #refreshTimer: NodeJS.Timeout | undefined;

  constructor(info: ts.server.PluginCreateInfo) {
    this.#info = info;
  }

  configure(name: string, config: unknown): void {
    if (this.#configs.has(name)) this.#refreshSoon();
    this.#configs.set(name, config);
  }

  check(file: ts.SourceFile): Outcome | undefined {
    const subject = this.#subjectOf(file.fileName, file.text);
    if (!subject) return undefined;
    if (this.#stopped?.stop === 'timeout' && this.#stopped.kind === 'failed') {
      void this.#retry(subject);
      const { filename } = subject.file;
      return { ...this.#stopped, diagnostic: { ...this.#stopped.diagnostic, filename } };
    }
    const outcome = checker.check(subject);
    this.#note(outcome);
    return outcome;
  }

  complete(fileName: string, text: string, offset: number): Completions | undefined {
    const subject = this.#subjectOf(fileName, text);
    return subject && !this.#stopped ? checker.complete(subject, offset) : undefined;
  }

  hover(fileName: string, text: string, offset: number): Hover | undefined {
    const subject = this.#subjectOf(fileName, text);
    return subject && !this.#stopped ? checker.hover(subject, offset) : undefined;
  }

  dispose(): void {
    this.#isDisposed = true;
    clearTimeout(this.#refreshTimer);
    for (const watcher of this.#watchers.values()) watcher.close();
  }

  /** Ours in tsconfig.json, as it is now. */
  #entries(): unknown[] {
    const plugins: unknown = this.#info.project.getCompilerOptions().plugins;
    if (!Array.isArray(plugins)) return [];
    return plugins.filter((entry) => isRecord(entry) && this.#configs.has(String(entry.name)));
  }

  #subjectOf(fileName: string, source: string): Subject | undefined {
    if (!SCRIPT.test(fileName) || fileName.includes('/node_modules/')) return undefined;
    const cwd = this.#info.project.getCurrentDirectory();
    const entries = this.#entries();
    // Once an editor has configured a plugin, tsserver passes that in place of the project's entry.
    const fromEditor = [...this.#configs.values()].filter((config) => !entries.includes(config));
    const options = [...entries, ...fromEditor]
      .map((config) => optionsOf(config, cwd))
      .reduce(mergeOptions, { cwd });
    const file = { filename: resolve(cwd, fileName), source };
    return { file, options, isOnlyForTailwind: entries.length === 0 };
  }

  /** A config that hung once is not waited for again. */
  async #retry(subject: Subject): Promise<void> {
    if (this.#retrying) {
      this.#retrying.next = subject;
      return;
    }
    this.#retrying = {};
    const outcome = await checker.checkInBackground(subject);
    const { next } = this.#retrying;
    this.#retrying = undefined;
    if (outcome.stop === 'timeout') return next && this.#retry(next);
    this.#stopped = outcome.stop && outcome;
    this.#refreshSoon();
  }

  #note(outcome: Outcome): void {
    this.#stopped = outcome.stop && outcome;
    for (const path of outcome.dependencies) {
      if (this.#watchers.has(path)) continue;
      const name = path.replaceAll('\\', '/');
      this.#watchers.set(
        path,
        this.#info.serverHost.watchFile(name, () => this.#refreshSoon(), 500),
      );
    }
  }

  #refreshSoon(): void {
    clearTimeout(this.#refreshTimer);
    if (this.#isDisposed) return;
    this.#refreshTimer = setTimeout(
      () => this.#info.project.refreshDiagnostics(),
      SETTLE_MS,
    ).unref();
  }
}
