import { escapeCss, tidy } from './escape';
import { kebabCase } from './kebab-case';
import type { Rule } from './rule';
import { CSS_SPELLING } from './tables.generated';
import {
  COLOR,
  DECIMAL,
  FACTOR,
  HINT_IN_ROOT,
  KEYWORDS_ONLY,
  NAMED,
  NO_CLASS,
  NO_ROOT,
  PERCENT,
  PROPERTY,
  QUOTED,
  STOP,
  TIME,
  UNITLESS,
  WORDS,
} from './traits';

const NUMBER = /^-?\d+(\.\d+)?$/;
// `blue-500`, `-1/2`, `2xl`, `lg/7`, `black/[.5]`
const TOKEN = /^-?(\d+\/\d+|(?![\d.]+\/)[a-z\d][\w.-]*(\/[^ ]+)?)$/i;
// What looks like a token but is CSS: `16px`, `unset`, `-webkit-fill-available`
const CSS_WORD =
  /^(-?[\d.]+(p[xtc]|r?(em|lh|ch|ex)|([sld]?v|cq)([whib]|min|max)|[cm]m|in|fr|deg|g?rad|turn|m?s)(\/|$)|(unset|revert(-layer)?|currentColor|(min|max|fit)-content)$|-(webkit|moz)-)/i;
// `[10px]/6` and `-(--x)`, but not the grid lines `[a] 1fr [b]`
const TAILWIND_SYNTAX = /^(?!\[[^[\]]*\][^/])-?(\[.*\]|\(.*\))(\/[^ ]+)?$/;
// `--gap`, `--gap,1rem` and `--tint/50`, but not the function `--spacing(4)`
const VARIABLE = /^(--[^ (),/]+(?:,.*)?)(\/[^ ]+)?$/;

/** Whether a value stands for no class. Zero is a value. */
export function isAbsent(value: unknown): boolean {
  return !value && value !== 0;
}

/** Tailwind reads a value's type from its text, but cannot see into a variable or a bare word. */
function needsHint(css: string, hint: string): boolean {
  // A shadow that starts with its colour is taken for a colour.
  if (hint === 'shadow') return /^(?!var|calc)(#|[a-z-]+\().*[ _]/.test(css);
  return /^(var|env)\(|^[a-z-]+$/.test(css) || (hint === 'weight' && !NUMBER.test(css));
}

function isToken(text: string, isNumber: boolean, { traits, classes }: Rule): boolean {
  if (traits.includes(WORDS)) return !!classes?.has(text);
  if (NUMBER.test(text)) {
    const isFactor = traits.includes(DECIMAL) || (traits.includes(FACTOR) && !isNumber);
    return !traits.includes(UNITLESS) && !(isFactor && text.includes('.'));
  }
  if (/^\d+%$/.test(text)) return traits.includes(PERCENT);
  // Only a colour has a token `inherit`, and a colour is never two words joined by `_`.
  return (
    TOKEN.test(text) &&
    !CSS_WORD.test(text) &&
    (traits.includes(COLOR) || !/^inherit$|_/.test(text))
  );
}

/** `[property:value]`, for `css`, custom properties and values that no utility takes. */
export function declaration(property: string, css: string): string {
  return `[${property.startsWith('--') ? property : kebabCase(property)}:${escapeCss(css)}]`;
}

/** The class for a key's value, written as tidy text with no `!`. */
export function utility(rule: Rule, value: string, isNumber = false): string {
  const { name, traits, hint, property = name } = rule;
  let { root } = rule;
  let text = value.replace(CSS_SPELLING, '');
  if (traits.includes(NO_CLASS)) return '';
  const listed = rule.classes?.get(text);
  if (listed || !text) return listed ?? name;
  if (traits.includes(NAMED)) return `${root}/${value}`;

  if (NUMBER.test(text)) text += traits.includes(STOP) ? '%' : traits.includes(TIME) ? 'ms' : '';
  if (traits.includes(QUOTED)) text = text.replace(/^"([^"']*)"$/, "'$1'");

  const signed = (rest: string): string =>
    rest[0] === '-' ? `-${root}${rest}` : `${root}-${rest}`;
  if (isToken(text, isNumber, rule)) return traits.includes(NO_ROOT) ? text : signed(text);

  const [, variable, modifier = ''] = VARIABLE.exec(text) ?? [];
  if (traits.includes(PROPERTY)) return declaration(property, variable ? `var(${variable})` : text);
  // No utility has this root, so Tailwind refuses the class instead of setting another property.
  if (traits.includes(KEYWORDS_ONLY)) root = name;
  let type = hint ? `${hint}:` : '';
  if (traits.includes(HINT_IN_ROOT)) [root, type] = [`${root}-${hint}`, ''];

  if (TAILWIND_SYNTAX.test(text)) return signed(text.includes(' ') ? escapeCss(text) : text);
  if (variable) {
    const reference = escapeCss(`var(${variable}`).slice(4);
    return signed(`(${hint === 'shadow' ? '' : type}${reference})${modifier}`);
  }
  return signed(`[${hint && needsHint(text, hint) ? type : ''}${escapeCss(text)}]`);
}

/**
 * Lowers a string, a number or `true` through `lower`, and puts back its mark of importance.
 * `true` arrives as no text. An absent value gives the empty string.
 */
export function scalar(value: unknown, lower: (text: string, isNumber: boolean) => string): string {
  if (isAbsent(value)) return '';
  const isNumber = typeof value === 'number';
  if (value !== true && !isNumber && typeof value !== 'string') {
    throw new TypeError('An sz value must be a string, a number, a boolean or a plain object.');
  }
  const text = value === true ? '' : tidy(`${value}`);
  if (!text && value !== true) return '';
  const isImportant = text.endsWith('!');
  const className = lower(isImportant ? tidy(text.slice(0, -1)) : text, isNumber);
  return className && isImportant ? `${className}!` : className;
}

export function classOf(rule: Rule, value: unknown): string {
  return scalar(value, (text, isNumber) => utility(rule, text, isNumber));
}
