import type { Binding, Props } from './types/nodes';

interface Hooks {
  /** By attribute name, in lower case, or by the prototype of a value. */
  readonly bindings: Map<unknown, Binding>;
  resolveSz?: (props: Props) => Props;
}

/** On `globalThis`, so that `csszyx/dom` and `@csszyx/dom`, in either format, share them. */
export const hooks: Hooks = ((globalThis as Record<symbol, Hooks | undefined>)[
  Symbol.for('csszyx.dom')
] ??= { bindings: new Map() });
