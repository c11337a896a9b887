import type { Diagnostic, Span } from '@csszyx/core';

export interface Edit extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** What takes the place of the finding's `original`, for people. Empty if that is removed. */
  readonly replacement: string;
  /** In the file that the finding names. */
  readonly edits: readonly Edit[];
  /** Of a suggestion: it may be far from what was meant, or break code, so a person must choose it. */
  readonly needsReview?: boolean;
}

export interface CheckFinding extends Diagnostic {
  /** The class, key or value at fault. */
  readonly original: string;
  /** Whether it is about an `sz` value. */
  readonly inSz: boolean;
  /** Keeps the CSS. */
  readonly fix?: Fix;
  /** Nearest first. They may change the look. */
  readonly suggestions: readonly Fix[];
  /** Of a `conflicting-class`: the class or classes that override `original`, and in which CSS property. */
  readonly conflict?: { readonly winner: string; readonly property: string };
}

/** Plain data, so that it can cross to another thread. */
export type CheckResult = (
  | { readonly kind: 'checked'; readonly findings: CheckFinding[] }
  | { readonly kind: 'failed'; readonly diagnostic: Diagnostic }
) & {
  /** The stylesheets, configs and modules that the result depends on. */
  readonly dependencies: string[];
};

/** No class can be judged, for the reason that `diagnostic` gives. */
export class CheckFailure extends Error {
  readonly diagnostic: Diagnostic;
  readonly dependencies: readonly string[];

  constructor(diagnostic: Diagnostic, dependencies: readonly string[] = []) {
    super(`${diagnostic.message} ${diagnostic.help}`);
    this.diagnostic = diagnostic;
    this.dependencies = dependencies;
  }
}
