import {
  attributeCode,
  attributeExpression,
  attributeName,
  attributeText,
  stringValue,
} from '../emit/attribute';
import { replace, source, type Edit } from '../emit/code';
import { bindSelectors } from '../emit/selectors';
import { select, type Context } from '../evaluate/context';
import { quote, type Code } from '../evaluate/test';
import { isNothing, leavesOf } from '../evaluate/value';
import { invalidValue } from '../lower/findings';
import type { Lowering } from '../lower/lowering';
import type { Piece } from '../lower/piece';
import { unwrap, type Ast } from '../parse/ast';
import { placeOf, type Module } from '../source/module';
import type { Path } from '../source/path';
import type { Compilation } from './compilation';
import {
  evaluateAttribute,
  handWrittenPieces,
  lowerElement,
  styledProps,
  type AttributeValue,
  type ChangingClasses,
  type ClassSource,
} from './element-classes';
import { reactiveEdits } from './reactive-element';
import { styledAttributes, type Styled } from './styled-attributes';

type Attribute = Ast.JSXAttribute;

export function compileElement(compilation: Compilation, path: Path<Ast.JSXOpeningElement>): void {
  const { module, edits, jsx } = compilation;
  const styled = styledAttributes(path.node, jsx?.classAttribute);
  if (!styled) return;
  const sources = styled.attributes.map((attribute) => classSource(compilation, attribute));
  const classes = lowerElement(compilation, sources, path);
  if (classes.kind === 'fixed') edits.push(...classEdits(styled, [stringValue(classes.text)]));
  else if (jsx?.isReactive) edits.push(...reactiveEdits(styled, module, classes));
  else if (classes.usesVariables) edits.push(propsEdit(styled, module, classes));
  else {
    const expression = bindSelectors(classes.code, classes.selectors);
    edits.push(...classEdits(styled, ['={', ...expression, '}']));
  }
}

function classSource(compilation: Compilation, attribute: Attribute): ClassSource {
  const { module } = compilation;
  const span = attribute.value ?? attribute;
  const text = attributeText(attribute, module);
  const expression = attributeExpression(attribute);
  const code = attributeCode(attribute, module);
  if (attributeName(attribute) === 'sz') return { kind: 'sz', span, text, expression, code };
  const lower = (lowering: Lowering, context: Context): readonly Piece[] =>
    lowerClassName(compilation, { span, text, expression }, { lowering, context });
  return { kind: 'class', code, lower };
}

function lowerClassName(
  compilation: Compilation,
  attribute: AttributeValue,
  { lowering, context }: { lowering: Lowering; context: Context },
): readonly Piece[] {
  const { expression } = attribute;
  const value = evaluateAttribute(lowering, attribute, context);
  if (expression && leavesOf(value).some((leaf) => leaf.kind !== 'literal' && !isNothing(leaf))) {
    const node = unwrap(expression);
    if (leavesOf(value).some((leaf) => leaf.kind === 'function')) {
      const help = 'A function cannot merge with `sz`. Move the styles into it, with `_sz({ … })`.';
      lowering.report.findings.push(invalidValue(placeOf(context.module, node), help));
    }
    const ref = select(node, context);
    return ref ? [{ kind: 'dynamic', ref, isLowered: true }] : [];
  }
  return handWrittenPieces(compilation, lowering, value);
}

function classEdits({ attributes, last, name }: Styled, value: Code): Edit[] {
  return attributes.map((each) => replace(each, each === last ? [name, ...value] : []));
}

/**
 * CSS variables have to join whichever `style` wins, and a spread may bring one. So the attributes
 * that have a say become one object, in their order, and the variables are added to that.
 */
function propsEdit(
  { element, attributes, last, name }: Styled,
  module: Module,
  classes: ChangingClasses,
): Edit {
  const hasSay = (each: Ast.JSXAttributeItem): boolean =>
    each.type !== 'JSXAttribute' || attributes.includes(each) || attributeName(each) === 'style';
  const all = element.attributes;
  const run = all.slice(all.findIndex(hasSay), all.findLastIndex(hasSay) + 1);
  const before: Code[] = [];
  const after: Code[] = [];
  const props = run.flatMap((each, index): Code[] => {
    if (each.type !== 'JSXAttribute') return [['...', ...source(each.argument)]];
    if (each === last) return [[`${name}: `, ...classes.code]];
    if (attributes.includes(each)) return [];
    const key = attributeName(each);
    if (!STAYS_AN_ATTRIBUTE.test(key)) return [[`${quote(key)}: `, ...attributeCode(each, module)]];
    const followsSpread = run.slice(0, index).some(({ type }) => type !== 'JSXAttribute');
    if (followsSpread) after.push([' ', { kind: 'source', node: each }]);
    else before.push([{ kind: 'source', node: each }, ' ']);
    return [];
  });
  const spread = styledProps(classes, props);
  const code = [...before.flat(), '{...', ...spread, '}', ...after.flat()];
  return { first: run[0] ?? last, last: run.at(-1) ?? last, code };
}

// Compilers, ours included, read these themselves, and would miss them in a spread.
const STAYS_AN_ATTRIBUTE = /^(key|szRecover)$|:/;
