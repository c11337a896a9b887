import type { Importer, Module, Node, Path } from '@csszyx/compiler/syntax';
import type { Helpers } from './helpers';
import type { Variable } from './reading';
import type { Notation } from './written-text';

/** The work on the JavaScript of one file. */
export interface Script {
  readonly module: Module;
  readonly importModule: Importer;
  readonly helpers: Helpers;
  /** Besides `class`, `className` and `classList`. */
  readonly attributes: readonly string[];
  /** The attribute that code stands in, where character references are decoded first. */
  readonly attributeAt: (offset: number) => Notation['attribute'];
  readonly hasMarkup: boolean;
  /** The calls that a list has taken in. */
  readonly readCalls: Set<Node>;
  /** How many more expressions the current list may follow. */
  steps: number;
}

/** An expression on its way into a list. */
export interface Flow {
  readonly script: Script;
  readonly path: Path;
  readonly conditions: readonly string[];
  readonly variable?: Variable | undefined;
  /** The declarations that it is being followed through, which finds cycles. */
  readonly trail: readonly Node[];
  /** What `+=` or `push` may add to it. */
  readonly additions?: readonly Flow[] | undefined;
}

export function flowOf(script: Script, path: Path): Flow {
  return { script, path, conditions: [], trail: [] };
}

/** A child of the expression, under further conditions. */
export function inner(flow: Flow, node: Node, ...conditions: string[]): Flow {
  return moved(flow, { node, parent: flow.path }, ...conditions);
}

export function moved(flow: Flow, path: Path, ...conditions: string[]): Flow {
  const { script, variable, trail } = flow;
  const all = conditions.length > 0 ? [...flow.conditions, ...conditions] : flow.conditions;
  return { script, path, conditions: all, variable, trail };
}

/** The conditions under which a test comes out as `holds`. Equal text is one condition. */
export function conditionsOf(test: Node, holds: boolean, { module }: Script): string[] {
  const conditions: string[] = [];
  const pending: [Node, boolean][] = [[test, holds]];
  for (const [node, outcome] of pending) {
    if (node.type === 'UnaryExpression' && node.operator === '!') {
      pending.push([node.argument, !outcome]);
    } else if (node.type === 'LogicalExpression' && node.operator === (outcome ? '&&' : '||')) {
      pending.push([node.left, outcome], [node.right, outcome]);
    } else if (node.type !== 'Literal' || node.value !== outcome) {
      conditions.push(`${outcome} ${module.file.source.slice(node.start, node.end)}`);
    }
  }
  return conditions;
}

/** A condition that tells nothing but that its value is the one written at `node`. */
export function onlyAt({ start, end }: Node): string {
  return `at ${start}-${end}`;
}
