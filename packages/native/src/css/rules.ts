import type { Declaration } from '@csszyx/tailwind';
import type { Target } from '../targets/target';
import { logicalTwinOf } from './longhands';
import { subjectOf } from './selectors';
import type { Sheet } from './sheet';
import { Unsupported } from './unsupported';
import { isVariable } from './variables';

/** One longhand or variable of one class, in the target's terms. */
export interface Rule {
  readonly className: string;
  readonly pseudoElement: string;
  readonly property: string;
  readonly value: string;
  readonly conditions: readonly string[];
  /** Of two that apply, the heavier wins, and else the later. */
  readonly weight: number;
  /** It comes from a shorthand that gives the left and the right side alike. */
  readonly isSymmetric: boolean;
  /** The shorthand whose words were dealt out to longhands, each variable counting as one. */
  readonly shorthand: string | undefined;
}

const IMPORTANT = 1e6;

/** The target's names for the conditions, or nothing if one of them never holds. */
export function conditionsOf(written: readonly string[], target: Target): string[] | undefined {
  const named = written.map((condition) => target.conditionOf(condition));
  return named.includes(false) ? undefined : named.filter((name) => typeof name === 'string');
}

export function rulesOf(className: string, sheet: Sheet, target: Target): Rule[] {
  const declarations = sheet.declarationsOf(className);
  if (declarations.length === 0) throw new Unsupported('cannot read the CSS of this class');
  const rules = declarations.flatMap(({ property, value, ...declaration }): Rule[] => {
    const { states, pseudoElement, specificity } = subjectOf(declaration.selector);
    const conditions = conditionsOf([...declaration.atRules, ...states], target);
    if (!conditions) return [];
    if (pseudoElement) target.checkPseudoElement(pseudoElement, { property, value }, conditions);
    const weight = specificity + (declaration.important ? IMPORTANT : 0);
    const shared = { className, pseudoElement, conditions, weight };
    const longhands = isVariable(property)
      ? [[property, value] as const]
      : target.longhandsOf(property, value, sheet);
    const isSymmetric = longhands.length > 1 && new Set(longhands.map(([, v]) => v)).size === 1;
    // A grid line may have several words: `span 2`.
    const shorthand = longhands.length > 1 && !property.startsWith('grid-') ? property : undefined;
    return longhands.map(([property, value]) => ({
      ...shared,
      property,
      value,
      isSymmetric,
      shorthand,
    }));
  });
  if (rules.length === 0) throw neverApplies(declarations);
  return rules;
}

function neverApplies([first]: readonly Declaration[]): Unsupported {
  return new Unsupported(`has no \`${first?.atRules[0] ?? first?.property}\``);
}

/**
 * Each target has a fixed winner between `padding-left` and `padding-inline-start`. So where a
 * call uses the logical side, as in `p-4 ps-2`, the shorthands are put in its terms too.
 */
export function inOneDirection(rules: readonly Rule[]): Rule[] {
  const familyOf = (property: string): string => property.replace(/-(start|end)/g, '');
  const logical = new Set(rules.map(({ property }) => familyOf(property)));
  return rules.map((rule) => {
    const twin = rule.isSymmetric ? logicalTwinOf(rule.property) : undefined;
    return twin && logical.has(familyOf(twin)) ? { ...rule, property: twin } : rule;
  });
}
