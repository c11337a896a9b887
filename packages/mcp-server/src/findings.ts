import type { CheckFinding } from '@csszyx/checker';

const MAX_ITEMS = 50;
const MAX_SUGGESTIONS = 3;
const MAX_ORIGINAL_LENGTH = 200;
/** A client can set no option of the checker. */
const OPTION_ADVICE = /, or if it needs no CSS, list it in `validation\.allowedClasses`\.$/;

/** The first items under `name`, and under `<name>_omitted` how many more there are. */
export function capped(name: string, items: readonly unknown[]): Record<string, unknown> {
  const omitted = items.length - MAX_ITEMS;
  return {
    [name]: items.slice(0, MAX_ITEMS),
    ...(omitted > 0 && { [`${name}_omitted`]: omitted }),
  };
}

export function isError({ severity }: CheckFinding): boolean {
  return severity === 'error';
}

/** The classes that findings in a class string are about. */
export function classesAt(findings: readonly CheckFinding[], classString: string): Set<string> {
  return new Set(findings.map(({ start, end }) => classString.slice(start, end)));
}

/** Errors come first, so that no cut hides one behind warnings. */
export function reportFindings(
  findings: readonly CheckFinding[],
  placeOf: (finding: CheckFinding) => object = () => ({}),
): Record<string, unknown> {
  const sorted = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  const reports = sorted.map((finding) => {
    const { code, severity, original, message, help, fix, suggestions } = finding;
    // A removal has no replacement, and `help` already tells of it.
    const nearest = suggestions.map(({ replacement }) => replacement).filter(Boolean);
    return {
      code,
      severity,
      ...placeOf(finding),
      original: original.slice(0, MAX_ORIGINAL_LENGTH),
      message,
      help: help.replace(OPTION_ADVICE, ', or remove it.'),
      ...(fix && { fix: fix.title }),
      ...(nearest.length > 0 && { suggestions: nearest.slice(0, MAX_SUGGESTIONS) }),
    };
  });
  return capped('findings', reports);
}
