import { join, resolve } from 'node:path';
import { tsConfigsIn } from '@csszyx/tailwind/ts-configs';
import type { CompiledModule } from './compile-module';
import { isInNodeModules, relativePath } from './paths';
import type { Project } from './project';

/** What a bundler must watch, and check a cached result against. */
export interface Inputs {
  readonly files: readonly string[];
  /** With all that is in them, now or later. */
  readonly folders: readonly string[];
}

/** The files that a theme comes from. Any global stylesheet may add a plain class to it. */
export function themeFiles(project: Project): string[] {
  const global = [...project.stylesheets].filter((path) => !path.endsWith('.module.css'));
  const loaded = project.entries.flatMap(({ dependencies }) => [...dependencies.keys()]);
  return [...new Set([...loaded, ...global])];
}

/** The files that a module took styles from, and those that say what its imports mean. */
export function importedFiles({ root }: Project, { reads }: CompiledModule): string[] {
  if (reads.length === 0) return [];
  return [
    ...new Set(reads.flatMap(({ file }) => (file ? resolve(root, file.filename) : []))),
    ...tsConfigsIn(root),
  ];
}

/**
 * What the class list comes from. The root itself is not among the folders, since it holds the
 * output and `node_modules`.
 */
export function scanInputs(project: Project): Inputs {
  const files = new Set(themeFiles(project));
  const folders = new Set<string>();
  for (const path of project.files) {
    const name = relativePath(project.root, path);
    const [top = '', ...rest] = name.split('/');
    const isInSourceFolder = rest.length > 0 && !top.startsWith('.') && !isInNodeModules(name);
    if (isInSourceFolder && project.isListed(path)) folders.add(join(project.root, top));
    else files.add(path);
  }
  return { files: [...files], folders: [...folders] };
}
