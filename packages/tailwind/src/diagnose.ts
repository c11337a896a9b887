import { createDiagnostic, type Diagnostic, type DiagnosticLevels, type Place } from '@csszyx/core';
import type { DesignSystem } from './design-system';
import { judge } from './judge';
import type { Use } from './verdict';

interface Compiled {
  readonly diagnostics: readonly Diagnostic[];
  readonly uses: readonly (Use & {
    readonly keyPlaces: readonly Place[];
    readonly valuePlace: Place;
  })[];
}

/** What the compiler found in a file, and each of its classes that has no CSS, in order. */
export function diagnose(
  { diagnostics, uses }: Compiled,
  system: DesignSystem,
  levels?: DiagnosticLevels,
): Diagnostic[] {
  const judged = uses.flatMap((use) => {
    const verdict = judge(use, system);
    if (!verdict) return [];
    const place = use.keyPlaces[verdict.keyIndex ?? -1] ?? use.valuePlace;
    return createDiagnostic(verdict.finding, place, levels) ?? [];
  });
  const distinct = new Map([...diagnostics, ...judged].map((d) => [`${d.start} ${d.message}`, d]));
  return [...distinct.values()].sort((a, b) => a.start - b.start);
}
