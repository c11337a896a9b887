/** One row of the table in `bundlers.ts`. */
export interface Bundler {
  readonly name: string;
  /** Its config file's name less the extension: `vite.config`. */
  readonly config: string;
  /** The package that shows its use where there is no config file. */
  readonly package: string;
  /** Missing if csszyx does not support it. */
  readonly plugin?: Plugin;
  /** Another tool whose config must change with this one's, given the text of each config. */
  readonly needs?: (configOf: (tool: Bundler) => string) => Bundler | undefined;
}

export interface Plugin {
  /** The modules that export it. The first is the one to import. */
  readonly modules: readonly [string, ...string[]];
  /** What to add by hand where `edit` cannot. */
  readonly instructions: string;
  /**
   * The config with the plugin in it: the same text if it has it.
   * @throws A `Failure`, unless the edit is sure to be right.
   */
  edit(path: string, text: string): string;
}
