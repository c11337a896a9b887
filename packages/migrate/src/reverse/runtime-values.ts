import {
  alternativesOf,
  evaluate,
  memberType,
  reading,
  type ChoicePiece,
  type ClassUse,
  type Node,
  type Piece,
  somePiece,
} from '@csszyx/compiler/syntax';
import { runtimeValueOf } from '@csszyx/core';
import type { Place } from './meaning';

/** A CSS variable for `style`. */
export interface Variable {
  readonly name: string;
  /** The user's expression. */
  readonly node: Node;
  /** The expression that gives its CSS. */
  readonly code: string;
}

const UNIT = /^(%|px|r?em|ch|[dsl]?v[wh]|vmin|vmax|fr|deg|turn|m?s)$/;

function setsVariable(piece: Piece): piece is ChoicePiece {
  const first = piece.kind === 'choice' ? piece.test.code[0] : undefined;
  return typeof first === 'object' && first.kind === 'helper';
}

/**
 * The compiler asks at run time whether each value is there, and what kind it is. This answers
 * ahead of time, and gives nothing if the source does not say.
 */
export function settleVariables(
  lowered: readonly Piece[],
  uses: readonly ClassUse[],
  place: Place,
): { pieces: Piece[]; variables: Variable[] } | undefined {
  const variables = lowered.filter(setsVariable).map((piece) => variableOf(piece, uses, place));
  const pieces = lowered.flatMap((piece) => (setsVariable(piece) ? piece.ifTrue : piece));
  // Under a condition, a value must not be computed when the condition fails.
  if (somePiece(pieces, setsVariable) || !variables.every((each) => each !== undefined)) {
    return undefined;
  }
  const isOnce = new Set(variables.map(({ name }) => name)).size === variables.length;
  return isOnce ? { pieces, variables } : undefined;
}

function variableOf(
  { test }: ChoicePiece,
  uses: readonly ClassUse[],
  place: Place,
): Variable | undefined {
  // __szVar(__szVars, "--sz-w", __szWidth(value))
  const [converter, , value, ...rest] = test.code.slice(2);
  if (typeof value !== 'object' || value.kind !== 'selector' || rest.length > 1) return undefined;
  const { node } = value;
  const [name = ''] = test.id.split('=');
  const { draft, theme } = place.file;
  const text = draft.textOf(node);

  if (node.type === 'TemplateLiteral') {
    const [before, unit, other] = node.quasis.map((quasi) => quasi.value.raw);
    return before === '' && UNIT.test(unit ?? '') && !other
      ? { name, node, code: text }
      : undefined;
  }
  if (!isNumber(node, place)) return undefined;
  if (typeof converter === 'object' && 'name' in converter && converter.name === '__szRaw') {
    return { name, node, code: text };
  }
  const key = uses.find((use) => use.value === name)?.keys.at(-1) ?? '';
  const read = runtimeValueOf(key)?.themeVariables ?? [];
  // `--spacing-13` would win over thirteen steps.
  const hasNumberedToken = Object.entries(theme.tokens ?? {}).some(
    ([namespace, names]) =>
      read.includes(`--${namespace}-*`) && names.some((each) => /^[\d._]+$/.test(each)),
  );
  if (!read.includes('--spacing') || hasNumberedToken) return undefined;
  const spacing = theme.prefix ? `--${theme.prefix}-spacing` : '--spacing';
  return { name, node, code: `\`calc(\${${text}} * var(${spacing}))\`` };
}

/** Whether the source declares it a `number` that is always there. */
function isNumber(node: Node, { file, scope }: Place): boolean {
  const value = evaluate(node, reading(file.evaluation, file.module, scope));
  if (value.kind !== 'runtime' || !value.type) return false;
  const { module, annotation, steps } = value.type;
  const only = (type: Node | undefined): Node | undefined => {
    const isOptional =
      type && /\?\s*:\s*$/.test(module.file.source.slice(type.start - 9, type.start));
    const [first, other] = type && !isOptional ? alternativesOf(module, type) : [];
    return other ? undefined : first;
  };
  const type = steps.reduce(
    (owner, key) => owner && only(memberType(module, owner, key)),
    only(annotation),
  );
  return type?.type === 'TSNumberKeyword';
}
