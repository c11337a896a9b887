import type { Place, Theme } from '@csszyx/core';
import { classPrefixOf } from '@csszyx/core/class-prefix';
import type { Edit } from '../emit/code';
import type { Context, Evaluation } from '../evaluate/context';
import type { Selector } from '../evaluate/test';
import type { Value } from '../evaluate/value';
import type { JsxTraits } from '../jsx-flavor';
import { LimitExceeded } from '../lower/findings';
import { lowerLayers } from '../lower/layers';
import type { Lowering, Report } from '../lower/lowering';
import { NESTING_TOO_DEEP } from '../parse/limits';
import type { Module } from '../source/module';
import type { Path } from '../source/path';
import type { Mangling } from './mangling';

/** The work on one file. */
export interface Compilation {
  readonly module: Module;
  readonly evaluation: Evaluation;
  readonly theme: Theme;
  /** Left out where there is no JSX to write. */
  readonly jsx?: JsxTraits;
  readonly report: Report;
  readonly collected: Set<Value>;
  readonly rawClassNames: Set<string>;
  readonly edits: Edit[];
  readonly mangling: Mangling | undefined;
}

export function inPlace(
  { evaluation, module }: Compilation,
  scope: Path,
): Context & { selectors: Selector[] } {
  return { evaluation, module, scope, selectors: [], guard: [] };
}

export function prefixOf({ theme }: Pick<Compilation, 'theme'>): string {
  return classPrefixOf(theme);
}

export function startLowering(
  compilation: Pick<Compilation, 'report' | 'collected' | 'theme'>,
  mode: Lowering['mode'],
): Lowering {
  const { report, collected } = compilation;
  const prefix = prefixOf(compilation);
  return {
    report,
    collected,
    prefix,
    mode,
    layers: 0,
    steps: 0,
    usesVariables: false,
    isIncomplete: false,
  };
}

/**
 * Reports the classes of a value that the runtime will lower.
 * With `quietly`, what the build cannot see in it is no finding.
 */
export function collect(
  compilation: Compilation,
  value: Value,
  { quietly = false, depth = 0 } = {},
): void {
  const lowering = startLowering(compilation, 'collect');
  const hushed = { collected: new Set<Value>(), report: { ...lowering.report, findings: [] } };
  lowerLayers(quietly ? { ...lowering, ...hushed } : lowering, value, { depth });
}

/** Runs the work on one site, and reports it at `place` if it passes a limit. */
export function withinLimits({ report }: Compilation, place: Place, work: () => void): void {
  const uses = report.uses.length;
  try {
    work();
  } catch (error) {
    // The stack runs out only on nesting far past the limit.
    if (!(error instanceof LimitExceeded || error instanceof RangeError)) throw error;
    report.uses.length = uses;
    const finding = error instanceof LimitExceeded ? error.finding : NESTING_TOO_DEEP;
    report.findings.push({ finding, place });
  }
}
