import { sep } from 'node:path';
import { mayUseRecovery, type BuildStamp } from '@csszyx/compiler';
import type { DiagnosticLevels } from '@csszyx/core';
import {
  declarationsPath,
  reachesTailwind,
  writeDeclarations,
  type DesignSystem,
} from '@csszyx/tailwind';
import { Mangler } from '../mangle/mangler';
import type { ResolvedOptions } from '../options';
import { ClassList, unscannableAmong } from './class-list';
import type { CompiledModule } from './compile-module';
import { loadEntries, type Entry } from './entries';
import { checkHasEntry, checkTokens } from './entry-checks';
import { createFileFilter, type FileFilter } from './file-filter';
import { isCompilable, isStylesheet, mayNeedCompiling } from './file-kinds';
import type { Host } from './host';
import { checkModule } from './module-checks';
import { Modules } from './modules';
import { pathOf } from './paths';
import { inOrder, type Problem } from './problems';
import { Sources } from './sources';

const MAKES_CLASSES = /\b(_?sz|szv|szr|szcn|_szMerge)\b/;

/** What an edit makes stale, besides the edited file. */
export interface Change {
  /** Whether the entries must be built again, for new classes. */
  readonly restyles: boolean;
  /** The files that now compile to other code. */
  readonly recompiled: readonly string[];
  /** The index of each entry whose theme is another now. */
  readonly rethemed?: readonly number[];
}

/** One app's sources, entries and generated files, under any bundler. */
export class Project {
  readonly root: string;
  readonly levels: DiagnosticLevels;
  readonly classList: ClassList;
  /** Set if this build gives classes short names. */
  readonly mangler: Mangler | undefined;
  /** The stylesheets that have been given the class list. */
  readonly prepared = new Set<string>();
  entries: readonly Entry[] = [];
  /** Set once a module imports `tw`, whose styles need no stylesheet. */
  hasNativeStyles = false;

  readonly #host: Host;
  readonly #options: ResolvedOptions;
  readonly #filter: FileFilter;
  readonly #declarations: string | undefined;
  readonly #modules: Modules;
  #sources: Sources;
  #queue: Promise<unknown> | undefined;

