import type { Diagnostic, DiagnosticLevels, Place, SourceFile, Theme } from '@csszyx/core';

export interface TransformSourceCodeOptions {
  /**
   * The project's prefix, tokens and utilities. Keep one object for as long as the theme is the
   * same: what is derived from it is cached by its identity.
   * @default the stock theme
   */
  readonly theme?: Theme;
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
}

/** Where a class comes from, so that a class with no CSS can be reported at its cause. */
export interface ClassUse {
  /** As written to the output, prefix included. */
  readonly className: string;
  /** The keys from the outermost object down: `['hover', 'bg']`. Empty for a class string. */
  readonly keys: readonly string[];
  /** The place of each of `keys`. */
  readonly keyPlaces: readonly Place[];
  /** The value of the last key, or the class string. */
  readonly value: unknown;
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
  readonly recoveryTokens: Map<string, unknown>;
  /** Each place that gives one of `classes`. */
  readonly uses: readonly ClassUse[];
  /**
   * Theme variables that runtime values may name, which Tailwind must keep. They have no prefix, and
   * may end in `*`: `--spacing`, `--color-*`.
   */
  readonly themeVariables: Set<string>;
  /** The files that `loadModule` gave. The result is stale once one of them changes. */
  readonly dependencies: Set<string>;
  /** The compiled file. A place in `uses` or `diagnostics` may also lie in one of `dependencies`. */
  readonly file: SourceFile;
}

export type TransformOxcResult = TransformSourceCodeResult;
