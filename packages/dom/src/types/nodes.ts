/// <reference lib="dom" />

export type Props = Record<string, unknown>;

/** An object that stands for a node, as a child, a tag or the result of a component. */
export interface OnRender {
  onRender(): Child;
}

/** An attribute value that acts on its element, and is not rendered. */
export interface OnAttribute {
  onAttribute(element: HTMLElement | SVGElement, name: string): void;
}

/** A string or a number is text. Booleans, `null` and `undefined` are nothing. */
export type Child =
  Node | OnRender | string | number | bigint | boolean | null | undefined | Iterable<Child>;

export type Component = ((props: never) => Child) | (new (props: never) => OnRender);

/** What an attribute does in place of being rendered. */
export type Binding<Value = unknown> = (
  element: HTMLElement | SVGElement,
  value: Value,
  name: string,
) => void;
