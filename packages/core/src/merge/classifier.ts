import type { Theme } from '../theme';
import { forEachLonghand } from './longhands';
import { parseClass } from './parse-class';
import { createRules } from './rules';

/** One CSS property under certain variants and importance. Compare slots; do not read them. */
export type Slot = string;

/** A class goes when it needs something, and later classes cover all that it needs. */
export interface Footprint {
  readonly needs: readonly Slot[];
  readonly covers: readonly Slot[];
}

/** Tells what a class is for. A class that we cannot classify needs and covers nothing. */
export function createClassifier(theme: Theme = {}): (className: string) => Footprint {
  const { match, parts } = createRules(theme);
  const prefix = theme.prefix ? theme.prefix + ':' : '';

  return (className) => {
    const needs: Slot[] = [];
    const covers: Slot[] = [];
    if (!className.startsWith(prefix)) return { needs, covers };

    const { scope, utility, hasModifier } = parseClass(className.slice(prefix.length));
    const arbitraryProperty = /^\[([-a-z][^:.]*):.+]$/.exec(utility)?.slice(1);
    const [properties = [], rival] = arbitraryProperty ? [arbitraryProperty] : match(utility);
    // A project's utility that applies `shadow-md` composes with `ring-2`; it does not replace it.
    const composes = properties.some((property) => property.startsWith('--tw-'));

    for (const property of rival ? [] : properties) {
      if (property[0] === '/' && !hasModifier) continue;
      forEachLonghand(property.replace('/', ''), (longhand, isNeeded) => {
        if (isNeeded) needs.push(scope + longhand);
        covers.push(scope + longhand);
        // `blur-sm` replaces `filter-none`, which replaces `blur-sm` and every other filter.
        if (longhand.includes('.')) covers.push(scope + longhand.replace(/\..*/, ''));
        if (!composes) for (const part of parts.get(longhand) ?? []) covers.push(scope + part);
      });
    }
    return { needs, covers };
  };
}
