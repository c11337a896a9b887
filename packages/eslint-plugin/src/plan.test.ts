import type { CheckerOptions } from '@csszyx/checker';
import { expect, test } from 'vitest';
import { planRuns } from './plan';
import { RULE_NAMES, type RuleName } from './rule-table';

function plan(byRule: Partial<Record<RuleName, CheckerOptions>>, settings: CheckerOptions = {}) {
  return planRuns(new Map(Object.entries(byRule) as [RuleName, CheckerOptions][]), settings);
}

const ALL = Object.fromEntries(RULE_NAMES.map((name) => [name, {}]));

test('one run serves all five rules, with the options of each', () => {
  const own = {
    'no-undefined-classes': { ignoreClassPatterns: ['^js-'] },
    'canonical-classes': { cssPath: 'app.css', rootFontSize: 10 },
  };
  const options = { css: ['app.css'], rootFontSize: 10, ignoreClassPatterns: ['^js-'] };
  expect(plan({ ...ALL, ...own }, { themeOnly: true })).toEqual([
    {
      rules: RULE_NAMES,
      options: { ...options, themeOnly: true, canonical: true, diagnostics: {} },
    },
  ]);
});

test("a rule's stylesheet takes the place of that in the settings, for that rule alone", () => {
  const runs = plan(
    { 'valid-sz': {}, 'canonical-classes': { cssPath: 'b.css' } },
    { css: 'a.css' },
  );
  expect(runs.map(({ options }) => options.css)).toEqual([['a.css'], ['b.css']]);
});

test("one rule's functions do not narrow what another reads", () => {
  const runs = plan({ ...ALL, 'canonical-classes': { calleeFunctions: ['cn'] } });
  expect(runs.map(({ options }) => options.calleeFunctions)).toEqual([undefined, ['cn']]);
});

test('asks for no work on behalf of a rule that is off', () => {
  expect(plan({ 'no-duplicate-classes': {} })[0]?.options).toEqual({
    canonical: false,
    diagnostics: {
      'conflicting-class': 'off',
      'non-canonical-class': 'off',
      'arbitrary-theme-value': 'off',
    },
  });
});
