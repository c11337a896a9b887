import type { Theme } from '../theme';
import { createRules } from './rules';
import { TABLE } from './table.generated';

export interface AmbiguousToken {
  /** The theme variable: `--color-nowrap`. */
  readonly variable: string;
  /** The classes that it gives a second meaning, which merging leaves alone: `text-nowrap`. */
  readonly classes: readonly string[];
}

/** Finds the project's tokens that are named like a built-in value, or like another token. */
export function ambiguousTokens(theme: Theme): AmbiguousToken[] {
  const roots = [...new Set(TABLE.match(/(?<=,)[^ ,;]+/g))];
  const whole = createRules({ tokens: theme.tokens });

  return Object.entries(theme.tokens ?? {}).flatMap(([namespace, names]) => {
    const others = createRules({ tokens: { ...theme.tokens, [namespace]: [] } });
    return names.flatMap((name) => {
      const classes = roots
        .map((root) => `${root}-${name}`)
        .filter((utility) => {
          const meanings = whole.match(utility).length;
          return meanings > 1 && meanings > others.match(utility).length;
        });
      return classes.length ? [{ variable: `--${namespace}-${name}`, classes }] : [];
    });
  });
}
