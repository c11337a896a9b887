import {
  append,
  evaluate,
  inPlace,
  leavesOf,
  lowerLayers,
  startLowering,
  type ClassUse,
  type Code,
  type Compilation,
  type Node,
  type Path,
  type Piece,
  type Selector,
  type Value,
} from '@csszyx/compiler/syntax';
import type { ReverseFile } from './reverse-file';
import { settleVariables, type Variable } from './runtime-values';

/** What the compiler makes of some expressions, before it settles their conflicts. */
export interface Meaning {
  readonly pieces: readonly Piece[];
  readonly values: readonly Value[];
  /** The user's expressions that the pieces ask. */
  readonly selectors: readonly Selector[];
  readonly variables: readonly Variable[];
  readonly uses: readonly ClassUse[];
}

export interface Place {
  readonly file: ReverseFile;
  readonly scope: Path;
  /** Only an element can carry CSS variables. */
  readonly mode: 'element' | 'argument';
}

export type Unreadable = 'needs-runtime' | 'runtime-value';

/** Evaluates and lowers as the compiler does. A value stands for the text of a plain attribute. */
export function meaningOf(items: readonly (Node | Value)[], place: Place): Meaning | Unreadable {
  const { module, evaluation, theme } = place.file;
  const compilation: Compilation = {
    module,
    evaluation,
    theme,
    report: { uses: [], findings: [], themeVariables: [] },
    collected: new Set(),
    rawClassNames: new Set(),
    edits: [],
    mangling: undefined,
  };
  const context = inPlace(compilation, place.scope);
  const lowering = startLowering(compilation, place.mode);
  const values = items.map((item) =>
    'start' in item
      ? evaluate(item.type === 'SpreadElement' ? item.argument : item, context)
      : item,
  );
  const lowered: Piece[] = [];
  for (const value of values) append(lowered, lowerLayers(lowering, value, { depth: 1 }));

  const { findings, uses } = compilation.report;
  const codes = findings.map(({ finding }) => finding.code);
  if (codes.includes('unsupported-runtime-value')) return 'runtime-value';
  if (lowering.isIncomplete || codes.includes('invalid-value')) return 'needs-runtime';
  const settled = settleVariables(lowered, uses, place);
  if (!settled) return 'runtime-value';
  const selectors = context.selectors.filter(({ node }) =>
    settled.variables.every((variable) => variable.node !== node),
  );
  return { ...settled, values, selectors, uses };
}

export function holdsStyles(value: Value): boolean {
  return leavesOf(value).some(({ kind }) => kind === 'object' || kind === 'array');
}

/** The compiler's code as text, with `textOf` for each of the user's expressions. */
export function textOfCode(code: Code, textOf: (node: Node) => string): string {
  const parts = code.map((part) => {
    if (typeof part === 'string') return part;
    return part.kind === 'helper' ? part.name : textOf(part.node);
  });
  return parts.join('');
}
