import type {
  DevEnvironment,
  Environment,
  EnvironmentModuleNode,
  HotUpdateOptions,
  Rollup,
  ViteDevServer,
} from 'vite';
import type { CompiledModule } from '../project/compile-module';
import { sourceMapOf } from '../project/source-map';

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
  /** An HTML entry went through the compiler. */
  transformedPage(module: CompiledModule | undefined, id: string): void;
  /** An entry stylesheet is on its way to Tailwind. */
  entering(id: string, environment: Environment): void;
  /** Any stylesheet has been through Tailwind. */
  built(css: string, id: string): void;
  buildEnd?(context: Rollup.PluginContext): void;
  attach?(server: ViteDevServer): void;
  fileChanged?(path: string): Promise<void>;
  hotUpdate?(update: HotUpdateOptions, environment: DevEnvironment): EnvironmentModuleNode[];
}

export function outputOf(module: CompiledModule, wantsMap: boolean): Output {
  return { code: module.result.code, map: (wantsMap && sourceMapOf(module)) || null };
}

export const TAILWIND_HELP =
  'Add `tailwindcss()` from `@tailwindcss/vite` to the `plugins` of the Vite config.';
