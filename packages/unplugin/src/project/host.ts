import type { Resolvers } from '@csszyx/tailwind';

/** What a project needs to know of its bundler. */
export interface Host {
  readonly root: string;
  /** Folders that hold no sources, such as the output's. */
  readonly skippedFolders: readonly string[];
  /**
   * The same for every run of one config, and different for runs that may overlap, so that a dev
   * server and a build never write the same class list. It holds no absolute path.
   */
  readonly identity: string;
  /** The file that an import in a module names. */
  resolveImport(specifier: string, importer: string): Promise<string | undefined>;
  /** What compiled code imports to hand the runtime the theme of the entry at this index. */
  themeModule?(entry: number): string;
  /** For the imports of stylesheets. */
  readonly resolvers: Resolvers;
}
