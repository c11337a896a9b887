import type { Theme } from '../theme';
import { longhandsOf } from './longhands';
import { memoize } from './memoize';
import { parseClass } from './parse-class';
import { createRules, matchRules } from './rules';

/** One CSS property under certain variants and importance. Compare slots; do not read them. */
export type Slot = string;

/** A class goes when it needs something, and later classes cover all that it needs. */
export interface Footprint {
  readonly needs: readonly Slot[];
  readonly covers: readonly Slot[];
}

/** Tells what a class is for. A class that we cannot classify needs and covers nothing. */
export const createClassifier = (theme?: Theme): ((className: string) => Footprint) => {
  const classify = createHoldingClassifier(theme);
  return (className) => {
    const [, needs, covers] = classify(className, String);
    return { needs, covers };
  };
};

export type Classified<Held> = readonly [
  className: string,
  needs: readonly Held[],
  covers: readonly Held[],
];

/** The same, where `hold` says what stands for each slot. */
export const createHoldingClassifier = (theme: Theme = {}) => {
  const rules = createRules(theme);
  const rulesByInitial = memoize((initial?: string) =>
    rules.filter((rule) => rule[0][0] === initial),
  );
  const parts = rules.flatMap((rule) => rule[1]).filter((property) => property[1] === '.');
  const overriddenBy = (properties: readonly string[]): string[] =>
    properties.flatMap((property) => [
      ...longhandsOf(property),
      // `blur-sm` replaces `filter-none`, which replaces `blur-sm` and every other filter.
      ...parts.flatMap((part) =>
        part === property ? '+' + part[0] : part[0] === property ? '+' + part : [],
      ),
    ]);
  const overriddenByRule = memoize(overriddenBy);
  const prefix = theme.prefix ? theme.prefix + ':' : '';

  return <Held>(className: string, hold: (slot: Slot) => Held): Classified<Held> => {
    const needs: Held[] = [];
    const covers: Held[] = [];
    const [scope, utility, isModified] = parseClass(className.slice(prefix.length));
    const [rule, rival] = matchRules(rulesByInitial(utility[0]), utility, theme);

    if (!rival && className.startsWith(prefix)) {
      // Without a rule it may be an arbitrary property: `[display:grid]`.
      for (const property of rule
        ? overriddenByRule(rule[1])
        : overriddenBy(utility.match(/(?<=^\[)[-a-z][\w-]*(?=:)/) ?? [])) {
        if (isModified || property[0] !== '/') {
          const slot = hold(scope + property.replace(/^[+/]/, ''));
          if (property[0] !== '+') needs.push(slot);
          covers.push(slot);
        }
      }
    }
    return [className, needs, covers];
  };
};
