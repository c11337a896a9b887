/** An entry stylesheet with all that it loads, so that Tailwind can compile it with no disk. */
export interface PortableStylesheet {
  readonly css: string;
  /**
   * By `base specifier`, or by the specifier alone. A base stands for the importer's folder, and
   * that of the entry is `0`.
   */
  readonly imports: Readonly<Record<string, { readonly base: string; readonly content: string }>>;
  /** What `@plugin` and `@config` name, keyed in the same way. */
  readonly modules: Readonly<Record<string, () => Promise<unknown>>>;
}

/** What a build tells `dynamic()`, once that has CSS to make. */
export interface DynamicProject extends PortableStylesheet {
  /** The classes that the page's stylesheet is sure to have. */
  readonly built: readonly string[];
  /** More that it may have, which matter for the order. */
  readonly found: readonly string[];
  /** The short name of each mangled class. */
  readonly renamed: Readonly<Record<string, string>>;
}
