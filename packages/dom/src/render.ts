/// <reference lib="dom" />
import { Fragment, rendered } from './children';
import { buildElement } from './element';
import { hooks } from './hooks';
import type { Child, Component, OnRender, Props } from './types/nodes';

type Tag = string | Component | OnRender;

function resultOf(component: Component | OnRender, props: Props): Child {
  if (typeof component !== 'function') return component;
  // Its prototype would not tell, since `onRender` may be a field.
  return /^class\b/.test(component as never)
    ? new (component as new (props: Props) => OnRender)(props)
    : (component as (props: Props) => Child)(props);
}

export function jsx(tag: Tag, given: Props): Node {
  const props = hooks.resolveSz?.(given) ?? given;
  if (typeof tag === 'string') return buildElement(tag, props);
  const children = rendered(resultOf(tag, props));
  return (children as Partial<Node> | null)?.nodeType ? (children as Node) : Fragment({ children });
}

/** For classic JSX, and for what compilers emit where a `key` follows a spread. */
export function createElement(tag: Tag, props?: Props | null, ...list: Child[]): Node {
  return jsx(tag, { ...props, children: 1 in list ? list : (list[0] ?? props?.children) });
}
