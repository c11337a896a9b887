import { inspect } from 'node:util';
import { CATALOGUE } from '@csszyx/core';
import { nearest } from '@csszyx/tailwind';
import { isRecord } from '@csszyx/core/is-record';
import type { CheckerOptions } from './options';

/** An option is unknown, or its value is of no use. */
export class OptionError extends Error {
  constructor(readonly problem: string) {
    super(`csszyx: ${problem}`);
  }
}

type Check = (value: unknown, name: string) => void;

function kind(expected: string, accepts: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (accepts(value)) return;
    throw new OptionError(`the option \`${name}\` is ${shown(value)}. It must be ${expected}.`);
  };
}

function shown(value: unknown): string {
  return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5 });
}

function oneOf(...choices: string[]): Check {
  const list = choices.map((choice) => `'${choice}'`).join(', ');
  return kind(`one of ${list}`, (value) => choices.some((choice) => choice === value));
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const text = kind('a string that is not empty', isText);
const texts = kind('an array of strings', isTexts);
const flag = kind('true or false', (value) => typeof value === 'boolean');
const object = kind('an object', isRecord);

function record(checkOf: (key: string, path: string) => Check): Check {
  return (value, name) => {
    object(value, name || 'options');
    for (const [key, field] of Object.entries(value as object)) {
      const path = name ? `${name}.${key}` : key;
      const check = checkOf(key, path);
      if (field !== undefined) check(field, path);
    }
  };
}

function fields(checks: Readonly<Record<string, Check>>): Check {
  return record((key, path) => {
    const check = Object.hasOwn(checks, key) && checks[key];
    if (check) return check;
    const names = Object.keys(checks);
    const [guess] = nearest(key, names);
    const help = guess ? `Did you mean \`${guess}\`?` : `Use one of ${names.join(', ')}.`;
    throw new OptionError(`there is no option \`${path}\`. ${help}`);
  });
}

const toggle = { enabled: flag };
const rule = { ...toggle, severity: oneOf('error', 'warning', 'suggestion', 'off') };
const level = oneOf('error', 'warn', 'off');

const OPTIONS: Record<keyof CheckerOptions, Check> = {
  cwd: text,
  baseDir: kind('a path or null', (value) => value === null || isText(value)),
  css: kind('a path or an array of paths', (value) => isText(value) || isTexts(value)),
  cssPath: text,
  globalCss: text,
  cssFiles: texts,
  excludePatterns: texts,
  diagnostics: fields(Object.fromEntries(Object.keys(CATALOGUE).map((code) => [code, level]))),
  canonical: flag,
  themeOnly: flag,
  rootFontSize: kind('a number above 0', (v) => typeof v === 'number' && v > 0 && v < Infinity),
  ignoreTailwind: flag,
  requireTailwindConfig: flag,
  ignoreClassPatterns: texts,
  allowDynamicClasses: flag,
  calleeFunctions: texts,
  libraries: fields({
    utilities: record(() => text),
    variants: fields({ tailwindVariants: flag, classVarianceAuthority: flag }),
  }),
  classAttributes: fields({ attributes: texts }),
  validation: fields({ ...rule, allowedClasses: texts }),
  lint: fields({ ...toggle, conflictingClasses: fields(rule), repeatedClasses: fields(rule) }),
  editor: fields({ ...toggle, autocomplete: fields(toggle), hover: fields(toggle) }),
};

/** Checks what the types cannot, since options mostly come from JSON or plain JavaScript. */
export function validateOptions(options: unknown): void {
  fields(OPTIONS)(options, '');
}

/** For `csszyx.check` in a `package.json`, which also takes `ignore`. */
export function validateProjectOptions(options: unknown): void {
  fields({ ...OPTIONS, ignore: texts })(options, '');
}
