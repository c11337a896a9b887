import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { OnLoadResult } from 'esbuild';
import postcss, { type PluginCreator } from 'postcss';
import { missingTailwind } from '../project/delivery';
import { checkEntry } from '../project/entry-checks';
import { errorOf, isError } from '../project/problems';
import type { Project } from '../project/project';

type TailwindPlugin = PluginCreator<{ base: string; optimize: boolean }>;

export const TAILWIND_HELP = 'Install `@tailwindcss/postcss`, which csszyx runs for esbuild.';

/** In esbuild only one plugin can load a file, so the one that adds the classes runs Tailwind too. */
export async function buildEntry(
  project: Project,
  path: string,
  css: string,
): Promise<OnLoadResult> {
  const tailwind = loadTailwind(project.root);
  const entry = project.entries.find((candidate) => candidate.path === path);
  const errors = [
    ...(tailwind ? [] : missingTailwind(project, path, TAILWIND_HELP)),
    ...(entry ? checkEntry(entry, project) : []),
  ].filter(isError);
  if (errors.length > 0) return { errors: [{ text: errorOf(errors).message }], watchFiles: [path] };

  // Without `optimize`, Tailwind leaves nested rules, which esbuild lowers for its own `target`.
  const plugins = tailwind ? [tailwind({ base: project.root, optimize: false })] : [];
  const { css: contents, messages } = await postcss(plugins).process(css, { from: path });
  const pathsOf = (type: string, field: string): string[] =>
    messages.filter((message) => message.type === type).map((message) => String(message[field]));
  return {
    contents,
    loader: 'css',
    watchFiles: [path, ...pathsOf('dependency', 'file')],
    watchDirs: pathsOf('dir-dependency', 'dir'),
  };
}

function loadTailwind(root: string): TailwindPlugin | undefined {
  try {
    return createRequire(join(root, 'package.json'))('@tailwindcss/postcss') as TailwindPlugin;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}
