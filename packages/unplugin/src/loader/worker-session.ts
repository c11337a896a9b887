import { versionOf } from '@csszyx/tailwind';
import { resolveOptions } from '../options';
import type { CompiledModule } from '../project/compile-module';
import { unscannedClasses } from '../project/delivery';
import type { Host } from '../project/host';
import { importedFiles, themeFiles } from '../project/inputs';
import { pathOf } from '../project/paths';
import { inOrder, type Problem } from '../project/problems';
import { Project } from '../project/project';
import { DiskResolver } from './disk-resolver';
import { placeholderImports } from './placeholders';
import type { Compiled, LoaderSession } from './session';
import type { Settings } from './settings';

const sessions = new Map<string, WorkerSession>();

/** One for each process and app, so that Tailwind is loaded once. */
export function workerSession(settings: Settings): WorkerSession {
  const key = JSON.stringify(settings);
  const session = sessions.get(key) ?? new WorkerSession(settings);
  sessions.set(key, session);
  return session;
}

/**
 * A project in a process that is handed files one by one, and is told of no edits. It compiles only
 * those files, and compares what they were made from with the disk. The class list is written only
 * after a fresh scan of everything, so that no process replaces it with a partial or older view.
 */
export class WorkerSession implements LoaderSession {
  readonly #resolver: DiskResolver;
  readonly #lazy: Project;
  readonly #full: Project;
  readonly #versions = new Map<string, string>();
  #themeScan: Promise<void> | undefined;

  constructor(settings: Settings, overrides: Partial<Host> = {}) {
    const { root, skippedFolders, isDevelopment } = settings;
    // No worker mangles, and a RegExp in `production` has not survived JSON.
    const options = resolveOptions({ ...settings.options, production: {} });
    this.#resolver = new DiskResolver(settings);
    const host: Host = {
      root,
      skippedFolders,
      identity: `worker,${isDevelopment}`,
      isDevelopment,
      isLibrary: settings.isLibrary,
      resolvers: {},
      resolveImport: (specifier, importer) =>
        Promise.resolve(this.#resolver.resolve(specifier, importer)),
      ...placeholderImports(root),
      ...overrides,
    };
    this.#lazy = new Project({ ...host, isLazy: true }, options);
    this.#full = new Project(host, options);
  }

  async themed(): Promise<Project> {
    await (this.#themeScan ??= this.#scanThemes());
    const { entries } = this.#lazy;
    const isUsable = entries.length > 0 && entries.every(({ system }) => system);
    if (this.#changedAmong(themeFiles(this.#lazy)).length > 0 || !isUsable) {
      await (this.#themeScan = this.#scanThemes());
    }
    return this.#lazy;
  }

  async scanned(): Promise<Project> {
    this.#resolver.forget();
    await this.#full.scan();
    return this.#full;
  }

  async compile(id: string, source: string): Promise<Compiled | undefined> {
    if (!this.#lazy.accepts(pathOf(id))) return undefined;
    const project = await this.themed();
    let module = await project.compile(id, source);
    if (!module) return undefined;
    const stale = this.#changedAmong(importedFiles(project, module));
    if (module.reads.some(({ file }) => !file)) stale.push(module.path);
    if (stale.length > 0) {
      this.#resolver.forget();
      for (const path of stale) await project.update(path);
      module = (await project.compile(id, source)) ?? module;
      this.#changedAmong(importedFiles(project, module));
    }
    if (module.result.readsBuild) module = (await this.#stamped(id, source)) ?? module;
    const problems = inOrder([...project.check([module]), ...(await this.#unlisted(module))]);
    return { module, problems };
  }

  async #scanThemes(): Promise<void> {
    this.#resolver.forget();
    await this.#lazy.scan();
    this.#changedAmong(themeFiles(this.#lazy));
  }

  /** The stamp takes every module to make, so an app that has no use for it is only read. */
  async #stamped(id: string, source: string): Promise<CompiledModule | undefined> {
    await (this.#themeScan = this.#scanThemes());
    return this.#lazy.mayUseRecovery ? (await this.scanned()).compile(id, source) : undefined;
  }

  /** A file that the scan did not see is new, or out of its reach. A new scan tells which. */
  async #unlisted(module: CompiledModule): Promise<Problem[]> {
    if (this.#lazy.files.has(module.path) || module.result.classes.size === 0) return [];
    const project = await this.scanned();
    if (!project.files.has(module.path)) return unscannedClasses(project, [module], []);
    await this.#lazy.update(module.path);
    return [];
  }

  /** Those that differ from when they were last asked about. */
  #changedAmong(paths: readonly string[]): string[] {
    return paths.filter((path) => {
      const version = versionOf(path);
      const before = this.#versions.get(path) ?? version;
      this.#versions.set(path, version);
      return version !== before;
    });
  }
}
