import type { SourceFile } from '@csszyx/core';
import type { Node } from '../parse/ast';
import type { Module } from '../source/module';
import type { Path } from '../source/path';
import type { Binding } from '../source/scope';
import { refTo, type Guard, type Ref, type Selector } from './test';
import type { Value } from './value';

/** What the evaluations of one file share. */
export interface Evaluation {
  readonly importModule: (specifier: string, importer: SourceFile) => Module | undefined;
  /** Bindings and function results. `null` while one is being worked out, which finds cycles. */
  readonly known: Map<Binding | Node, Value | null>;
  /** Inside a call that is followed with its arguments: the value of each parameter. */
  readonly call?: { readonly parameters: ReadonlyMap<Node, Value>; readonly depth: number };
}

export interface Context {
  readonly evaluation: Evaluation;
  readonly module: Module;
  /** Where names are looked up from. */
  readonly scope: Path;
  /**
   * Set where the expression is being compiled in place, and so its parts can be emitted. Code that
   * is only read (a constant's initializer, a function's body) has none.
   */
  readonly selectors?: Selector[];
  readonly guard: Guard;
}

export function reading(evaluation: Evaluation, module: Module, scope: Path): Context {
  return { evaluation, module, scope, guard: [] };
}

export function detach({ evaluation, module, scope }: Context): Context {
  return reading(evaluation, module, scope);
}

/** Leaves `node` to run time as a whole, in place of any of its parts. */
export function select(node: Node, { selectors, guard }: Context): Ref | undefined {
  if (!selectors) return undefined;
  for (let last = selectors.at(-1); last && isInside(last.node, node); last = selectors.at(-1)) {
    selectors.pop();
  }
  const selector: Selector = { kind: 'selector', node, guard };
  selectors.push(selector);
  return refTo(selector);
}

function isInside(inner: Node, outer: Node): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

/** Works a value out once. `onCycle` answers whoever asks for it meanwhile. */
export function once(
  { known }: Evaluation,
  key: Binding | Node,
  { compute, onCycle }: { compute: () => Value; onCycle: () => Value },
): Value {
  const found = known.get(key);
  if (found !== undefined) return found ?? onCycle();
  known.set(key, null);
  const value = compute();
  known.set(key, value);
  return value;
}
