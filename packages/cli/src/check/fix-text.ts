import { applyFixes, type CheckFinding, type Fix } from '@csszyx/checker';
import { separateFixes } from '@csszyx/checker/apply-fixes';
import { Failure } from '../failure';
import type { Fixed } from './report';

interface Fixing {
  readonly takesNearest: boolean;
  readonly check: (text: string) => Promise<readonly CheckFinding[]>;
}

// One fix may make another possible, or wait for one that it overlaps.
const MAX_PASSES = 50;

/** Fixes a file's text until nothing is left to fix, so that a second run changes nothing. */
export async function fixText(
  original: string,
  { takesNearest, check }: Fixing,
): Promise<{ text: string; fixed: Fixed[] }> {
  const fixed: Fixed[] = [];
  let text = original;
  const first = await check(text);
  let findings = first;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const offers = offersOf(findings, takesNearest);
    const taken = separateFixes([...offers.keys()]);
    const next = applyFixes(text, taken);
    if (next === text) return { text, fixed: fixed.sort((a, b) => a.line - b.line) };
    for (const fix of taken) {
      const finding = offers.get(fix);
      if (finding) fixed.push(fixedOf(finding, fix));
    }
    text = next;
    findings = await check(text);
    if (syntaxErrorsIn(findings) > syntaxErrorsIn(first)) {
      throw new Failure(
        'It would not parse after its fixes, so it was left whole. Fix it by hand.',
      );
    }
  }
  throw new Failure('Its fixes undo one another, so it was left whole. Fix it by hand.');
}

/** Fixes that keep the CSS go first, since they may settle what a suggestion is about. */
export function offersOf(
  findings: readonly CheckFinding[],
  takesNearest: boolean,
): Map<Fix, CheckFinding> {
  const offers = (pick: (finding: CheckFinding) => Fix | undefined): Map<Fix, CheckFinding> => {
    const pairs = findings.map((finding) => [pick(finding), finding] as const);
    return new Map(pairs.flatMap(([fix, finding]) => (fix ? [[fix, finding] as const] : [])));
  };
  const safe = offers(({ fix }) => fix);
  return safe.size > 0 || !takesNearest ? safe : offers(nearestOf);
}

/** The suggestion that `--fix-nearest` takes. */
export function nearestOf({ suggestions: [first] }: CheckFinding): Fix | undefined {
  return first?.needsReview ? undefined : first;
}

function fixedOf(finding: CheckFinding, fix: Fix): Fixed {
  const { filename, line, code, original, message: reason } = finding;
  const { replacement } = fix;
  return { filename, line, code, original, reason, replacement, keepsCss: fix === finding.fix };
}

function syntaxErrorsIn(findings: readonly CheckFinding[]): number {
  return findings.filter(({ code }) => code === 'syntax-error').length;
}
