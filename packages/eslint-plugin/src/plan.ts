import type { CheckerOptions } from '@csszyx/checker';
import { ENTRY_OPTIONS } from '@csszyx/checker/entry-options';
import type { DiagnosticLevels } from '@csszyx/core';
import { RULE_BY_CODE, RULE_NAMES, type RuleName } from './rule-table';
import { PROJECT_OPTIONS, READ_OPTIONS } from './schemas';

/** One run of the checker on a file, and the rules that it serves. */
export interface Run {
  readonly options: CheckerOptions;
  readonly rules: readonly RuleName[];
}

type OptionsByRule = ReadonlyMap<RuleName, CheckerOptions>;

/**
 * The runs that the rules need. That is one, unless they disagree about the project's styles, or
 * about what holds classes.
 */
export function planRuns(byRule: OptionsByRule, settings: CheckerOptions): Run[] {
  const names = RULE_NAMES.filter((name) => byRule.has(name));
  const lent = layer(names.toReversed().map((name) => pick(byRule.get(name), PROJECT_OPTIONS)));
  const groups = new Map<string, Run>();
  for (const name of names) {
    const options = layer([lent, settings, byRule.get(name)]);
    const key = JSON.stringify(pick(options, { ...PROJECT_OPTIONS, ...READ_OPTIONS }));
    const group = groups.get(key);
    groups.set(key, {
      options: layer([group?.options ?? options, byRule.get(name)]),
      rules: [...(group?.rules ?? []), name],
    });
  }
  return [...groups.values()].map(({ options, rules }) => ({
    options: {
      ...options,
      canonical: rules.includes('canonical-classes'),
      diagnostics: { ...options.diagnostics, ...unwanted(rules) },
    },
    rules,
  }));
}

/** The later wins. The names of the entry option are one option in this. */
function layer(layers: readonly (CheckerOptions | undefined)[]): CheckerOptions {
  const merged: Record<string, unknown> = {};
  for (const options of layers) {
    const entries = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
    const paths = entries.flatMap(([key, value]): unknown =>
      ENTRY_OPTIONS.includes(key) ? value : [],
    );
    if (paths.length > 0) merged.css = paths;
    for (const [key, value] of entries) if (!ENTRY_OPTIONS.includes(key)) merged[key] = value;
  }
  return merged;
}

function pick(options: CheckerOptions | undefined, fields: object): CheckerOptions {
  const keys = Object.keys(fields) as (keyof CheckerOptions)[];
  return Object.fromEntries(keys.map((key) => [key, options?.[key]]));
}

/** The checker skips the work for a code that is off. */
function unwanted(rules: readonly RuleName[]): DiagnosticLevels {
  const codes = Object.entries(RULE_BY_CODE).filter(([, rule]) => !rules.includes(rule));
  return Object.fromEntries(codes.map(([code]) => [code, 'off']));
}
