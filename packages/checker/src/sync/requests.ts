import { createDiagnostic, type DiagnosticCode, type Finding, type SourceFile } from '@csszyx/core';
import type { Completions, Hover, Swatch } from '../assist';
import type { CheckerOptions } from '../options';
import type { CheckResult } from '../result';

export interface Subject {
  readonly file: SourceFile;
  /** As the user wrote them: the worker validates them. */
  readonly options: CheckerOptions;
  /** For a host that runs unasked: a project without Tailwind then has no findings. */
  readonly isOnlyForTailwind?: boolean;
}

export type Request = Subject &
  (
    | { readonly kind: 'check' }
    | { readonly kind: 'colors' }
    | { readonly kind: 'complete' | 'hover'; readonly offset: number }
  );

export type Outcome = CheckResult & {
  /** The codes that an editor shows more quietly. */
  readonly hints?: readonly DiagnosticCode[];
  /** Why the worker gave no answer. To ask again may cost as much time again. */
  readonly stop?: 'timeout' | 'exit';
};

export interface Answers {
  readonly check: Outcome;
  readonly complete: Completions | undefined;
  readonly hover: Hover | undefined;
  readonly colors: Swatch[] | undefined;
}

/** A failure that has no place of its own. */
export function failureOf(finding: Finding, file: SourceFile): Outcome {
  const diagnostic = createDiagnostic(finding, { file, start: 0, end: 0 });
  if (!diagnostic) throw new Error(`${finding.code} is off by default.`);
  return { kind: 'failed', diagnostic, dependencies: [] };
}
