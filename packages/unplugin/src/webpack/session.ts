import { dirname } from 'node:path';
import type { Compilation, Compiler, NormalModule } from 'webpack';
import { placeholderImports, writePlaceholders } from '../loader/placeholders';
import type { Compiled, LoaderSession } from '../loader/session';
import type { Settings } from '../loader/settings';
import { resolveOptions } from '../options';
import { cssAmong, problemsOfBuild, type Build } from '../project/build-problems';
import type { Release } from '../project/host';
import { hostProject } from '../project/hosted';
import { pathOf } from '../project/paths';
import { sortOut } from '../project/problems';
import { Project } from '../project/project';

const TAILWIND_HELP =
  'Load it with `postcss-loader` and `@tailwindcss/postcss`, or with `@tailwindcss/webpack`.';

/**
 * A project in the process of a webpack or Rspack compiler. It is scanned before each compilation,
 * and judged after it, so a module that comes from a cache is checked like any other.
 */
export class WebpackSession implements LoaderSession {
  readonly project: Project;
  readonly settings: Settings;
  #compiler: Compiler | undefined;

  constructor(settings: Settings, identity: string, release?: Release) {
    const { root, skippedFolders } = settings;
    const host = {
      root,
      skippedFolders,
      identity,
      release,
      isDevelopment: settings.isDevelopment,
      isLibrary: settings.isLibrary,
      // Tailwind resolves the imports of stylesheets itself, without webpack's aliases.
      resolvers: {},
      resolveImport: (specifier: string, importer: string) => this.#resolve(specifier, importer),
      ...placeholderImports(root),
    };
    this.settings = settings;
    this.project = new Project(host, resolveOptions(settings.options));
  }

  async scan(compiler: Compiler): Promise<void> {
    this.#compiler = compiler;
    writePlaceholders(this.settings.root);
    await this.project.scan();
    hostProject(this.project);
  }

  async themed(): Promise<Project> {
    await this.project.settled();
    return this.project;
  }

  scanned(): Promise<Project> {
    return this.themed();
  }

  async compile(id: string, source: string): Promise<Compiled | undefined> {
    const project = await this.themed();
    const module = await project.compile(id, source);
    if (module && this.settings.isDevelopment) project.adopt(module);
    return module && { module, problems: [] };
  }

  report(compilation: Compilation, kind: Build['kind']): void {
    const { project } = this;
    const ids = [...new Set(resourcesOf(compilation))];
    const paths = new Set(ids.map(pathOf));
    const problems = problemsOfBuild(project, {
      modules: ids.flatMap((id) => project.moduleOf(id) ?? []),
      entries: project.entries.map(({ path }) => path).filter((path) => paths.has(path)),
      kind,
      css: () => stylesOf(compilation),
      hasTailwindRun: compilation.fileDependencies.has(project.classList.path),
      tailwindHelp: TAILWIND_HELP,
    });
    const { WebpackError } = compilation.compiler.webpack;
    const withoutStack = (message: string): Error =>
      Object.assign(new WebpackError(message), { stack: '', hideStack: true });
    const { warnings, error } = sortOut(problems);
    for (const text of warnings) compilation.warnings.push(withoutStack(`[csszyx] ${text}`));
    if (error) compilation.errors.push(withoutStack(error.message));
  }

  #resolve(specifier: string, importer: string): Promise<string | undefined> {
    // webpack's cache of results belongs to a compilation, and the scan comes before it.
    const options = { dependencyType: 'esm', cache: false, unsafeCache: false };
    const resolver = this.#compiler?.resolverFactory.get('normal', options);
    return new Promise((resolve) => {
      if (!resolver) return resolve(undefined);
      resolver.resolve({ issuer: importer }, dirname(importer), specifier, {}, (_error, path) =>
        // webpack escapes a `#` in a path with a null.
        resolve(path ? path.replaceAll('\0', '') : undefined),
      );
    });
  }
}

function* resourcesOf(compilation: Compilation): Generator<string> {
  for (const outer of compilation.modules) {
    // Modules that were joined into one are found only inside it.
    for (const module of [outer, ...((outer as { modules?: unknown[] }).modules ?? [])]) {
      const { resource, type } = module as Partial<NormalModule>;
      if (resource && !type?.startsWith('asset')) yield resource;
    }
  }
  for (const child of compilation.children) yield* resourcesOf(child);
}

function stylesOf(compilation: Compilation): string[] {
  const assets = compilation.getAssets();
  return cssAmong(new Map(assets.map((file) => [file.name, () => String(file.source.source())])));
}