  constructor(host: Host, options: ResolvedOptions) {
    this.root = host.root;
    this.levels = options.diagnostics;
    this.classList = new ClassList(host.root, JSON.stringify([host.identity, options]));
    this.mangler = Mangler.of(host, options);
    this.#host = host;
    this.#options = options;
    this.#filter = createFileFilter(host, options);
    this.#declarations = declarationsPath(host.root, options.dts);
    this.#modules = new Modules({
      host,
      options,
      mangler: this.mangler,
      entries: () => this.entries,
    });
    this.#sources = new Sources(host, this.#filter);
  }

  /** Reads the whole project and writes the generated files. What is unchanged is not parsed. */
  scan(): Promise<Change> {
    return this.#inTurn(async () => {
      const sources = new Sources(this.#host, this.#filter);
      await sources.scan();
      this.#sources = sources;
      this.#modules.imported.refresh();
      await this.#loadEntries();
      const change = await this.#compileSources();
      const isRenamed = await this.mangler?.plan({
        modules: this.#modules.scanned,
        systems: this.#systems,
        isGenerated: (path) => this.isGenerated(path),
      });
      if (isRenamed || this.#modules.restamp()) await this.#compileSources();
      return change;
    });
  }

  /** Takes in one file that was edited, created or deleted. */
  update(path: string): Promise<Change> {
    return this.#inTurn(async () => {
      this.#modules.forgetUnscanned(path);
      const stylesheetCount = this.#sources.stylesheets.size;
      await this.#sources.update(path);
      const mayChangeEntries =
        isStylesheet(path) ||
        this.#sources.stylesheets.size !== stylesheetCount ||
        this.entries.some(({ system, dependencies }) => !system || dependencies.has(path));
      const wasRead = this.#modules.imported.refresh(path);
      const before = this.entries;
      if (mayChangeEntries) await this.#loadEntries();
      else if (!isCompilable(path) && !wasRead) return { restyles: false, recompiled: [] };
      const rethemed = this.entries.flatMap(({ theme }, at) =>
        theme === before[at]?.theme ? [] : at,
      );
      return { ...(await this.#compileSources(mayChangeEntries ? undefined : path)), rethemed };
    });
  }

  /** Resolves when there has been a scan, and every scan and update asked for so far is done. */
  async settled(): Promise<void> {
    await (this.#queue ?? this.scan());
  }

  /** Compiles a module for the bundler, or gives the scan's result. `undefined` if it has no sz. */
  compile(id: string, source: string): Promise<CompiledModule | undefined> {
    const isOurs = (path: string): boolean =>
      isCompilable(path) && this.#filter.accepts(path) && mayNeedCompiling(path, source);
    return this.#modules.take(id, source, isOurs);
  }

  /** The current state of a module that went through `compile`. */
  moduleOf(id: string): CompiledModule | undefined {
    return this.#modules.get(id);
  }

  /** Whether it is the very module that the scan made, so that its classes are listed. */
  isScanned(module: CompiledModule): boolean {
    return module === this.#modules.scanned.get(module.path);
  }

  /** Lists the classes of a module that the scan did not see. True if any is new. */
  adopt(module: CompiledModule): boolean {
    if (this.isScanned(module)) return false;
    this.#modules.needs.add(module.result);
    return this.#writeClassList();
  }

  /** The stylesheet with the class list added to it, or `undefined` if it is no entry. */
  async prepareStylesheet(id: string, css: string): Promise<string | undefined> {
    const path = pathOf(id);
    if (!(await reachesTailwind(path, css, this.#host.resolvers))) return undefined;
    this.classList.write();
    this.prepared.add(path);
    this.mangler?.addEntry(id);
    // Tailwind would take the names that the `.d.ts` declares for classes in use.
    return this.classList.appendTo(css, path, this.#declarations ? [this.#declarations] : []);
  }

  /** The problems of the modules that the app really uses, judged by `entries`. */
  check(modules: readonly CompiledModule[], entries = this.entries): Problem[] {
    const { root, levels, classList } = this;
    const unscannable = this.#host.isLazy
      ? unscannableAmong(
          modules.flatMap(({ result }) => [...result.classes]),
          this.#systems,
        )
      : classList.unscannable;
    const context = { root, levels, entries, unscannable };
    return inOrder([
      ...(this.needsStylesheet(modules) ? checkHasEntry(modules, context) : []),
      ...checkTokens(modules, context),
      ...modules.flatMap((module) => checkModule(module, context)),
      ...modules.flatMap((module) => this.mangler?.checkModule(module) ?? []),
    ]);
  }

  /** Beside `tw`, a typed constant is no sign that its classes ever reach a page. */
  needsStylesheet(modules: readonly CompiledModule[]): boolean {
    return modules.some(
      ({ result, source }) =>
        result.classes.size > 0 && (!this.hasNativeStyles || MAKES_CLASSES.test(source)),
    );
  }

  /** The text of a file that the bundler could not read, as it is not in UTF-8. */
  recodedText(path: string): string | undefined {
    return this.#sources.recoded.get(path);
  }

  /** Set if the app uses hydration recovery. It is one object for as long as it is the same. */
  get stamp(): BuildStamp | undefined {
    return this.#modules.stamp;
  }

  get host(): Host {
    return this.#host;
  }

  /** Every script and stylesheet that the scan has come across. */
  get files(): ReadonlySet<string> {
    return this.#sources.files;
  }

  get stylesheets(): ReadonlySet<string> {
    return this.#sources.stylesheets;
  }

  /** Needs no compiling, and is true whenever there would be a `stamp`. */
  get mayUseRecovery(): boolean {
    return [...this.#sources.scripts.values()].some(mayUseRecovery);
  }

  /** Whether a file is ours to compile. */
  accepts(path: string): boolean {
    return this.#filter.accepts(path);
  }

  /** Whether the scan finds a file even if nothing imports it. */
  isListed(path: string): boolean {
    return this.#filter.isListed(path);
  }

  isGenerated(path: string): boolean {
    return path === this.#declarations || path.startsWith(this.classList.folder + sep);
  }

  /** Client and server builds may share a project, and edits come faster than they are read. */
  #inTurn(task: () => Promise<Change>): Promise<Change> {
    const result = (this.#queue ?? Promise.resolve()).then(task);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  get #systems(): DesignSystem[] {
    return this.entries.flatMap(({ system }) => system ?? []);
  }

  async #loadEntries(): Promise<void> {
    this.entries = await loadEntries(this.#host, {
      named: this.#options.css,
      stylesheets: this.#sources.stylesheets,
      previous: this.entries,
    });
    // A typing error in a stylesheet should not take the project's names away from the editor.
    const isBroken = this.entries.length > 0 && this.#systems.length === 0;
    if (this.#declarations && !isBroken) {
      writeDeclarations(this.#declarations, this.root, this.#systems);
    }
  }

  async #compileSources(edited?: string): Promise<Change> {
    if (this.#host.isLazy) return { restyles: false, recompiled: [] };
    const recompiled = await this.#modules.refresh(this.#sources.scripts, edited);
    return { restyles: this.#writeClassList(), recompiled };
  }

  #writeClassList(): boolean {
    return this.classList.set(this.#modules.needs.total, this.#systems);
  }
}
