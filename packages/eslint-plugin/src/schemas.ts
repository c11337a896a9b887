import type { CheckerOptions } from '@csszyx/checker';
import type { Rule } from 'eslint';

type Schema = Extract<Rule.RuleMetaData['schema'], unknown[]>[number];
type Fields = Partial<Record<keyof CheckerOptions, Schema>>;

const flag: Schema = { type: 'boolean' };
const text: Schema = { type: 'string', minLength: 1 };
const texts: Schema = { type: 'array', items: text };

export function objectOf(properties: Record<string, Schema>): Schema {
  return { type: 'object', properties, additionalProperties: false };
}

/** Where the styles are. Given to one rule, these hold for each that does not say otherwise. */
export const PROJECT_OPTIONS = {
  css: { anyOf: [text, texts] },
  cssPath: text,
  baseDir: { anyOf: [text, { type: 'null' }] },
  cssFiles: texts,
  excludePatterns: texts,
  requireTailwindConfig: flag,
  rootFontSize: { type: 'number', minimum: 0, exclusiveMinimum: true },
} satisfies Fields;

/** What holds classes. These hold only for the rule that they are given to. */
export const READ_OPTIONS = {
  calleeFunctions: texts,
  libraries: objectOf({
    utilities: { type: 'object', additionalProperties: text },
    variants: objectOf({ tailwindVariants: flag, classVarianceAuthority: flag }),
  }),
  classAttributes: objectOf({ attributes: texts }),
} satisfies Fields;

export const UNDEFINED_OPTIONS = {
  ignoreTailwind: flag,
  ignoreClassPatterns: texts,
  allowDynamicClasses: flag,
  themeOnly: flag,
} satisfies Fields;
