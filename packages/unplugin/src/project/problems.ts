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

/** The fault is in the user's files, so our stack would only mislead. */
export function stackless(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}

/** An error for the bundler to throw. */
export function errorOf(errors: readonly Problem[]): Error {
  return stackless([`${headline(errors)}:`, ...errors.map(formatProblem)].join('\n\n'));
}

/** The text of each warning, and one error for all the rest. */
export function sortOut(problems: readonly Problem[]): { warnings: string[]; error?: Error } {
  const errors = problems.filter(isError);
  const warnings = problems.filter((problem) => !isError(problem)).map(formatProblem);
  return errors.length > 0 ? { warnings, error: errorOf(errors) } : { warnings };
}

/** Gives each warning to `warn`, and then throws if there are errors. */
export function raise(problems: readonly Problem[], warn: (text: string) => void): void {
  const { warnings, error } = sortOut(problems);
  for (const text of warnings) warn(text);
  if (error) throw error;
}
