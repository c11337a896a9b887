import type { DiagnosticLevels } from '@csszyx/core';

export type Level = 'error' | 'warning' | 'suggestion' | 'off';

export interface Toggle {
  /** @default true */
  readonly enabled?: boolean;
}

export interface RuleOptions extends Toggle {
  readonly severity?: Level;
}

/** What holds classes. */
export interface ClassSources {
  /**
   * The functions whose arguments are classes, by name and from anywhere, in place of the default ones.
   * @default cn, clsx, classnames, classNames, cx, twMerge, twJoin, cva and tv
   */
  readonly calleeFunctions?: readonly string[];
  readonly libraries?: {
    /** More such functions, each with the module that it comes from, `'*'` or `'off'`. */
    readonly utilities?: Readonly<Record<string, string>>;
    readonly variants?: {
      /** @default true */
      readonly tailwindVariants?: boolean;
      /** @default true */
      readonly classVarianceAuthority?: boolean;
    };
  };
  /** Attributes that hold classes, besides `className`, `class` and `classList`. */
  readonly classAttributes?: { readonly attributes?: readonly string[] };
}

export interface CheckerOptions extends ClassSources {
  /**
   * The folder that relative paths and globs start from.
   * @default `process.cwd()`
   */
  readonly cwd?: string;
  /** Another folder to start from, itself relative to `cwd`. */
  readonly baseDir?: string | null;
  /**
   * Entry stylesheets, or Tailwind 3 configs. Of several, the nearest judges a file.
   * @default those of each file's package
   */
  readonly css?: string | readonly string[];
  /** Another name for `css`. */
  readonly cssPath?: string;
  /** Another name for `css`. */
  readonly globalCss?: string;
  /**
   * Globs for the stylesheets whose plain classes count, besides those that an entry imports.
   * @default every stylesheet of the file's package, and those that the file imports
   */
  readonly cssFiles?: readonly string[];
  /** Globs for stylesheets that do not count. */
  readonly excludePatterns?: readonly string[];
  /**
   * Sets any code to `error`, `warn` or `off`. It wins over every other option.
   * @default each code's own severity
   */
  readonly diagnostics?: DiagnosticLevels;
  /**
   * Reports `non-canonical-class`. Tailwind takes a second or more to prepare for that.
   * @default false
   */
  readonly canonical?: boolean;
  /**
   * Reports `outside-theme`.
   * @default false
   */
  readonly themeOnly?: boolean;
  /**
   * The pixels in one `rem`.
   * @default 16
   */
  readonly rootFontSize?: number;
  /**
   * With `false`, a class of Tailwind's is unknown unless a plain rule defines it.
   * @default true
   */
  readonly ignoreTailwind?: boolean;
  /**
   * With `false`, the stock theme judges a project that has no Tailwind.
   * @default true
   */
  readonly requireTailwindConfig?: boolean;
  /** Regular expressions for classes that are never unknown. */
  readonly ignoreClassPatterns?: readonly string[];
  /**
   * With `false`, reports `dynamic-class`.
   * @default true
   */
  readonly allowDynamicClasses?: boolean;
  /** For the codes that say that something is unknown. */
  readonly validation?: RuleOptions & {
    /** Classes that are never unknown. `*` stands for any text. */
    readonly allowedClasses?: readonly string[];
  };
  readonly lint?: Toggle & {
    readonly conflictingClasses?: RuleOptions;
    readonly repeatedClasses?: RuleOptions;
  };
  readonly editor?: Toggle & { readonly autocomplete?: Toggle; readonly hover?: Toggle };
}
