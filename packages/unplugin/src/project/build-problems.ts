import type { CompiledModule } from './compile-module';
import { missingTailwind, unscannedClasses, unusedEntry } from './delivery';
import { pathOf } from './paths';
import { inOrder, type Problem } from './problems';
import type { Project } from './project';

/** What a bundler has made of a project. */
export interface Build {
  readonly modules: readonly CompiledModule[];
  /** The paths of the entry stylesheets that it imports. */
  readonly entries: readonly string[];
  /** Only a page must import an entry. A library's CSS is its consumer's, a server's its client's. */
  readonly kind: 'page' | 'server' | 'library';
  /** The output that holds the CSS. It is asked for only when needed. */
  css(): readonly string[];
  /** Set if Tailwind is known to have run, which saves a look at the CSS. */
  readonly hasTailwindRun?: boolean;
  /** How Tailwind is added to this bundler. */
  readonly tailwindHelp: string;
}

/** Everything that is wrong with a finished build. */
export function problemsOfBuild(project: Project, build: Build): Problem[] {
  const imported = project.entries.filter(({ path }) => build.entries.includes(path));
  return inOrder([
    ...project.check(build.modules, imported.length > 0 ? imported : project.entries),
    ...undelivered(project, build),
  ]);
}

function undelivered(project: Project, build: Build): Problem[] {
  const { modules, entries, kind } = build;
  const { classList } = project;
  if (entries.length === 0) {
    if (kind === 'library') return [];
    if (kind === 'page' && project.needsStylesheet(modules)) return unusedEntry(project);
  } else if (!build.hasTailwindRun && build.css().some((css) => classList.isLeftIn(css))) {
    return entries.flatMap((path) => missingTailwind(project, path, build.tailwindHelp));
  }
  const isListed = (module: CompiledModule): boolean =>
    project.isScanned(module) || [...module.result.classes].every((name) => classList.has(name));
  return modules.every(isListed) ? [] : unscannedClasses(project, modules, build.css());
}

/** A bundler's output by file name. With no stylesheet among it, the CSS is in the scripts. */
export function cssAmong(files: ReadonlyMap<string, () => string>): string[] {
  const textsOf = (extension: RegExp): string[] =>
    [...files].flatMap(([name, read]) => (extension.test(pathOf(name)) ? read() : []));
  const extracted = textsOf(/\.css$/);
  if (extracted.length > 0) return extracted;
  // Each string that it is nested in has doubled its backslashes.
  return textsOf(/\.[cm]?js$/).map((script) => script.replace(/\\+/g, '\\'));
}
