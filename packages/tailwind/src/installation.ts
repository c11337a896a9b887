import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as TailwindNode from '@tailwindcss/node';
import type * as Oxide from '@tailwindcss/oxide';
import { installedFolder } from './installed-folder';
import { resolvePackage } from './resolve';
import { readStock, type Stock } from './stock';

/** Tailwind's own design system. Its shape is unstable, so it stays inside this package. */
export type RawSystem = Awaited<ReturnType<typeof TailwindNode.__unstable__loadDesignSystem>>;

export interface Loaders {
  readonly base: string;
  loadModule(id: string, base: string): ReturnType<typeof TailwindNode.loadModule>;
  loadStylesheet(
    id: string,
    base: string,
  ): Promise<{ path: string; base: string; content: string }>;
}

// The loader of `@tailwindcss/node` takes no aliases and names no dependencies; this one does.
interface TailwindCore {
  readonly __unstable__loadDesignSystem: (css: string, loaders?: Loaders) => Promise<RawSystem>;
  readonly compile: (css: string, loaders: Loaders) => ReturnType<typeof TailwindNode.compile>;
}

/** One installed copy of Tailwind. */
export interface Installation {
  readonly loadSystem: TailwindCore['__unstable__loadDesignSystem'];
  readonly compile: TailwindCore['compile'];
  readonly loadModule: typeof TailwindNode.loadModule;
  readonly optimize: typeof TailwindNode.optimize;
  readonly Scanner: typeof Oxide.Scanner;
  /** The folder of the `tailwindcss` package. */
  readonly folder: string;
  /** The system of a project that adds nothing. It is loaded once, when first asked for. */
  readonly loadWholeStock: () => Promise<RawSystem>;
  readonly stock: Stock;
}

const INTEGRATIONS = ['vite', 'postcss', 'webpack', 'turbopack', 'cli'];

const installations = new Map<string, Promise<Installation>>();

/** The Tailwind that builds the project at `root`, or ours if the project has none. */
export function findInstallation(root: string): Promise<Installation> {
  const folder = integrationFolder(root) ?? dirname(fileURLToPath(import.meta.url));
  const installation = installations.get(folder) ?? importInstallation(folder);
  installations.set(folder, installation);
  return installation;
}

/** Under strict pnpm, `@tailwindcss/node` resolves only from the package that depends on it. */
function integrationFolder(root: string): string | undefined {
  for (const name of INTEGRATIONS) {
    const folder = packageFolder(`@tailwindcss/${name}`, root);
    if (folder) return folder;
  }
  return undefined;
}

/** A full resolver takes 30 ms to warm up, so only Yarn, which has no `node_modules`, gets one. */
function packageFolder(name: string, from: string): string | undefined {
  if (process.versions.pnp) {
    const file = resolvePackage(name, from) ?? resolvePackage(`${name}/package.json`, from);
    return file && dirname(file);
  }
  const folder = installedFolder(name, from);
  return folder && realpathSync(folder);
}

async function importInstallation(folder: string): Promise<Installation> {
  const nodeFile = locate('@tailwindcss/node', folder);
  const coreFile = locate('tailwindcss', dirname(nodeFile));
  const [node, core, oxide] = await Promise.all([
    importFile<typeof TailwindNode>(nodeFile),
    importFile<TailwindCore>(coreFile),
    importFile<typeof Oxide>(locate('@tailwindcss/oxide', folder)),
  ]);
  const loadSystem = core.__unstable__loadDesignSystem;
  const coreFolder = join(coreFile, '../..');
  const themeCss = readFileSync(join(coreFolder, 'theme.css'), 'utf8');
  const stock = await readStock(themeCss, loadSystem);
  let wholeStock: Promise<RawSystem> | undefined;
  const { loadModule, optimize } = node;
  const { compile } = core;
  const { Scanner } = oxide;
  return {
    loadSystem,
    compile,
    loadModule,
    optimize,
    Scanner,
    folder: coreFolder,
    loadWholeStock: () => (wholeStock ??= loadSystem(themeCss)),
    stock,
  };
}

/** The ES module where there is one, so that the copy which the bundler has loaded is shared. */
function locate(name: string, folder: string): string {
  try {
    const file = createRequire(join(folder, 'index.js')).resolve(name);
    const twin = file.replace(/\.js$/, '.mjs');
    return existsSync(twin) ? twin : file;
  } catch {
    throw new Error(`Could not resolve '${name}' from '${folder}'`);
  }
}

function importFile<Module>(file: string): Promise<Module> {
  return import(/* @vite-ignore */ pathToFileURL(file).href) as Promise<Module>;
}
