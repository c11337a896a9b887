import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BuildResult, OnEndResult, PluginBuild } from 'esbuild';
import { cssAmong, problemsOfBuild, type Build } from '../project/build-problems';
import { TEMPLATE } from '../project/file-kinds';
import { relativePath } from '../project/paths';
import { sortOut } from '../project/problems';
import type { Project } from '../project/project';
import { TAILWIND_HELP } from './stylesheet';

interface Finished {
  readonly result: BuildResult;
  readonly kind: Build['kind'];
  /** The scripts that came through our plugin. */
  readonly loaded: ReadonlySet<string>;
}

export function report(project: Project, { result, kind, loaded }: Finished): OnEndResult {
  const { metafile, outputFiles } = result;
  // The build has failed for another reason.
  if (!metafile) return {};
  const inputs = Object.keys(metafile.inputs).map((name) => resolve(project.root, name));
  const modules = inputs.flatMap((path) => project.moduleOf(path) ?? []);
  const entries = project.entries.map(({ path }) => path).filter((path) => inputs.includes(path));

  const outputs = Object.keys(metafile.outputs).map((name) => {
    const path = resolve(project.root, name);
    const read = (): string =>
      outputFiles?.find((file) => file.path === path)?.text ?? readFileSync(path, 'utf8');
    return [name, read] as const;
  });
  const css = (): string[] => cssAmong(new Map(outputs));
  const build = { modules, entries, kind, css, tailwindHelp: TAILWIND_HELP };
  const { warnings, error } = sortOut(problemsOfBuild(project, build));

  const missed = [
    ...modules.filter((module) => module.result.transformed && !loaded.has(module.path)),
    ...entries.filter((path) => !project.prepared.has(path)).map((path) => ({ path })),
  ];
  return {
    warnings: warnings.map((text) => ({ text })),
    errors: [
      ...(error ? [{ text: error.message }] : []),
      ...missed.map(({ path }) => ({ text: whyMissed(relativePath(project.root, path)) })),
    ],
  };
}

function whyMissed(name: string): string {
  return TEMPLATE.test(name)
    ? `${name} uses sz, but esbuild lets only its framework's plugin load it. Build with Vite, webpack, Rspack or Rollup.`
    : `Another plugin loaded ${name}, so csszyx never saw it. Put csszyx() first among the plugins.`;
}

export async function print(
  { esbuild, initialOptions: { logLevel } }: PluginBuild,
  { errors = [], warnings = [] }: OnEndResult,
): Promise<void> {
  if (logLevel === 'silent') return;
  const texts = await Promise.all([
    esbuild.formatMessages(logLevel === 'error' ? [] : warnings, { kind: 'warning' }),
    esbuild.formatMessages(errors, { kind: 'error' }),
  ]);
  for (const text of texts.flat()) console.error(text);
}
