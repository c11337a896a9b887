import {
  createDiagnostic,
  formatDiagnostic,
  type Diagnostic,
  type DiagnosticLevels,
  type Finding,
  type Place,
} from '@csszyx/core';

/** A diagnostic, with the text of its file for the code frame. */
export interface Problem extends Diagnostic {
  readonly source: string | undefined;
}

/** Empty if the finding's code is turned off. */
export function problemAt(finding: Finding, place: Place, levels: DiagnosticLevels): Problem[] {
  const diagnostic = createDiagnostic(finding, place, levels);
  return diagnostic ? [{ ...diagnostic, source: place.file.source }] : [];
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** Each problem once, by file and position, whatever the order in which modules were built. */
export function inOrder(problems: readonly Problem[]): Problem[] {
  const unique = new Map(problems.map((p) => [`${p.filename}:${p.start} ${p.message}`, p]));
  return [...unique.values()].sort((a, b) =>
    a.filename === b.filename ? a.start - b.start : a.filename < b.filename ? -1 : 1,
  );
}

export function formatProblem(problem: Problem): string {
  return formatDiagnostic(problem, problem.source);
}

export function headline(errors: readonly Problem[]): string {
  return `csszyx found ${errors.length} ${errors.length === 1 ? 'error' : 'errors'}`;
}

/** An error for the bundler to throw. The fault is in the user's files, so it has no stack. */
export function errorOf(errors: readonly Problem[]): Error {
  const error = new Error([`${headline(errors)}:`, ...errors.map(formatProblem)].join('\n\n'));
  error.stack = '';
  return error;
}
