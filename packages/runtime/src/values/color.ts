import { convert, type Recipe } from './convert';
import { themeVariable, type Css } from './text';

// `blue-500/20`, `black/[.5]` and `--tint/(--alpha)`, but not `rgb(0 0 0/50%)`
const WITH_OPACITY = /^([^/]+|\[.*\])\/([\w.%-]+|\[.*\]|\(.*\))!?$/;

/** The opacity of a colour, as a percentage. An absent one leaves the colour as it is. */
export function __szOpacity(value: unknown): string {
  const css = convert(value, {
    namespaces: ['opacity'],
    // As in a literal: 50 and 0.5 are percentages, but 0.05 and '0.5' are factors.
    scale: (text, isNumber) => (+text >= 1 || (isNumber && +text % 0.5 === 0) ? `${text}%` : text),
  });
  return !css ? '100%' : Number.isNaN(+css) ? css : `${+css * 100}%`;
}

/** `convert`, for a colour that may have an opacity. */
export function convertColor(value: unknown, recipe: Recipe): Css {
  let color = value;
  let op: unknown;
  if (typeof value === 'string') {
    const [, name = value, modifier] = WITH_OPACITY.exec(value.trim()) ?? [];
    color = name;
    // After a slash, every number is a percentage.
    op = modifier?.replace(/^[\d.]+$/, '$&%');
  } else if (value && typeof value === 'object' && 'color' in value) {
    ({ color, op } = value as { color: unknown; op?: unknown });
  }
  const css = convert(color, recipe);
  return css && (op || op === 0)
    ? `color-mix(in oklab, ${css} ${__szOpacity(op)}, transparent)`
    : css;
}

/**
 * A colour for a `style` entry: `'blue-500'` gives `var(--color-blue-500)` and `'--tint'` gives
 * `var(--tint)`. Plain CSS stays as it is.
 */
export function __szColorVar(value: string): string {
  if (value.startsWith('--')) return `var(${value})`;
  const isToken = /^(?!(transparent|currentcolor|inherit)$)[a-z][\w-]*$/i.test(value);
  return isToken ? themeVariable(`color-${value}`) : value;
}
