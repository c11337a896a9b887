import { CATALOGUE } from '@csszyx/core';
import type { Rule } from 'eslint';
import { lintFile } from './lint-file';
import { DESCRIPTIONS, RULE_NAMES, type RuleName } from './rule-table';
import { objectOf, PROJECT_OPTIONS, READ_OPTIONS, UNDEFINED_OPTIONS } from './schemas';

const MESSAGES = {
  ...Object.fromEntries(
    Object.keys(CATALOGUE).map((code) => [code, `${code}: {{message}} {{help}}`]),
  ),
  suggestion: '{{title}}',
};

/** ESLint creates every rule for a file before it calls any, so the first call knows them all. */
const waiting = new WeakMap<object, Map<RuleName, Rule.RuleContext>>();

function createRule(name: RuleName): Rule.RuleModule {
  const own = name === 'no-undefined-classes' ? UNDEFINED_OPTIONS : {};
  return {
    meta: {
      type:
        name === 'canonical-classes' || name === 'no-duplicate-classes' ? 'suggestion' : 'problem',
      docs: { description: DESCRIPTIONS[name], recommended: name !== 'canonical-classes' },
      fixable: 'code',
      hasSuggestions: true,
      schema: [objectOf({ ...PROJECT_OPTIONS, ...READ_OPTIONS, ...own })],
      messages: MESSAGES,
    },
    create(context) {
      const { sourceCode } = context;
      const contexts = waiting.get(sourceCode) ?? new Map<RuleName, Rule.RuleContext>();
      waiting.set(sourceCode, contexts.set(name, context));
      return {
        // Only JavaScript's root is a `Program`.
        [sourceCode.ast.type]() {
          if (waiting.delete(sourceCode)) lintFile(contexts);
        },
      };
    },
  };
}

export const rules = Object.fromEntries(
  RULE_NAMES.map((name) => [name, createRule(name)]),
) as Record<RuleName, Rule.RuleModule>;
