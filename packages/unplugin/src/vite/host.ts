import { realpathSync } from 'node:fs';
import { isAbsolute, join, normalize, resolve } from 'node:path';
import type { JsxFlavor } from '@csszyx/compiler';
import type { Resolver, Resolvers } from '@csszyx/tailwind';
import type { ResolvedConfig, ResolveFn, Rollup } from 'vite';
import { releaseOf } from '../mangle/vite';
import { dynamicSpecifier } from '../project/dynamic-modules';
import type { Host, Release } from '../project/host';
import { relativePath, withSlashes } from '../project/paths';
import { themeSpecifier } from '../project/virtual-modules';
import { flavorOfPlugins } from './jsx-flavor';

export class ViteHost implements Host {
  readonly root: string;
  readonly skippedFolders: readonly string[];
  readonly identity: string;
  readonly resolvers: Resolvers;
  readonly isDevelopment: boolean;
  readonly isLibrary: boolean;
  readonly compilesPages = true;
  readonly jsx: JsxFlavor | undefined;
  readonly release: Release | undefined;

  /** Vite's aliases and packages, without the dependency optimizer, which a scan must not stir. */
  readonly #resolve: ResolveFn;
  #bundler: Rollup.PluginContext | undefined;

  constructor(config: ResolvedConfig) {
    const { root, command, mode, configFile, build, publicDir } = config;
    this.root = config.resolve.preserveSymlinks ? normalize(root) : realpathSync(root);
    this.skippedFolders = [build.outDir, publicDir].map((folder) => resolve(root, folder));
    const configName = configFile && relativePath(root, configFile);
    this.identity = [command, mode, configName, Boolean(build.ssr)].join();
    this.release = releaseOf(config, this.root);
    this.isDevelopment = command === 'serve';
    this.isLibrary = Boolean(build.lib);
    this.jsx = flavorOfPlugins(config.plugins);
    this.#resolve = config.createResolver();
    // As `@tailwindcss/vite` resolves them.
    const resolveStyle = config.createResolver({
      extensions: ['.css'],
      mainFields: ['style'],
      conditions: ['style', 'development|production'],
      tryIndex: false,
      preferRelative: true,
    });
    this.resolvers = {
      stylesheet: fromFolder(resolveStyle, (path) => path.endsWith('.css')),
      module: fromFolder(this.#resolve, (path) => !path.endsWith('.css')),
    };
  }

  /** A build can also ask the other plugins, such as one for the `paths` of a tsconfig. */
  useBundler(context: Rollup.PluginContext): void {
    this.#bundler = context;
  }

  themeModule(entry: number): string {
    return themeSpecifier(entry);
  }

  dynamicModule(entry: number): string {
    return dynamicSpecifier(entry);
  }

  async resolveImport(specifier: string, importer: string): Promise<string | undefined> {
    const from = withSlashes(importer);
    return (
      (await this.#resolve(specifier, from)) ?? (await this.#bundler?.resolve(specifier, from))?.id
    );
  }
}

function fromFolder(resolveId: ResolveFn, fits: (path: string) => boolean): Resolver {
  return async (specifier, folder) => {
    const importer = withSlashes(join(folder, 'importer'));
    const path = await resolveId(specifier, importer).catch(() => undefined);
    return path && isAbsolute(path) && fits(path) ? normalize(path) : undefined;
  };
}
