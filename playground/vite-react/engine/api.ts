// What the page asks of the worker. It imports nothing, so the page is typed like any app.

export interface Engine {
  analyze(source: string): Promise<Analysis>;
  complete(source: string, offset: number): Promise<Completions | undefined>;
  convert(tailwind: string): Promise<Conversion>;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Problem extends Span {
  readonly code: string;
  readonly severity: 'error' | 'warn';
  readonly message: string;
  readonly help: string;
  readonly line: number;
  readonly column: number;
}

export interface Picture {
  /** Made from the user's text, so fit only for the preview's frame. */
  readonly html: string;
  /** All that the page needs, the preflight included. */
  readonly stylesheet: string;
  /** How it differs from what the code would render if it ran. */
  readonly caveat?: string;
}

export interface Output {
  readonly classes: readonly { readonly name: string; readonly hasCss: boolean }[];
  /** The rules of `classes` alone. */
  readonly css: string;
  readonly compiled: string;
  readonly picture: Picture;
}

export interface Analysis {
  readonly source: string;
  readonly problems: readonly Problem[];
  /** Absent if the source does not parse. */
  readonly output?: Output;
}

export interface Completions extends Span {
  readonly items: readonly {
    readonly label: string;
    readonly text: string;
    /** `text` and what follows it, with `$0` for the caret. */
    readonly snippet?: string;
    readonly detail?: string;
  }[];
}

export interface Conversion {
  /** Empty if there is nothing to show. */
  readonly sz: string;
  readonly summary: string;
  /** Why each class or attribute that stayed did so. */
  readonly notes: readonly string[];
}
