import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { declaredRange } from '@csszyx/checker/disk';
import { readText } from '@csszyx/tailwind';
import type { Bundler } from './bundler';
import { esbuild } from './bundlers/esbuild';
import { jest } from './bundlers/jest';
import { next } from './bundlers/next';
import { astro, rollup, rspack, vite, vitest, webpack } from './bundlers/plugin-lists';

/** The first match wins, so a framework goes before the bundlers that it may sit beside. */
export const BUNDLERS: readonly Bundler[] = [
  next,
  astro,
  { name: 'Nuxt', config: 'nuxt.config', package: 'nuxt' },
  vite,
  { name: 'Rsbuild', config: 'rsbuild.config', package: '@rsbuild/core' },
  rspack,
  { name: 'Create React App', config: 'craco.config', package: 'react-scripts' },
  webpack,
  rollup,
  esbuild,
];

/** Set up beside the bundler, where they have a config file. */
const TEST_RUNNERS: readonly Bundler[] = [vitest, jest];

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
    const configPath = findConfig(root, bundler);
    if (!configPath) continue;
    const { text } = readText(configPath);
    const isSetUp = bundler.plugin?.modules.some((name) => text.includes(name)) ?? false;
    return { bundler, configPath, isSetUp };
  }
  const bundler = BUNDLERS.find((candidate) => declaredRange(candidate.package, root));
  return bundler && { bundler, configPath: undefined, isSetUp: false };
}

/** The bundler and every other tool whose config is to name csszyx. */
export function toolsOf(root: string, bundler: Bundler): Bundler[] {
  const runners = TEST_RUNNERS.filter((runner) => findConfig(root, runner));
  const needed = bundler.needs?.((tool) => {
    const path = findConfig(root, tool);
    return path ? readText(path).text : '';
  });
  return [bundler, ...(needed ? [needed] : []), ...runners];
}

export function findConfig(root: string, { config }: Bundler): string | undefined {
  return EXTENSIONS.map((extension) => join(root, `${config}.${extension}`)).find(existsSync);
}
