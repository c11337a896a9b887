import { MAX_ATTRIBUTE_BYTES } from '@csszyx/core';
import {
  attributeCode,
  attributeExpression,
  attributeName,
  attributeText,
  stringValue,
} from '../emit/attribute';
import { classExpression, fixedClassString } from '../emit/class-expression';
import { call, joinCode, replace, source, type Edit } from '../emit/code';
import { bindSelectors } from '../emit/selectors';
import { select, type Context } from '../evaluate/context';
import { evaluate } from '../evaluate/evaluate';
import { quote, type Code, type Selector } from '../evaluate/test';
import { isNothing, leavesOf, literal, type Value } from '../evaluate/value';
import { resolveConflicts } from '../lower/conflicts';
import { distribute } from '../lower/distribute';
import { ATTRIBUTE_TOO_LARGE, invalidValue, LimitExceeded } from '../lower/findings';
import { classPieces, lowerLayers } from '../lower/layers';
import { eachLeaf, TOP, type Lowering } from '../lower/lowering';
import { append, type Piece } from '../lower/piece';
import { VARIABLES } from '../lower/runtime-value';
import { unwrap, type Ast } from '../parse/ast';
import { exceedsBytes } from '../parse/limits';
import { placeOf, textOf, type Module } from '../source/module';
import type { Path } from '../source/path';
import { collect, inPlace, startLowering, type Compilation } from './compilation';
import { reactiveEdits } from './reactive-element';

type Attribute = Ast.JSXAttribute;

/** An element's `sz` and class attributes. They become one, where the last of them stands. */
interface Styled {
  readonly element: Ast.JSXOpeningElement;
  readonly attributes: readonly Attribute[];
  readonly last: Attribute;
  /** `class` if the element has one, else the name that the JSX's flavor has for it. */
  readonly name: string;
}

export function compileElement(compilation: Compilation, path: Path<Ast.JSXOpeningElement>): void {
  const { module, report, edits, jsx } = compilation;
  const styled = styledAttributes(path.node, jsx?.classAttribute);
  if (!styled) return;
  const context = inPlace(compilation, path);
  const lowering = startLowering(compilation, 'element');
  const findings = report.findings.length;

  const values: Value[] = [];
  const lowered: Piece[] = [];
  for (const attribute of styled.attributes) {
    const value = evaluateAttribute(lowering, attribute, context);
    if (isSz(attribute)) {
      values.push(value);
      append(lowered, lowerLayers(lowering, value));
    } else append(lowered, lowerClassName(compilation, lowering, { attribute, value, context }));
  }
  const resolved = resolveConflicts(distribute(lowered), compilation.theme);

  if (!resolved || lowering.isIncomplete) {
    // One cause is enough to name. The runtime values that it drags along are not at fault.
    const quietly = report.findings
      .slice(findings)
      .some(({ finding }) => finding.code !== 'uncertain-value');
    for (const value of values) collect(compilation, value, { quietly });
    const code = loweredAtRunTime(styled, module);
    if (jsx?.isReactive) edits.push(...reactiveEdits(styled, module, { code }));
    else edits.push(...classEdits(styled, ['={', ...code, '}']));
    return;
  }
  const pieces = compilation.mangling?.pieces(resolved, compilation.rawClassNames) ?? resolved;
  const { selectors } = context;
  const fixed = selectors.length === 0 ? fixedClassString(pieces) : undefined;
  if (fixed !== undefined) edits.push(...classEdits(styled, [stringValue(fixed)]));
  else if (jsx?.isReactive) {
    const { usesVariables } = lowering;
    edits.push(
      ...reactiveEdits(styled, module, { code: classExpression(pieces), selectors, usesVariables }),
    );
  } else if (lowering.usesVariables) edits.push(propsEdit(styled, module, { pieces, selectors }));
  else {
    const expression = bindSelectors(classExpression(pieces), selectors);
    edits.push(...classEdits(styled, ['={', ...expression, '}']));
  }
}

function styledAttributes(element: Ast.JSXOpeningElement, usual = 'className'): Styled | undefined {
  const attributes = element.attributes.filter(
    (each): each is Attribute =>
      each.type === 'JSXAttribute' && /^(sz|class|className)$/.test(attributeName(each)),
  );
  const last = attributes.at(-1);
  const name = attributes.map(attributeName).findLast((each) => each !== 'sz') ?? usual;
  return last && { element, attributes, last, name };
}

