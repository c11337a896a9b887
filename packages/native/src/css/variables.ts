import valueParser from 'postcss-value-parser';
import { replaceNodes } from './values';

export function isVariable(property: string): boolean {
  return property.startsWith('--');
}

/** Those through which Tailwind's classes compose. Nothing outside the element sets or reads them. */
export function isInternal(variable: string): boolean {
  return variable.startsWith('--tw-');
}

export function variablesIn(value: string): string[] {
  return Array.from(value.matchAll(/\bvar\(\s*(--[^\s,)]+)/g), ([, name = '']) => name);
}

export interface Variables {
  valueOf(name: string): string | undefined;
  /** Whether one that has no value here may get one on the page, and so must stay a `var()`. */
  staysOpen(name: string): boolean;
}

/** Puts each variable's value in its place. Gives nothing if one has neither value nor fallback. */
export function substitute(
  value: string,
  variables: Variables,
  within: readonly string[] = [],
): string | undefined {
  if (!value.includes('var(')) return value;
  const missing: string[] = [];
  const result = replaceNodes(value, (node) => {
    if (node.type !== 'function' || node.value !== 'var') return undefined;
    const [first, comma, ...rest] = node.nodes;
    const name = first?.value ?? '';
    const own = within.includes(name) ? 'initial' : variables.valueOf(name);
    const fallback = (): string | undefined =>
      comma && substitute(valueParser.stringify(rest), variables, within);
    if (own === undefined && variables.staysOpen(name)) {
      const text = fallback();
      return text === undefined ? `var(${name})` : `var(${name}, ${text})`;
    }
    const isSet = own !== undefined && own !== 'initial';
    const text = (isSet ? substitute(own, variables, [...within, name]) : undefined) ?? fallback();
    if (text === undefined) missing.push(name);
    return text ?? '';
  });
  return missing.length > 0 ? undefined : result.trim();
}
