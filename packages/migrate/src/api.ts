import type { SourceFile } from '@csszyx/core';
import type { DesignSystem } from '@csszyx/tailwind';
import type { SkipReason } from './reasons';

/**
 * What to do with a class that is not Tailwind's: `'sz:keep'`, `'sz:remove'`, an sz object or a
 * string of Tailwind classes. `'sz:todo'`, `null` and `false` leave it undecided.
 */
export type CsszyxTodoEntry = Record<string, unknown> | string | null | false;

export type CsszyxTodoMap = Record<string, CsszyxTodoEntry>;

/** Conversions are cached by the identity of `system` and `todos`: pass the same for every file. */
export interface MigrateOptions {
  /** The project's Tailwind, which judges every class. */
  readonly system: DesignSystem;
  readonly todos?: CsszyxTodoMap;
  /**
   * Marks each element that still has an undecided class with an `@sz-todo` comment.
   * @default false
   */
  readonly injectTodos?: boolean;
  /**
   * Writes `sz={[{ p: 1 }, className]}` for `cn('p-1', className)`, so that csszyx merges in place
   * of tailwind-merge.
   * @default false
   */
  readonly replaceMerge?: boolean;
  /**
   * In HTML, writes `sz="{ p: 4 }"` for `sz="p: 4"`.
   * @default false
   */
  readonly braces?: boolean;
  /**
   * In a full HTML page that holds `sz`, adds the style that hides those elements until the script
   * has run.
   * @default true
   */
  readonly fouc?: boolean;
  /**
   * The URL of the browser script. A full HTML page that holds `sz` gets a tag for it. In reverse,
   * a tag with this URL goes, as does any whose file or package is named for csszyx.
   * @default no tag is added
   */
  readonly script?: string;
  /**
   * In reverse, tells whether a file can import a package: `clsx`, `tailwind-merge`,
   * `class-variance-authority` or `tailwind-variants`. No import of a missing one is written.
   * @default only what the file imports already, and tailwind-merge if `loadTwMerge` finds it
   */
  readonly hasPackage?: (name: string, importer: string) => boolean;
  /**
   * Gives the project's module that an import names, or nothing for a third party's package. It
   * shows what the user's `cn` does. The same object is parsed once.
   */
  readonly loadModule?: (specifier: string, importer: string) => SourceFile | undefined;
  /**
   * In reverse, gives every source file that may import this one and that holds `word`. An exported
   * `szv` turns into `cva` or `tv` only if all its uses there take a class string.
   * @default an exported `szv` stays
   */
  readonly findMentions?: (word: string, filename: string) => Iterable<SourceFile>;
  /**
   * Gives `twMerge` of the tailwind-merge that is installed for a file. With it, a `cn` call whose
   * classes are all known can be proven equal to plain `sz`. Without it, the call stays.
   */
  readonly loadTwMerge?: (importer: string) => ((classes: string) => string) | undefined;
}

/** Offsets into a JavaScript string. The end is excluded. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1, in the input. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Count {
  readonly found: number;
  readonly converted: number;
}

/** A site that was left alone, wholly or in part. */
export interface Skipped extends Position {
  readonly reason: SkipReason;
  /** One sentence. */
  readonly message: string;
}

/** One use of a class that has no CSS and no decision in the todo map. */
export interface UnknownClass extends Position {
  readonly name: string;
}

export interface ParseFailure extends Position {
  readonly message: string;
}

export interface MigrateResult {
  /** The input itself if nothing changed. */
  readonly code: string;
  /** What was written, as ranges of `code`, in order. A removal is an empty range. */
  readonly changes: readonly Range[];
  /** Class attributes that hold a Tailwind class. In reverse, `sz` attributes. */
  readonly attributes: Count;
  /** Tailwind classes in the static strings of attributes, helper calls and variant definitions. */
  readonly classes: Count;
  readonly skipped: readonly Skipped[];
  readonly unknownClasses: readonly UnknownClass[];
  /** The calls of a merging helper that stayed, and that `replaceMerge` can try to replace. */
  readonly keptMerges: number;
  /** Set if the file does not parse. It then comes back whole. */
  readonly failure?: ParseFailure;
}

/**
 * The shape of `migrateSource`, `migrateHtml`, `migrateTemplate` and their reverses. Bad input never
 * throws. The text may have a BOM and any line ends.
 */
export type Migration = (
  source: string,
  filename: string,
  options: MigrateOptions,
) => MigrateResult;
