import type { Project } from './project';

// On the global object, since a config may load us as ESM and PostCSS as CommonJS.
const KEY = Symbol.for('csszyx.projects');

function projects(): Map<string, Project> {
  return ((globalThis as { [KEY]?: Map<string, Project> })[KEY] ??= new Map<string, Project>());
}

/** Offers a bundler's project, with its options and aliases, to `csszyx/postcss` in this process. */
export function hostProject(project: Project): void {
  projects().delete(project.root);
  projects().set(project.root, project);
}

/** The last that was offered, of those which have this entry stylesheet. */
export function hostedProject(stylesheet: string): Project | undefined {
  return [...projects().values()].findLast(({ entries }) =>
    entries.some(({ path }) => path === stylesheet),
  );
}
