import type { Place } from '@csszyx/core';
import type { ClassUse } from '../api';
import { assumed, type Guard, type Test } from '../evaluate/test';
import { leavesOf, type Leaf, type Value } from '../evaluate/value';
import { ATTRIBUTE_TOO_LARGE, LimitExceeded, type PlacedFinding } from './findings';
import type { Piece } from './piece';

/** What lowering learns for the build. */
export interface Report {
  readonly uses: ClassUse[];
  readonly findings: PlacedFinding[];
  readonly themeVariables: string[];
}

/** The state of lowering one attribute or argument. */
export interface Lowering {
  readonly report: Report;
  /** `'tw:'`, or nothing. */
  readonly prefix: string;
  /** Values whose classes are already in the file's report. */
  readonly collected: Set<Value>;
  /**
   * `element` may turn runtime values into CSS variables. `collect` only reports the classes of a
   * value that the runtime will lower.
   */
  readonly mode: 'element' | 'argument' | 'collect';
  layers: number;
  steps: number;
  usesVariables: boolean;
  /** The pieces do not say it all, and the value has to be lowered at run time. */
  isIncomplete: boolean;
}

/** Where in a value the lowering stands. */
export interface Position {
  readonly keys: readonly string[];
  readonly keyPlaces: readonly Place[];
  readonly guard: Guard;
}

export const TOP: Position = { keys: [], keyPlaces: [], guard: [] };

// A choice with more outcomes than this is shorter as the user wrote it.
const MAX_OUTCOMES = 1000;
// More than 100 KB of source can spell. Only constants that multiply one another get here.
const MAX_STEPS = 200_000;

function countStep(lowering: Lowering): void {
  if (++lowering.steps > MAX_STEPS) throw new LimitExceeded(ATTRIBUTE_TOO_LARGE);
}

type Outcome<T> = (outcome: T, at: Position) => readonly Piece[];

/** Lowers each thing that a value can be, under the tests that lead to it. */
export function eachLeaf(
  lowering: Lowering,
  { value, at }: { value: Value; at: Position },
  lowerLeaf: Outcome<Leaf>,
): readonly Piece[] {
  countStep(lowering);
  if (value.kind !== 'choice') return lowerLeaf(value, at);
  if (lowering.mode === 'collect' || !value.test || value.size > MAX_OUTCOMES) {
    lowering.isIncomplete = true;
    for (const leaf of leavesOf(value)) lowerLeaf(leaf, at);
    return [];
  }
  return eachOutcome(value.test, at, (holds, inner) =>
    eachLeaf(lowering, { value: holds ? value.ifTrue : value.ifFalse, at: inner }, lowerLeaf),
  );
}

export function eachOutcome(test: Test, at: Position, lower: Outcome<boolean>): readonly Piece[] {
  const known = assumed(at.guard, test);
  if (known !== undefined) return lower(known, at);
  const ifTrue = lower(true, { ...at, guard: [...at.guard, { test, holds: true }] });
  const ifFalse = lower(false, { ...at, guard: [...at.guard, { test, holds: false }] });
  return ifTrue.length + ifFalse.length > 0 ? [{ kind: 'choice', test, ifTrue, ifFalse }] : [];
}
