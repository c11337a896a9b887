import type { PluginBuild } from 'esbuild';
import { setup } from './esbuild/setup';
import { resolveLibraryOptions, type LibraryOptions } from './library-options';

export type { LibraryOptions as Options };

/** Fits the `plugins` of esbuild, and needs none of its types. */
export interface EsbuildPlugin {
  name: string;
  setup(build: object): void;
}

/** Compiles `sz`, and runs Tailwind on the entry stylesheets. It goes first among the plugins. */
export default function csszyx(given: LibraryOptions = {}): EsbuildPlugin {
  const { options, isLibrary } = resolveLibraryOptions(given);
  return { name: 'csszyx', setup: (build) => setup(build as PluginBuild, options, isLibrary) };
}
