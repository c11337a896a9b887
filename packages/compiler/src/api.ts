import type { Diagnostic, DiagnosticLevels, Place, SourceFile, Span, Theme } from '@csszyx/core';
import type { JsxFlavor } from './jsx-flavor';
import type { BuildStamp, TokenData } from './recovery';

export interface TransformSourceCodeOptions {
  /**
   * The project's prefix, tokens and utilities. Keep one object for as long as the theme is the
   * same: what is derived from it is cached by its identity.
   * @default the stock theme
   */
  readonly theme?: Theme;
  /**
   * Whose JSX the file holds, unless its `@jsxImportSource` pragma says.
   * @default 'react'
   */
  readonly jsx?: JsxFlavor;
  /** @default each code's own severity */
  readonly diagnostics?: DiagnosticLevels;
  /**
   * Gives the file behind an import, so that its constants can be read. Give the same object for as
   * long as a file is unchanged, and it is parsed once.
   * @default imports are unknown values
   */
  readonly loadModule?: (specifier: string, importer: string) => SourceFile | undefined;
  /**
   * Where the output imports its helpers from.
   * @default 'csszyx/internal', or '@csszyx/runtime/internal' in a file that imports that package
   */
  readonly runtimeModule?: string;
  /** A module that tells the runtime the theme. It is imported wherever the theme matters. */
  readonly themeModule?: string;
  /** Takes the place of `themeModule` in a file that uses `dynamic()`, to bring the stylesheet too. */
  readonly dynamicModule?: string;
  /**
   * Written on `<html>`, and into a file that uses the hydration API.
   * @default neither is changed
   */
  readonly build?: BuildStamp;
  /**
   * Short names for classes. One is written only where a class goes straight to a DOM element. With
   * any map, even an empty one, the result has `reach`.
   * @default no class is renamed
   */
  readonly mangleMap?: Readonly<Record<string, string>>;
}

/** Which code can see each class of a file. It does not depend on what `mangleMap` holds. */
export interface ClassReach {
  /** A class for each time that it is written straight onto a DOM element. */
  readonly renameable: readonly string[];
  /** The same for elements whose classes a component or a run-time merge reads. */
  readonly shared: readonly string[];
  /** The classes that a helper or the runtime makes into strings, which any code may use. */
  readonly exposed: ReadonlySet<string>;
  /** The parts of the source that became classes, in order. All other text is the user's. */
  readonly ownText: readonly Span[];
}

/** How a class is written. */
export interface Spelling {
  /** As written to the output, prefix included. */
  readonly className: string;
  /** The keys from the outermost object down: `['hover', 'bg']`. Empty for a class string. */
  readonly keys: readonly string[];
  /** The value of the last key, or the class string. */
  readonly value: unknown;
}

/** Where a class comes from, so that a class with no CSS can be reported at its cause. */
export interface ClassUse extends Spelling {
  /** The place of each of `keys`. */
  readonly keyPlaces: readonly Place[];
  readonly valuePlace: Place;
}

export interface SourceMap {
  readonly version: number;
  readonly sources: string[];
  readonly sourcesContent?: string[];
  readonly names: string[];
  readonly mappings: string;
}

export interface TransformSourceCodeResult {
  readonly code: string;
  /** Made when it is first read. `null` if nothing was transformed. */
  readonly map: SourceMap | null;
  readonly transformed: boolean;
  /** Whether the output imports anything from the runtime. */
  readonly usesRuntime: boolean;
  readonly usesMerge: boolean;
  readonly usesColorVar: boolean;
  /** Every class that the file's sz values can give. Tailwind must see them all. */
  readonly classes: Set<string>;
  /** The classes of static `className` attributes that stand beside an `sz`. */
  readonly rawClassNames: Set<string>;
  readonly diagnostics: Diagnostic[];
  /** The token of each `szRecover`. */
  readonly recoveryTokens: Map<string, TokenData>;
  /** Whether the file uses a part of the hydration API that must know its build. */
  readonly usesHydration: boolean;
  /** Whether the output depends on the option `build`. */
  readonly readsBuild: boolean;
  /** Each place that gives one of `classes`. */
  readonly uses: readonly ClassUse[];
  /**
   * Set where `uses` is made only when first read: all that it holds, without the places. Files
   * share these objects, so what is known of one need not be found again.
   */
  readonly spellings?: readonly Spelling[] | undefined;
  /**
   * Theme variables that runtime values may name, which Tailwind must keep. They have no prefix, and
   * may end in `*`: `--spacing`, `--color-*`.
   */
  readonly themeVariables: Set<string>;
  /** The files that `loadModule` gave. The result is stale once one of them changes. */
  readonly dependencies: Set<string>;
  /** The compiled file. A place in `uses` or `diagnostics` may also lie in one of `dependencies`. */
  readonly file: SourceFile;
  /** Given with the option `mangleMap`, for a file that has sz and parses. */
  readonly reach: ClassReach | undefined;
}

export type TransformOxcResult = TransformSourceCodeResult;
