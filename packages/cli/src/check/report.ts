import type { CheckFinding } from '@csszyx/checker';

/** All that a run has to say. Its paths are absolute. */
export interface Report {
  /** How many files were checked. */
  readonly checked: number;
  /** By file and place. After fixes are written, those that are left. */
  readonly findings: readonly CheckFinding[];
  readonly fixed: readonly Fixed[];
  /** Why something could not be checked or written. */
  readonly failures: readonly CheckProblem[];
  readonly notices: readonly string[];
  /** Given for a dry run, in place of writing `fixed`. */
  readonly diff?: string | undefined;
}

export interface Fixed {
  readonly filename: string;
  readonly line: number;
  readonly code: CheckFinding['code'];
  readonly original: string;
  readonly reason: string;
  /** Empty if `original` was removed. */
  readonly replacement: string;
  readonly keepsCss: boolean;
}

export interface CheckProblem {
  readonly filename?: string;
  readonly line?: number;
  readonly code?: CheckFinding['code'];
  readonly message: string;
}

export function countsOf({ findings }: Report): { errors: number; warnings: number } {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: findings.length - errors };
}
