import { stringValue } from '../emit/attribute';
import { replace, source } from '../emit/code';
import { quote, type Code } from '../evaluate/test';
import { lowerLiteral, mayBeTooLarge, topScope } from '../lower/literal';
import type { Ast, Node } from '../parse/ast';
import type { Compilation } from './compilation';

/**
 * The short way, for an element whose one style attribute is a literal object or a ternary of them.
 * Gives false, having done nothing, for any other.
 */
export function compileLiteralElement(
  compilation: Compilation,
  element: Ast.JSXOpeningElement,
): boolean {
  const attribute = loneSz(element);
  if (attribute?.value?.type !== 'JSXExpressionContainer') return false;
  if (mayBeTooLarge(attribute.end - attribute.start)) return false;
  const { uses } = compilation.report;
  const reported = uses.length;
  const scope = topScope(compilation.module.file, uses, compilation.theme);

  const { mangling, jsx } = compilation;
  const name = jsx?.classAttribute ?? 'className';
  const lower: Lower = (object) => {
    const text = lowerLiteral(object.start, scope)?.text;
    return mangling && text !== undefined ? mangling.classString(text) : text;
  };

  const { expression } = attribute.value;
  let code: Code | undefined;
  if (expression.type === 'ObjectExpression') {
    const text = lower(expression);
    code = text === undefined ? undefined : [`${name}${stringValue(text)}`];
  } else if (!jsx?.isReactive) {
    const choice = literalChoice(expression, lower);
    code = choice && [`${name}={`, ...choice, '}'];
  }
  if (code) compilation.edits.push(replace(attribute, code));
  else {
    uses.length = reported;
    mangling?.retry();
  }
  return code !== undefined;
}

function loneSz({ attributes }: Ast.JSXOpeningElement): Ast.JSXAttribute | undefined {
  let found: Ast.JSXAttribute | undefined;
  for (const attribute of attributes) {
    if (attribute.type !== 'JSXAttribute') continue;
    const { name } = attribute.name;
    if (name === 'className' || name === 'class' || (name === 'sz' && found)) return undefined;
    if (name === 'sz') found = attribute;
  }
  return found;
}

type Lower = (object: Ast.ObjectExpression) => string | undefined;

function literalChoice(node: Node, lower: Lower): Code | undefined {
  if (node.type === 'ObjectExpression') {
    const text = lower(node);
    return text === undefined ? undefined : [quote(text)];
  }
  if (node.type !== 'ConditionalExpression') return undefined;
  const ifTrue = literalChoice(node.consequent, lower);
  const ifFalse = ifTrue && literalChoice(node.alternate, lower);
  return ifTrue && ifFalse && [...source(node.test), ' ? ', ...ifTrue, ' : ', ...ifFalse];
}
