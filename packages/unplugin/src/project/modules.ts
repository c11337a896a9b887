import { isDeepStrictEqual } from 'node:util';
import type { BuildStamp, JsxFlavor, TransformSourceCodeOptions } from '@csszyx/compiler';
import { nearestEntries } from '@csszyx/tailwind';
import type { Mangler } from '../mangle/mangler';
import type { ResolvedOptions } from '../options';
import { stampOf } from '../recovery/stamp';
import { compileModule, type CompiledModule } from './compile-module';
import type { Entry } from './entries';
import type { Host } from './host';
import { ImportedFiles } from './imported-files';
import { createFlavorFinder } from './jsx-flavors';
import { Tally } from './needs';
import { pathOf, relativePath } from './paths';
import { RUNTIME_MODULES } from './runtime-modules';

interface Settings {
  readonly host: Host;
  readonly options: ResolvedOptions;
  readonly mangler: Mangler | undefined;
  readonly entries: () => readonly Entry[];
}

/** A project's compiled modules. Each is compiled again only when what it depends on has changed. */
export class Modules {
  /** By path, as on disk. */
  readonly scanned = new Map<string, CompiledModule>();
  /** What the scanned and the adopted modules need of Tailwind. */
  readonly needs = new Tally();
  readonly imported: ImportedFiles;
  /** Set if the app uses hydration recovery. It is one object for as long as it is the same. */
  stamp: BuildStamp | undefined;

  readonly #settings: Settings;
  readonly #flavorOf: (path: string) => JsxFlavor;
  /** By id: what the bundler handed us that the scan did not see, or not with this text. */
  readonly #unscanned = new Map<string, CompiledModule>();

  constructor(settings: Settings) {
    const { host, options } = settings;
    this.#settings = settings;
    this.imported = new ImportedFiles(host);
    this.#flavorOf = createFlavorFinder(host.root, options.jsx ?? host.jsx);
  }

  /** Most ids are their file's path already. */
  get(id: string): CompiledModule | undefined {
    return this.#unscanned.get(id) ?? this.scanned.get(id) ?? this.scanned.get(pathOf(id));
  }

  /** The scan's module if it has this text. Else a new one, if `isOurs` says so. */
  async take(
    id: string,
    source: string,
    isOurs: (path: string) => boolean,
  ): Promise<CompiledModule | undefined> {
    const path = pathOf(id);
    const before = this.#unscanned.get(id);
    this.#unscanned.delete(id);
    const scanned = this.scanned.get(path);
    if (scanned?.source === source) return scanned;
    if (!isOurs(path)) return undefined;
    const module = await this.#compile(path, source, before);
    this.#unscanned.set(id, module);
    return module;
  }

  /** Drops what the bundler handed us for a file that has changed since. */
  forgetUnscanned(path: string): void {
    for (const [id, module] of this.#unscanned) {
      if (module.path === path) this.#unscanned.delete(id);
    }
  }

  /**
   * Brings every module up to date, and gives the files that compile to other code with the same
   * text. With `edited`, the entries must be the same as before, and only that file has changed.
   */
  async refresh(scripts: ReadonlyMap<string, string>, edited?: string): Promise<string[]> {
    const recompiled: string[] = [];
    const refresh = async (
      path: string,
      source: string,
      before?: CompiledModule,
    ): Promise<CompiledModule> => {
      const module = await this.#compile(path, source, before);
      const isStale = before?.source === source && before.result.code !== module.result.code;
      if (isStale) recompiled.push(path);
      return module;
    };

    for (const path of this.scanned.keys()) if (!scripts.has(path)) this.#setScanned(path);
    for (const [path, source] of scripts) {
      const before = this.scanned.get(path);
      if (edited !== undefined && before?.source === source && before.reads.length === 0) continue;
      // If the app imports a file that throws, `take` throws the same, and the bundler names the file.
      this.#setScanned(path, await refresh(path, source, before).catch(() => undefined));
    }
    if (this.restamp()) {
      for (const [path, module] of this.scanned) {
        if (!module.result.readsBuild) continue;
        this.#setScanned(path, await refresh(path, module.source, module));
      }
    }
    for (const [id, module] of [...this.#unscanned]) {
      this.#unscanned.set(id, await refresh(module.path, module.source, module));
    }
    return recompiled;
  }

  /** True if the stamp is another now. */
  restamp(): boolean {
    const { host, mangler } = this.#settings;
    const { isDevelopment, isLibrary } = host;
    const results = isLibrary ? [] : Array.from(this.scanned.values(), ({ result }) => result);
    const stamp = stampOf(results, { isDevelopment, naming: mangler?.cacheKey });
    if (isDeepStrictEqual(stamp, this.stamp)) return false;
    this.stamp = stamp;
    return true;
  }

  #setScanned(path: string, module?: CompiledModule): void {
    const before = this.scanned.get(path);
    if (module === before) return;
    if (module) {
      this.needs.add(module.result);
      this.scanned.set(path, module);
    } else this.scanned.delete(path);
    if (before) this.needs.remove(before.result);
  }

  async #compile(path: string, source: string, before?: CompiledModule): Promise<CompiledModule> {
    const options = this.#optionsFor(path);
    const isSame =
      before?.source === source &&
      before.theme === options.theme &&
      before.mangleMap === options.mangleMap &&
      (before.build === options.build || !before.result.readsBuild) &&
      before.themeModule === options.themeModule;
    let module = isSame ? before : undefined;
    while (!module || !(await this.imported.areCurrent(module.reads))) {
      const filename = relativePath(this.#settings.host.root, path);
      module = await compileModule(path, { filename, source }, options);
    }
    return module;
  }

  #optionsFor(path: string): TransformSourceCodeOptions {
    const { host, options, mangler } = this.#settings;
    const entries = this.#settings.entries();
    const entry = nearestEntries(path, entries).find(({ theme }) => theme);
    // A library's calls to `dynamic()` go by the stylesheet of the app.
    const ofDynamic = host.isLibrary ? undefined : entry;
    return {
      theme: entry?.theme,
      themeModule: entry && host.themeModule?.(entries.indexOf(entry), path),
      dynamicModule: ofDynamic && host.dynamicModule?.(entries.indexOf(ofDynamic), path),
      runtimeModule: host.runtimeModule?.(path) ?? RUNTIME_MODULES[0],
      jsx: this.#flavorOf(path),
      diagnostics: options.diagnostics,
      mangleMap: mangler?.map,
      build: this.stamp,
      loadModule: (specifier, importer) => this.imported.get(specifier, importer),
    };
  }
}
