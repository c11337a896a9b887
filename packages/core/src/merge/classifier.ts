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
export function createClassifier(theme: Theme = {}): (className: string) => Footprint {
  const rules = createRules(theme);
  const parts = rules.flatMap((rule) => rule[1]).filter((property) => property[1] === '.');
  const rulesByInitial = memoize((initial) => rules.filter((rule) => rule[0][0] === initial));
  const prefix = theme.prefix ? theme.prefix + ':' : '';

  return (className) => {
    const needs: Slot[] = [];
    const covers: Slot[] = [];
    const [scope, utility, isModified] = parseClass(className.slice(prefix.length));
    const [rule, rival] = matchRules(rulesByInitial(utility.charAt(0)), utility, theme);
    // Without a rule it may be an arbitrary property: `[display:grid]`.
    const properties = rule?.[1] ?? utility.match(/(?<=^\[)[-a-z][\w-]*(?=:)/);

    if (properties && !rival && className.startsWith(prefix)) {
      for (const property of properties.flatMap(longhandsOf)) {
        if (property[0] === '/' && !isModified) continue;
        const slot = scope + property.replace(/^[+/]/, '');
        if (property[0] !== '+') needs.push(slot);
        covers.push(slot);
        // `blur-sm` replaces `filter-none`, which replaces `blur-sm` and every other filter.
        if (property[1] === '.') covers.push(scope + property[0]);
        for (const part of parts) if (part[0] === property) covers.push(scope + part);
      }
    }
    return { needs, covers };
  };
}
