import { MAX_ATTRIBUTE_BYTES, type Span } from '@csszyx/core';
import { classExpression, fixedClassString } from '../emit/class-expression';
import { call, joinCode } from '../emit/code';
import { bindSelectors } from '../emit/selectors';
import type { Context } from '../evaluate/context';
import { evaluate } from '../evaluate/evaluate';
import type { Code, Selector } from '../evaluate/test';
import { literal, type Value } from '../evaluate/value';
import { resolveConflicts } from '../lower/conflicts';
import { distribute } from '../lower/distribute';
import { ATTRIBUTE_TOO_LARGE, invalidValue, LimitExceeded } from '../lower/findings';
import { classPieces, lowerLayers } from '../lower/layers';
import { eachLeaf, TOP, type Lowering } from '../lower/lowering';
import { append, type Piece } from '../lower/piece';
import { VARIABLES } from '../lower/runtime-value';
import type { Node } from '../parse/ast';
import { exceedsBytes } from '../parse/limits';
import { placeOf, textOf } from '../source/module';
import type { Path } from '../source/path';
import { collect, inPlace, startLowering, type Compilation } from './compilation';

/** An attribute's value: text, an expression, or neither. */
export interface AttributeValue {
  readonly span: Span;
  readonly text?: string | undefined;
  readonly expression?: Node | undefined;
}

/** An `sz` or a class attribute, in JSX or in any template language. */
export type ClassSource =
  | (AttributeValue & { readonly kind: 'sz'; readonly code: Code })
  | {
      readonly kind: 'class';
      /** Gives the classes at run time, as a string. */
      readonly code: Code;
      readonly lower: (lowering: Lowering, context: Context) => readonly Piece[];
    };

export type ElementClasses = { readonly kind: 'fixed'; readonly text: string } | ChangingClasses;

export interface ChangingClasses {
  readonly kind: 'changing';
  /** The expression, with its selectors not yet bound. */
  readonly code: Code;
  readonly selectors: readonly Selector[];
  /** If so, `code` runs only inside `styledProps`. */
  readonly usesVariables: boolean;
}

/** The one class value that an element's `sz` and class attributes come to. The later one wins. */
export function lowerElement(
  compilation: Compilation,
  sources: readonly ClassSource[],
  scope: Path,
): ElementClasses {
  const { report } = compilation;
  const context = inPlace(compilation, scope);
  const lowering = startLowering(compilation, 'element');
  const findings = report.findings.length;

  const values: Value[] = [];
  const lowered: Piece[] = [];
  for (const source of sources) {
    if (source.kind === 'sz') {
      const value = evaluateAttribute(lowering, source, context);
      values.push(value);
      append(lowered, lowerLayers(lowering, value));
    } else append(lowered, source.lower(lowering, context));
  }
  const resolved = resolveConflicts(distribute(lowered), compilation.theme);

  if (!resolved || lowering.isIncomplete) {
    // One cause is enough to name. The runtime values that it drags along are not at fault.
    const quietly = report.findings
      .slice(findings)
      .some(({ finding }) => finding.code !== 'uncertain-value');
    for (const value of values) collect(compilation, value, { quietly });
    const layers = sources.map(({ kind, code }) =>
      kind === 'sz' ? call('__szLower', [code]) : code,
    );
    return {
      kind: 'changing',
      code: call('__szLayers', layers),
      selectors: [],
      usesVariables: false,
    };
  }
  const pieces = compilation.mangling?.pieces(resolved, compilation.rawClassNames) ?? resolved;
  const { selectors } = context;
  const text = selectors.length === 0 ? fixedClassString(pieces) : undefined;
  if (text !== undefined) return { kind: 'fixed', text };
  const { usesVariables } = lowering;
  return { kind: 'changing', code: classExpression(pieces), selectors, usesVariables };
}

/** An object of `props`, one of which holds the classes, with their variables joined to `style`. */
export function styledProps(
  { selectors }: ChangingClasses,
  props: readonly Code[],
  helper = '__szStyle',
): Code {
  const styled = call(helper, [['{ ', ...joinCode(props, ', '), ' }'], [VARIABLES]]);
  return bindSelectors(styled, selectors, [[`${VARIABLES} = {}`]]);
}

export function evaluateAttribute(
  { report }: Lowering,
  { span, text, expression }: AttributeValue,
  context: Context,
): Value {
  const place = placeOf(context.module, span);
  if (exceedsBytes(textOf(place), MAX_ATTRIBUTE_BYTES))
    throw new LimitExceeded(ATTRIBUTE_TOO_LARGE);
  if (text !== undefined) return literal(text, place);
  if (expression) return evaluate(expression, context);
  report.findings.push(invalidValue(place, 'Give it a value, such as `sz={{ p: 4 }}`.'));
  return literal(undefined, place);
}

/** A class attribute is the user's own business: its classes are merged, but not checked. */
export function handWrittenPieces(
  { rawClassNames }: Compilation,
  lowering: Lowering,
  value: Value,
): readonly Piece[] {
  return eachLeaf(lowering, { value, at: TOP }, (leaf) => {
    if (leaf.kind !== 'literal' || typeof leaf.value !== 'string') return [];
    const pieces = classPieces(lowering, leaf.value);
    for (const { name } of pieces) rawClassNames.add(name);
    return pieces;
  });
}
