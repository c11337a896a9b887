/// <reference lib="dom" />
import type { SzValue } from '@csszyx/core';
import { hooks } from './hooks';
import type { Elements } from './types/elements';
import type { Binding, Component, OnAttribute, OnRender } from './types/nodes';

export const JSX = {
  /** Hands each attribute of this name, in any case, to `binding`, and does not render it. */
  onAttributeName<Value>(name: string, binding: Binding<Value>): void {
    hooks.bindings.set(name.toLowerCase(), binding as Binding);
  },

  /** Hands each attribute whose value is of this class to `binding`, and does not render it. */
  onAttributeValueType<Value>(type: { prototype: Value }, binding: Binding<Value>): void {
    hooks.bindings.set(type.prototype, binding as Binding);
  },
};

// Inside the namespace, the names of these two are its own.
type Renders = OnRender;
type Modifies = OnAttribute;

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- TypeScript looks these up by name */
export declare namespace JSX {
  type Element = Node;
  type ElementType = keyof IntrinsicElements | Component;
  type OnRender = Renders;
  type OnAttribute = Modifies;
  interface IntrinsicElements extends Elements {}
  interface IntrinsicAttributes {
    /** Tailwind CSS as an object: `{ p: 4, hover: { bg: 'blue-500' } }`. Compiled to `class`. */
    sz?: SzValue;
  }
  interface ElementChildrenAttribute {
    children: unknown;
  }
}
