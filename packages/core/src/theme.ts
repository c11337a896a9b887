/**
 * What a project's Tailwind adds to the stock theme, as far as the meaning of a class depends on it.
 * It is plain JSON, so that a build can hand it to the browser.
 */
export interface Theme {
  /** `'tw'` under `@import 'tailwindcss' prefix(tw)`. */
  readonly prefix?: string;
  /** The project's own token names by namespace: `--text-fine` is `{ text: ['fine'] }`. */
  readonly tokens?: Readonly<Record<string, readonly string[]>>;
  /**
   * The project's own utilities, with the CSS properties that each sets: `{ tile: ['padding'] }`.
   * A name that ends in `-*` takes a value. An empty list means "never in conflict".
   */
  readonly utilities?: Readonly<Record<string, readonly string[]>>;
}
