import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type {
  DevEnvironment,
  Environment,
  EnvironmentModuleNode,
  HotUpdateOptions,
  ViteDevServer,
} from 'vite';
import type { CompiledModule } from '../project/compile-module';
import { missingTailwind, unusedEntry } from '../project/delivery';
import { dynamicSpecifier } from '../project/dynamic-modules';
import { pathOf, withSlashes } from '../project/paths';
import type { Problem } from '../project/problems';
import type { Change, Project } from '../project/project';
import { themeSpecifier } from '../project/virtual-modules';
import { DevReporter } from './dev-reporter';
import { SEEN_ID } from './runtime-plugin';
import { ServedModules } from './served-modules';
import { outputOf, TAILWIND_HELP, type Output, type Session } from './session';

const RESTYLE_EVENT = 'csszyx:restyle';

/** How long a page must have been quiet before its stylesheet is taken to be missing. */
const ENTRY_GRACE_MS = 2000;

/** Serves every module that compiles, keeps the CSS current, and reports beside the page. */
export class DevSession implements Session {
  readonly #project: Project;
  readonly #served = new ServedModules();
  readonly #pages = new Set<string>();
  /** Each entry that was served, by id, and whether Tailwind ran on it. */
  readonly #entries = new Map<string, boolean>();
  /** From `fileChanged`, for the `hotUpdate` of each environment that follows it. */
  readonly #changes = new Map<string, Change>();
  #server: ViteDevServer | undefined;
  #reporter: DevReporter | undefined;
  #owesRestyle = false;
  #entryTimer: NodeJS.Timeout | undefined;
  #isEntryOverdue = false;

  constructor(project: Project) {
    this.#project = project;
  }

  attach(server: ViteDevServer): void {
    this.#server = server;
    this.#reporter = new DevReporter(server, () => this.#problems());
    const { client } = server.environments;
    client.hot.on(RESTYLE_EVENT, () => {
      if (!this.#owesRestyle) return;
      this.#owesRestyle = false;
      for (const entry of this.#entriesIn(client)) void client.reloadModule(entry);
      this.#reporter?.afterUpdate();
    });
  }

  transformed(
    module: CompiledModule | undefined,
    id: string,
    environment: Environment,
  ): Output | undefined {
    if (environment.mode === 'dev') this.#served.add(id, environment);
    this.#reporter?.schedule();
    this.#awaitEntry();
    if (!module?.result.transformed) return undefined;
    const output = outputOf(module, true);
    if (!this.#project.adopt(module)) return output;

    this.#invalidate({ restyles: true, recompiled: [] });
    this.#owesRestyle = true;
    // An update sent now is lost on a page that has fetched its CSS but not yet run it. So the
    // module asks for the update itself, when it runs.
    return { ...output, code: `${output.code}\nimport.meta.hot?.send('${RESTYLE_EVENT}');\n` };
  }

  transformedPage(module: CompiledModule | undefined, id: string): void {
    this.#pages.add(id);
    this.#reporter?.schedule();
    this.#awaitEntry();
    // The page has yet to ask for its CSS.
    if (module && this.#project.adopt(module)) this.#invalidate({ restyles: true, recompiled: [] });
  }

  entering(id: string): void {
    this.#entries.set(id, true);
  }

  built(css: string, id: string): void {
    if (!this.#entries.has(id)) return;
    this.#entries.set(id, !this.#project.classList.isLeftIn(css));
    this.#reporter?.schedule();
  }

  async fileChanged(path: string): Promise<void> {
    if (this.#project.isGenerated(path)) return;
    // An editor may empty a file first, and the watcher then skips the write that follows.
    if (statSync(path, { throwIfNoEntry: false })?.size === 0) await sleep(50);
    const change = await this.#project.update(path);
    this.#changes.set(path, change);
    this.#invalidate(change);
  }

  hotUpdate(
    { file, modules }: HotUpdateOptions,
    environment: DevEnvironment,
  ): EnvironmentModuleNode[] {
    const path = pathOf(file);
    // The edit that changed a generated file has updated the CSS already.
    if (this.#project.isGenerated(path)) return [];
    this.#reporter?.afterUpdate();
    const change = this.#changes.get(path);
    if (!change) return modules;
    // A page is no module: only a reload shows its new classes, and brings their CSS.
    const isPageStale = [path, ...change.recompiled].some((each) =>
      this.#pages.has(withSlashes(each)),
    );
    if (isPageStale && environment.name === 'client') {
      environment.hot.send({ type: 'full-reload' });
      return [];
    }
    const restyles = change.restyles && environment.config.consumer === 'client';
    return [...new Set([...modules, ...this.#staleIn(environment, { ...change, restyles })])];
  }

  /** The modules that hold the class list. */
  #entriesIn({ moduleGraph }: DevEnvironment): EnvironmentModuleNode[] {
    return [...this.#entries.keys(), SEEN_ID].flatMap((id) => moduleGraph.getModuleById(id) ?? []);
  }

  #staleIn(
    environment: DevEnvironment,
    { restyles, recompiled, rethemed = [] }: Change,
  ): EnvironmentModuleNode[] {
    const { moduleGraph } = environment;
    return [
      ...rethemed.flatMap((at) => moduleGraph.getModuleById(`\0${themeSpecifier(at)}`) ?? []),
      ...rethemed.flatMap((at) => moduleGraph.getModuleById(`\0${dynamicSpecifier(at)}`) ?? []),
      ...(restyles ? this.#entriesIn(environment) : []),
      ...recompiled.flatMap((path) => [...(moduleGraph.getModulesByFile(withSlashes(path)) ?? [])]),
    ];
  }

  /** For the next request, which is all there is with hot updates turned off. */
  #invalidate(change: Change): void {
    for (const environment of Object.values(this.#server?.environments ?? {})) {
      for (const node of this.#staleIn(environment, change)) {
        environment.moduleGraph.invalidateModule(node);
      }
    }
  }

  /** Only a real page must load a stylesheet; a test runner or a server render need not. */
  #awaitEntry(): void {
    clearTimeout(this.#entryTimer);
    if (this.#entries.size > 0) return;
    this.#entryTimer = setTimeout(() => {
      this.#isEntryOverdue = this.#reporter?.hasPages ?? false;
      this.#reporter?.schedule();
    }, ENTRY_GRACE_MS).unref();
  }

  #problems(): Problem[] {
    const project = this.#project;
    const modules = [...this.#served.inUse(), ...this.#pages].flatMap(
      (id) => project.moduleOf(id) ?? [],
    );
    const isUnstyled =
      this.#isEntryOverdue && this.#entries.size === 0 && project.needsStylesheet(modules);
    return [
      ...project.check(modules),
      ...(isUnstyled ? unusedEntry(project) : []),
      ...[...this.#entries].flatMap(([id, didRun]) =>
        didRun ? [] : missingTailwind(project, pathOf(id), TAILWIND_HELP),
      ),
    ];
  }
}
