import type { CheckFinding } from '@csszyx/checker';
import type { DiagnosticCode } from '@csszyx/core';

/** A file that cannot be checked is reported by the first of these that is on. */
export const DESCRIPTIONS = {
  'no-undefined-classes': 'Disallow classes that have no CSS',
  'valid-sz': 'Require sz values that compile to classes with CSS',
  'no-conflicting-classes': 'Disallow classes that set the same CSS property',
  'no-duplicate-classes': 'Disallow the same class twice on an element',
  'canonical-classes': "Require Tailwind's plainest spelling of each class",
} as const;

export type RuleName = keyof typeof DESCRIPTIONS;

export const RULE_NAMES = Object.keys(DESCRIPTIONS) as RuleName[];

/** The codes that have a rule to themselves, in sz and outside it. */
export const RULE_BY_CODE: Partial<Record<DiagnosticCode, RuleName>> = {
  'conflicting-class': 'no-conflicting-classes',
  'duplicate-class': 'no-duplicate-classes',
  'non-canonical-class': 'canonical-classes',
  'arbitrary-theme-value': 'canonical-classes',
};

/** Nothing, for a finding that means that the file was not read: that concerns every rule. */
export function ruleOf({ code, inSz }: CheckFinding): RuleName | undefined {
  if (code === 'syntax-error' || code === 'file-too-large') return undefined;
  return RULE_BY_CODE[code] ?? (inSz ? 'valid-sz' : 'no-undefined-classes');
}
