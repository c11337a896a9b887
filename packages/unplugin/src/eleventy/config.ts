// As much of Eleventy 3 as the plugin uses.

/** From the working folder. */
export interface Directories {
  readonly input: string;
  readonly includes: string;
  readonly layouts?: string | undefined;
  readonly output: string;
}

export interface RenderedPage {
  readonly inputPath: string;
  /** False for a page that is not written. */
  readonly outputPath: string | false;
}

export interface Build {
  readonly runMode: 'build' | 'watch' | 'serve';
}

export interface EleventyConfig {
  readonly directories: Directories;
  on(event: string, listener: (build: Build) => unknown): unknown;
  addTransform(
    name: string,
    transform: (this: { page: RenderedPage }, content: string) => unknown,
  ): unknown;
  /** Puts the site's `pathPrefix` before a path. */
  getFilter(name: 'url'): (path: string) => string;
  addWatchTarget(target: string, options: { resetConfig: boolean }): unknown;
}
