/// <reference lib="dom" />
import { hooks } from './hooks';
import type { Binding, OnAttribute } from './types/nodes';

/** These take the words `true` and `false`. For any other, being there is what counts. */
const SPELLS_BOOLEANS = /^(aria-|data-|draggable|spellcheck|contenteditable)/;

/** The value's own modifier, else the binding of the name, else that of its nearest class. */
export function bindingOf(name: string, value: unknown): Binding | undefined {
  if ((value as Partial<OnAttribute>).onAttribute) {
    return (element) => (value as OnAttribute).onAttribute(element, name);
  }
  let binding = hooks.bindings.get(name.toLowerCase());
  while (!binding && (value = Object.getPrototypeOf(value))) binding = hooks.bindings.get(value);
  return binding;
}

export function setAttribute(element: HTMLElement, name: string, value: unknown): void {
  if (name === 'style') setStyle(element.style, value as string);
  else if (name === 'sz' || typeof value === 'function') {
    const remedy = name === 'sz' ? 'the plugin or dom/sz' : 'JSX.onAttributeName';
    console.error(`csszyx: ${name} needs ${remedy}`, element);
  } else if (typeof value === 'boolean' && !SPELLS_BOOLEANS.test(name)) {
    element.toggleAttribute(name, value);
  } else element.setAttribute(name, value as string);
}

/** Through the CSSOM, which a content security policy allows, and where a value ends no rule. */
function setStyle(style: CSSStyleDeclaration, value: string | Record<string, string>): void {
  if (typeof value === 'string') style.cssText = value;
  else {
    for (const name in value) {
      style.setProperty(name[1] === '-' ? name : name.replace(/[A-Z]/g, '-$&'), value[name] ?? '');
    }
  }
}
