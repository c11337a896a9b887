import type { ClassUse, TransformSourceCodeOptions } from '@csszyx/compiler';
import type { Diagnostic, Span } from '@csszyx/core';
import type { ClassSources } from '../options';

export type ReadOptions = ClassSources &
  Pick<TransformSourceCodeOptions, 'theme' | 'jsx' | 'diagnostics' | 'loadModule'>;

/** All that a file gives to be judged. */
export interface Reading {
  /** A string that several lists share, through a variable, gives each a token with one span. */
  readonly lists: readonly ClassList[];
  /** The classes that sz gives, except those that are tokens of `lists`. Some may lie in imports. */
  readonly uses: readonly ClassUse[];
  /** The compiler's own, and why a file or a part of it could not be read. */
  readonly diagnostics: readonly Diagnostic[];
  /** The classes of the file's own plain CSS, as in its `<style>` blocks. */
  readonly ownClasses: ReadonlySet<string>;
  /** Whether the sz entry at an offset is in an object that other code may read. */
  readonly isReadElsewhere: (offset: number) => boolean;
  /** The files that `loadModule` gave. */
  readonly dependencies: readonly string[];
}

/** The classes of one element, helper call, definition of variants or `@apply`. */
export interface ClassList {
  /** Only utilities count in an `apply`: a plain class or a marker there fails the build. */
  readonly kind: 'element' | 'call' | 'variants' | 'apply';
  readonly tokens: readonly ClassToken[];
  readonly fragments: readonly Fragment[];
}

export interface ClassToken {
  /** With escapes and character references decoded. */
  readonly name: string;
  /** As written. */
  readonly span: Span;
  /** What to write over `span` to get another class, if that can be written there. */
  readonly spell: (name: string) => string | undefined;
  /** `span` and the space on one side of it, if other classes are left in its string. */
  readonly removal: Span | undefined;
  /** The variable that brought it to the list, and where that is used. */
  readonly variable: Variable | undefined;
  /** It stands in a string of `sz` or of one of csszyx's helpers. */
  readonly inSz: boolean;
  /** It applies when all of these hold. They mean nothing but to `together`. */
  readonly conditions: readonly string[];
  /** Where the string that holds it starts. */
  readonly stringStart: number;
  readonly layer: Layer | undefined;
}

export interface Variable {
  readonly name: string;
  readonly span: Span;
}

/** Under one `merger`, each `index` may override the others. */
export interface Layer {
  readonly merger: number;
  readonly index: number;
}

/** A class that is put together at run time, such as `bg-${tone}-500`. */
export interface Fragment {
  /** As written. */
  readonly text: string;
  readonly span: Span;
}
