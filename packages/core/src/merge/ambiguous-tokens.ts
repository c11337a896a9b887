import type { Theme } from '../theme';
import { createRules, matchRules } from './rules';

export interface AmbiguousToken {
  /** The theme variable: `--color-nowrap`. */
  readonly variable: string;
  /** The classes that it gives a second meaning, which merging leaves alone: `text-nowrap`. */
  readonly classes: readonly string[];
}

/** Finds the project's tokens that are named like a built-in value, or like another token. */
export function ambiguousTokens(theme: Theme): AmbiguousToken[] {
  const rules = createRules(theme);
  const stems = [...new Set(rules.map(([stem]) => stem))].sort();

  return Object.entries(theme.tokens ?? {}).flatMap(([namespace, names]) => {
    const without = { tokens: { ...theme.tokens, [namespace]: [] } };
    // Few roots read any one namespace; a word that is no keyword shows which.
    const probe = { tokens: { [namespace]: ['?'] } };
    const readers = stems.filter((stem) => matchRules(rules, `${stem}?`, probe).length);

    return names.flatMap((name) => {
      const classes = readers
        .map((stem) => stem + name)
        .filter((utility) => {
          const meanings = matchRules(rules, utility, theme).length;
          return meanings > 1 && meanings > matchRules(rules, utility, without).length;
        });
      return classes.length ? [{ variable: `--${namespace}-${name}`, classes }] : [];
    });
  });
}
