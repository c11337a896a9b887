import { isDirective } from '../lit';
import { getState } from '../state';
import type { Css } from './text';

type Variables = Record<string, string>;

const STRING_OR_ESCAPE = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\\./g;

/** Whether a quote, a comment or a bracket is left open, to swallow the next declaration. */
function isUnclosed(css: string): boolean {
  const code = css.replace(STRING_OR_ESCAPE, '');
  let depth = 0;
  for (const char of code) depth += '(['.includes(char) ? 1 : depth && ')]'.includes(char) ? -1 : 0;
  return depth > 0 || /["'\\]|\/\*/.test(code);
}

/** Sets a variable, and tells whether the class that reads it applies. */
export function __szVar(variables: Variables, name: string, css: Css): boolean {
  if (!css) return false;
  if (isUnclosed(css)) {
    getState().refuse?.(css);
    return false;
  }
  // Such a keyword would apply to the variable itself. `initial` empties it, which unsets the property.
  variables[name] = /^(inherit|unset|revert(-layer)?)$/.test(css)
    ? 'initial'
    : // A server writes the value into the attribute as it is. Escaped, these still work in a URL.
      css.replace(/[;{}]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `);
  return true;
}

function declarationsOf(variables: Variables): string {
  return Object.entries(variables)
    .map(([name, css]) => `${name}:${css};`)
    .join('');
}

function joinStyle(variables: Variables, style: unknown): unknown {
  if (typeof style === 'function') {
    return (...args: unknown[]) =>
      joinStyle(variables, (style as (...args: unknown[]) => unknown)(...args));
  }
  if (style && typeof style === 'string') return declarationsOf(variables) + style;
  return Array.isArray(style)
    ? [variables, ...(style as unknown[])]
    : { ...variables, ...(style as object | undefined) };
}

/** The props, with the variables joined to their `style`, which wins. */
export function __szStyle<Props extends object>(
  props: Props,
  variables: Variables,
): Props & { style?: unknown } {
  if (Object.keys(variables).length === 0) return props;
  return { ...props, style: joinStyle(variables, (props as { style?: unknown }).style) };
}

/** Such a host may still take `{ fontSize: '1rem' }` or a list, and print that as text. */
function styleText(style: unknown): string {
  if (!style || typeof style !== 'object') return typeof style === 'string' ? style : '';
  if (Array.isArray(style)) return style.map(styleText).join(';');
  if (isDirective(style)) return styleText(style.values[0]);
  const dashed = (name: string): string =>
    name.startsWith('--')
      ? name
      : name.replace(/[A-Z]|^(?=(webkit|moz|ms)[A-Z])/g, '-$&').toLowerCase();
  return Object.entries(style)
    .map(([name, css]) => (css || css === 0 ? `${dashed(name)}:${css};` : ''))
    .join('');
}

/** `__szStyle`, for a host whose `style` is always text. */
export function __szStyleText<Props extends object>(
  props: Props,
  variables: Variables,
): Props & { style?: string | null } {
  const text = declarationsOf(variables);
  return text ? { ...props, style: text + styleText((props as { style?: unknown }).style) } : props;
}
