import type { JsxFlavor } from '@csszyx/compiler';
import type { Resolvers } from '@csszyx/tailwind';

/** The folders of an app's production build. */
export interface Release {
  readonly outputFolders: readonly string[];
  /** Those whose files are served as they are, such as `public`. */
  readonly staticFolders: readonly string[];
}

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
  themeModule?(entry: number, importer: string): string;
  /** The same for code that uses `dynamic()`, which needs the entry itself as well. */
  dynamicModule?(entry: number, importer: string): string;
  /** What compiled code imports its helpers from, if not `csszyx/internal`. */
  runtimeModule?(importer: string): string;
  /** Set if the bundler hands us its HTML entries. */
  readonly compilesPages?: boolean;
  /** Set where another process lists the classes: modules are then compiled only on request. */
  readonly isLazy?: boolean;
  /** Set where the CSS follows each edit, so that no page is ever of another build. */
  readonly isDevelopment?: boolean | undefined;
  /** Set for a library, whose code must not claim to know the build of the page. */
  readonly isLibrary?: boolean | undefined;
  /** Set if the bundler's plugins tell whose JSX it compiles. */
  readonly jsx?: JsxFlavor | undefined;
  /** For the imports of stylesheets. */
  readonly resolvers: Resolvers;
  /** Lets the project mangle. Its giver passes every stylesheet through `finishStylesheet`. */
  readonly release?: Release | undefined;
}