function isSz(attribute: Attribute): boolean {
  return attributeName(attribute) === 'sz';
}

function evaluateAttribute({ report }: Lowering, attribute: Attribute, context: Context): Value {
  const place = placeOf(context.module, attribute.value ?? attribute);
  if (exceedsBytes(textOf(place), MAX_ATTRIBUTE_BYTES))
    throw new LimitExceeded(ATTRIBUTE_TOO_LARGE);
  const text = attributeText(attribute, context.module);
  if (text !== undefined) return literal(text, place);
  const expression = attributeExpression(attribute);
  if (expression) return evaluate(expression, context);
  report.findings.push(invalidValue(place, 'Give it a value, such as `sz={{ p: 4 }}`.'));
  return literal(undefined, place);
}

/** A `className` is the user's own business: its classes are merged, but not checked. */
function lowerClassName(
  { rawClassNames }: Compilation,
  lowering: Lowering,
  { attribute, value, context }: { attribute: Attribute; value: Value; context: Context },
): readonly Piece[] {
  const expression = attributeExpression(attribute);
  if (expression && leavesOf(value).some((leaf) => leaf.kind !== 'literal' && !isNothing(leaf))) {
    const node = unwrap(expression);
    if (leavesOf(value).some((leaf) => leaf.kind === 'function')) {
      const help = 'A function cannot merge with `sz`. Move the styles into it, with `_sz({ … })`.';
      lowering.report.findings.push(invalidValue(placeOf(context.module, node), help));
    }
    const ref = select(node, context);
    return ref ? [{ kind: 'dynamic', ref, isLowered: true }] : [];
  }
  return eachLeaf(lowering, { value, at: TOP }, (leaf) => {
    if (leaf.kind !== 'literal' || typeof leaf.value !== 'string') return [];
    const pieces = classPieces(lowering, leaf.value);
    for (const { name } of pieces) rawClassNames.add(name);
    return pieces;
  });
}

function classEdits({ attributes, last, name }: Styled, value: Code): Edit[] {
  return attributes.map((each) => replace(each, each === last ? [name, ...value] : []));
}

function loweredAtRunTime({ attributes }: Styled, module: Module): Code {
  const layers = attributes.map((attribute) => {
    const code = attributeCode(attribute, module);
    return isSz(attribute) ? call('__szLower', [code]) : code;
  });
  return call('__szLayers', layers);
}

/**
 * CSS variables have to join whichever `style` wins, and a spread may bring one. So the attributes
 * that have a say become one object, in their order, and the variables are added to that.
 */
function propsEdit(
  { element, attributes, last, name }: Styled,
  module: Module,
  { pieces, selectors }: { pieces: readonly Piece[]; selectors: readonly Selector[] },
): Edit {
  const hasSay = (each: Ast.JSXAttributeItem): boolean =>
    each.type !== 'JSXAttribute' || attributes.includes(each) || attributeName(each) === 'style';
  const all = element.attributes;
  const run = all.slice(all.findIndex(hasSay), all.findLastIndex(hasSay) + 1);
  const before: Code[] = [];
  const after: Code[] = [];
  const props = run.flatMap((each, index): Code[] => {
    if (each.type !== 'JSXAttribute') return [['...', ...source(each.argument)]];
    if (each === last) return [[`${name}: `, ...classExpression(pieces)]];
    if (attributes.includes(each)) return [];
    const key = attributeName(each);
    if (!STAYS_AN_ATTRIBUTE.test(key)) return [[`${quote(key)}: `, ...attributeCode(each, module)]];
    const followsSpread = run.slice(0, index).some(({ type }) => type !== 'JSXAttribute');
    if (followsSpread) after.push([' ', { kind: 'source', node: each }]);
    else before.push([{ kind: 'source', node: each }, ' ']);
    return [];
  });
  const styledProps = call('__szStyle', [['{ ', ...joinCode(props, ', '), ' }'], [VARIABLES]]);
  const spread = bindSelectors(styledProps, selectors, [[`${VARIABLES} = {}`]]);
  const code = [...before.flat(), '{...', ...spread, '}', ...after.flat()];
  return { first: run[0] ?? last, last: run.at(-1) ?? last, code };
}

// Compilers, ours included, read these themselves, and would miss them in a spread.
const STAYS_AN_ATTRIBUTE = /^(key|szRecover)$|:/;
