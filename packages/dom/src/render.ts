/// <reference lib="dom" />
import { Fragment, rendered } from './children';
import { buildElement } from './element';
import { hooks } from './hooks';
import type { Child, Component, OnRender, Props } from './types/nodes';

type Tag = string | Component | OnRender;

export function jsx(tag: Tag, given: Props): Node {
  const props = hooks.resolveSz?.(given) ?? given;
  if (typeof tag === 'string') return buildElement(tag, props);
  // A class is told by its text, since `onRender` may be a field and not on the prototype.
  const children = rendered(
    typeof tag !== 'function'
      ? tag
      : /^class\b/.test(tag as never)
        ? new (tag as new (props: Props) => OnRender)(props)
        : (tag as (props: Props) => Child)(props),
  );
  return (children as Partial<Node> | null)?.nodeType ? (children as Node) : Fragment({ children });
}

/** For classic JSX, and for what compilers emit where a `key` follows a spread. */
export function createElement(tag: Tag, props?: Props | null, ...list: Child[]): Node {
  return jsx(tag, { ...props, children: 1 in list ? list : (list[0] ?? props?.children) });
}
