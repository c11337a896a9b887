import type { Environment, Rollup } from 'vite';
import { problemsOfBuild } from '../project/build-problems';
import type { CompiledModule } from '../project/compile-module';
import { checkEntry } from '../project/entry-checks';
import { isScript } from '../project/file-kinds';
import { pathOf } from '../project/paths';
import { errorOf, isError, raise, type Problem } from '../project/problems';
import type { Project } from '../project/project';
import { outputOf, TAILWIND_HELP, type Output, type Session } from './session';
import { unstyledPages } from './unstyled-pages';

/** Lets the build run to its end, and then fails it with every error at once. */
export class BuildSession implements Session {
  readonly #project: Project;
  // These outlive a build, since a watching bundler may not transform every module again.
  readonly #scriptIds = new Set<string>();
  /** What Tailwind made of each entry, by id. */
  readonly #builtCss = new Map<string, string>();
  /** The ids of the entries in the last build of each environment. */
  readonly #entryIds = new Map<string, string[]>();

  constructor(project: Project) {
    this.#project = project;
  }

  transformed(
    module: CompiledModule | undefined,
    id: string,
    environment: Environment,
  ): Output | undefined {
    if (!module) {
      this.#scriptIds.delete(id);
      return undefined;
    }
    this.#scriptIds.add(id);
    const { transformed, diagnostics } = module.result;
    if (transformed) return outputOf(module, Boolean(environment.config.build.sourcemap));
    // The bundler would stop at this file, and hide the errors of the others.
    const isUnparsable =
      isScript(module.path) && diagnostics.some((d) => d.code === 'syntax-error' && isError(d));
    return isUnparsable ? { code: 'export {};', map: { mappings: '' } } : undefined;
  }

  transformedPage(module: CompiledModule | undefined, id: string): void {
    if (module) this.#scriptIds.add(id);
    else this.#scriptIds.delete(id);
  }

  entering(id: string): void {
    const entry = this.#project.entries.find(({ path }) => path === pathOf(id));
    const errors = entry ? checkEntry(entry, this.#project).filter(isError) : [];
    if (errors.length > 0) throw errorOf(errors);
    this.#builtCss.set(id, '');
  }

  built(css: string, id: string): void {
    if (this.#builtCss.has(id)) this.#builtCss.set(id, css);
  }

  buildEnd(context: Rollup.PluginContext): void {
    const { name, config } = context.environment;
    const ids = [...context.getModuleIds()];
    const entryIds = ids.filter((id) => this.#builtCss.has(id));
    this.#entryIds.set(name, entryIds);
    const modulesAmong = (some: readonly string[]): CompiledModule[] =>
      some.flatMap((id) => (this.#scriptIds.has(id) ? (this.#project.moduleOf(id) ?? []) : []));
    const problems = [
      ...this.#problemsOf(modulesAmong(ids), config),
      ...unstyledPages(this.#project, { context, ids, entryIds, modulesAmong }),
    ];
    raise(problems, (text) => context.warn(text));
  }

  #problemsOf(modules: CompiledModule[], config: Environment['config']): Problem[] {
    // Some frameworks build the CSS in one environment for all.
    const entryIds = [...this.#entryIds.values()].flat();
    const appKind = config.consumer === 'client' ? 'page' : 'server';
    return problemsOfBuild(this.#project, {
      modules,
      entries: entryIds.map(pathOf),
      kind: config.build.lib || config.isWorker ? 'library' : appKind,
      css: () => entryIds.map((id) => this.#builtCss.get(id) ?? ''),
      tailwindHelp: TAILWIND_HELP,
    });
  }
}
