/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import type { Child, OnRender } from './types/nodes';

/**
 * `a`, `script`, `style` and `title` are both HTML and SVG, and a child is made before its parent.
 * So each is made as HTML, with a way to make it again if it lands in an SVG.
 */
export const svgTwins = new WeakMap<Node, () => Node>();

export function rendered(child: Child): Child {
  return (child as Partial<OnRender> | null)?.onRender
    ? rendered((child as OnRender).onRender())
    : child;
}

export function appendTo(parent: ParentNode, given: Child, isInSvg?: boolean): void {
  const child = rendered(given);
  if (child === null || child === undefined || typeof child === 'boolean') return;
  const { nodeType, childNodes } = child as Partial<Node>;
  // A form or a select is iterable too.
  const list = nodeType
    ? nodeType === 11 && childNodes
    : typeof child === 'object' && Symbol.iterator in child && child;
  // A copy, since a live list shrinks as its nodes move.
  if (list) for (const item of [...list]) appendTo(parent, item, isInSvg);
  else parent.append((isInSvg && svgTwins.get(child as Node)?.()) || (child as Node));
}

export function Fragment({ children }: { children?: Child }): DocumentFragment {
  const fragment = new DocumentFragment();
  appendTo(fragment, children);
  return fragment;
}
