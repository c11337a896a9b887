import type {
  DevEnvironment,
  Environment,
  EnvironmentModuleNode,
  HotUpdateOptions,
  Rollup,
  ViteDevServer,
} from 'vite';
import { problemInEntry } from '../project/checks';
import type { CompiledModule } from '../project/compile-module';
import { withSlashes } from '../project/paths';
import type { Problem } from '../project/problems';
import type { Project } from '../project/project';

export interface Output {
  readonly code: string;
  readonly map: Rollup.SourceMapInput;
}

/** What a build and a dev server each do differently. */
export interface Session {
  /** A script went through the compiler. Gives what Vite should use in its place. */
  transformed(
    module: CompiledModule | undefined,
    id: string,
    environment: Environment,
  ): Output | undefined;
  /** An entry stylesheet is on its way to Tailwind. */
  entering(id: string, environment: Environment): void;
  /** Any stylesheet has been through Tailwind. */
  built(css: string, id: string): void;
  buildEnd?(context: Rollup.PluginContext): void;
  attach?(server: ViteDevServer): void;
  fileChanged?(path: string): Promise<void>;
  hotUpdate?(update: HotUpdateOptions, environment: DevEnvironment): EnvironmentModuleNode[];
}

/** Reading `result.map` makes it, so it is read only if Vite wants it. */
export function outputOf({ path, result }: CompiledModule, wantsMap: boolean): Output {
  const map = wantsMap ? result.map : null;
  if (!map) return { code: result.code, map: null };
  const { version, sourcesContent, names, mappings } = map;
  const sources = [withSlashes(path)];
  return { code: result.code, map: { version, sources, sourcesContent, names, mappings } };
}

export function missingTailwindPlugin(project: Project, path: string): Problem[] {
  const finding = {
    code: 'missing-tailwind-plugin',
    message: 'Tailwind did not run on this stylesheet, so no class has CSS.',
    help: 'Add `tailwindcss()` from `@tailwindcss/vite` to the `plugins` of the Vite config.',
  } as const;
  const source = project.entries.find((entry) => entry.path === path)?.source ?? '';
  return problemInEntry(finding, { path, source }, project);
}
