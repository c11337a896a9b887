import { getState } from '../state';
import type { Scale } from './scales';
import { plainCss, textOf, themeVariable, type Css } from './text';

export interface Recipe {
  readonly scale?: Scale;
  /** Where the project's tokens are looked up, in order. */
  readonly namespaces?: readonly string[];
  /** Where any other word is taken to be. Without it, a word is plain CSS. */
  readonly stockNamespace?: string;
  /** CSS that starts with `--` is a theme variable, and none means that no variable will do. */
  readonly keywords?: Readonly<Record<string, string>>;
}

const NUMERIC = /^-?\d+([./]\d+)?$/;
// `blue-500` and `2xl`, but not the words that are CSS under every key.
const TOKEN =
  /^(?!(inherit|initial|unset|revert(-layer)?|currentcolor|(min|max|fit)-content)$)(\d+x[sl]|[a-z][a-z\d-]*)$/i;
// `-full`, `-(--x)` and `-[1px]`, but not `-1px` or `-webkit-fill-available`
const NEGATED = /^-(?!webkit-|moz-)[a-z[(]/;
// `--x`, `--x,1rem`, `(--x)` and `(length:--x)`
const VARIABLE = /^\((?:[a-z-]+:)?(--.*)\)$|^(--[^ (),]+(?:,.*)?)$/;
// `[1px]` and `[length:1px]`, but not the grid lines `[a] 1fr [b]`
const BRACKETS = /^(?!\[[^[\]]*\].)\[(?:[a-z-]+:)?(.*)\]$/;

/** The CSS that the literal's class would set. */
export function convert(value: unknown, recipe: Recipe): Css {
  const text = textOf(value);
  if (text === undefined) return undefined;
  const { scale, namespaces, stockNamespace, keywords = {} } = recipe;
  const { theme, refuse } = getState();

  const declaredIn = namespaces?.find((namespace) => theme?.tokens?.[namespace]?.includes(text));
  if (declaredIn) return themeVariable(`${declaredIn}-${text.replace('.', '_')}`);
  if (Object.hasOwn(keywords, text)) {
    const css = keywords[text];
    if (!css) refuse?.(value);
    return css?.startsWith('--') ? themeVariable(css.slice(2)) : css || undefined;
  }

  const isNumber = typeof value === 'number';
  if (isNumber || NUMERIC.test(text)) return scale ? scale(text, isNumber) : text;
  if (stockNamespace && TOKEN.test(text)) return themeVariable(`${stockNamespace}-${text}`);
  if (namespaces && NEGATED.test(text)) return `calc(${convert(text.slice(1), recipe)} * -1)`;
  const variable = VARIABLE.exec(text);
  return (
    plainCss(variable ? `var(${variable[1] ?? variable[2]})` : text.replace(BRACKETS, '$1')) ||
    undefined
  );
}
