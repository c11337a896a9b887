import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '@csszyx/tailwind';
import { declaredRange } from '../project/manifest';
import type { Bundler } from './bundler';
import { vite } from './bundlers/vite';

/** The first match wins, so a framework goes before the bundlers that it may sit beside. */
export const BUNDLERS: readonly Bundler[] = [
  { name: 'Next.js', config: 'next.config', package: 'next' },
  { name: 'Astro', config: 'astro.config', package: 'astro' },
  { name: 'Nuxt', config: 'nuxt.config', package: 'nuxt' },
  vite,
  { name: 'Rsbuild', config: 'rsbuild.config', package: '@rsbuild/core' },
  { name: 'Rspack', config: 'rspack.config', package: '@rspack/core' },
  { name: 'Create React App', config: 'craco.config', package: 'react-scripts' },
  { name: 'webpack', config: 'webpack.config', package: 'webpack' },
  { name: 'Rollup', config: 'rollup.config', package: 'rollup' },
  { name: 'esbuild', config: 'esbuild.config', package: 'esbuild' },
];

// In the order in which Vite looks for them.
const EXTENSIONS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'];

export interface Detected {
  readonly bundler: Bundler;
  readonly configPath: string | undefined;
  /** Whether the config names the plugin's module. */
  readonly isSetUp: boolean;
}

/** By its config file, or else by the project's dependencies. */
export function detectBundler(root: string): Detected | undefined {
  for (const bundler of BUNDLERS) {
    const paths = EXTENSIONS.map((extension) => join(root, `${bundler.config}.${extension}`));
    const configPath = paths.find((path) => existsSync(path));
    if (!configPath) continue;
    const { text } = readText(configPath);
    const isSetUp = bundler.plugin?.modules.some((name) => text.includes(name)) ?? false;
    return { bundler, configPath, isSetUp };
  }
  const bundler = BUNDLERS.find((candidate) => declaredRange(candidate.package, root));
  return bundler && { bundler, configPath: undefined, isSetUp: false };
}
