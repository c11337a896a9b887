import type { CheckerOptions } from '@csszyx/checker';
import type { Rule } from 'eslint';

type Schema = Extract<Rule.RuleMetaData['schema'], unknown[]>[number];
type Fields = Partial<Record<keyof CheckerOptions, Schema>>;

const flag: Schema = { type: 'boolean' };
const text: Schema = { type: 'string', minLength: 1 };
const texts: Schema = { type: 'array', items: text };

export function objectOf(properties: Readonly<Record<string, Schema>>): Schema {
  return { type: 'object', properties, additionalProperties: false };
}

/** Where the styles are. Given to one rule, these hold for each that does not say otherwise. */
export const PROJECT_OPTIONS: Fields = {
  css: { anyOf: [text, texts] },
  cssPath: text,
  baseDir: { anyOf: [text, { type: 'null' }] },
  cssFiles: texts,
  excludePatterns: texts,
  requireTailwindConfig: flag,
  rootFontSize: { type: 'number', minimum: 0, exclusiveMinimum: true },
};

/** What holds classes. These hold only for the rule that they are given to. */
export const READ_OPTIONS: Fields = {
  calleeFunctions: texts,
  libraries: objectOf({
    utilities: { type: 'object', additionalProperties: text },
    variants: objectOf({ tailwindVariants: flag, classVarianceAuthority: flag }),
  }),
  classAttributes: objectOf({ attributes: texts }),
};

export const UNDEFINED_OPTIONS: Fields = {
  ignoreTailwind: flag,
  ignoreClassPatterns: texts,
  allowDynamicClasses: flag,
  themeOnly: flag,
};
