import type { Finding } from '@csszyx/core';
import { nearestEntries, textOrEmpty } from '@csszyx/tailwind';
import type { Rollup } from 'vite';
import type { CompiledModule } from '../project/compile-module';
import { problemInEntry } from '../project/entry-checks';
import { isPage } from '../project/file-kinds';
import { pathOf, relativePath } from '../project/paths';
import type { Problem } from '../project/problems';
import type { Project } from '../project/project';

interface Graph {
  readonly context: Rollup.PluginContext;
  readonly ids: readonly string[];
  /** Those of `ids` that are entry stylesheets. */
  readonly entryIds: readonly string[];
  readonly modulesAmong: (ids: readonly string[]) => CompiledModule[];
}

/** The pages that use `sz` and load no entry, in an app whose other pages do load one. */
export function unstyledPages(project: Project, graph: Graph): Problem[] {
  const { context, ids, entryIds, modulesAmong } = graph;
  const pages = ids.filter((id) => isPage(id) && context.getModuleInfo(id)?.isEntry);
  // Without code splitting, each page links the app's one stylesheet.
  const isSplit = pages.length > 1 && context.environment.config.build.cssCodeSplit;
  if (!isSplit || entryIds.length === 0) return [];
  return pages.flatMap((page) => {
    const reached = reachedFrom(page, context);
    // A document with no module has been given a link, so this is a fragment.
    if (reached.size === 1 || entryIds.some((id) => reached.has(id))) return [];
    const modules = modulesAmong([...reached]);
    return project.needsStylesheet(modules) ? unstyledPage(project, pathOf(page)) : [];
  });
}

function reachedFrom(page: string, context: Rollup.PluginContext): Set<string> {
  const reached = new Set([page]);
  for (const id of reached) {
    const { importedIds = [], dynamicallyImportedIds = [] } = context.getModuleInfo(id) ?? {};
    for (const imported of [...importedIds, ...dynamicallyImportedIds]) reached.add(imported);
  }
  return reached;
}

function unstyledPage(project: Project, path: string): Problem[] {
  const [entry] = nearestEntries(path, project.entries);
  const name = entry ? relativePath(project.root, entry.path) : 'the entry stylesheet';
  const finding: Finding = {
    code: 'unused-entry',
    message: `This page never loads ${name}, so its \`sz\` classes have no CSS.`,
    help: 'Link it from the page, or import it from one of its modules.',
  };
  return problemInEntry(finding, { path, source: textOrEmpty(path) }, project);
}
