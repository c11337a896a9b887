import { unwrap, type Node } from '../parse/ast';
import { literalsOf } from '../source/declared-type';
import { placeOf } from '../source/module';
import { evaluateIdentifier } from './binding';
import { evaluateCall } from './call';
import { evaluateArray, evaluateObject } from './collections';
import { select, type Context } from './context';
import { evaluateMember } from './member';
import {
  evaluateBinary,
  evaluateConditional,
  evaluateLogical,
  evaluateTemplate,
  evaluateUnary,
} from './operators';
import { reread } from './reread';
import { FIXED, literal, unknown, type Value } from './value';

/** What an expression can be. It never runs the user's code. */
export function evaluate(expression: Node, context: Context): Value {
  const node = unwrap(expression);
  const value = withCast(evaluateNode(node, context), expression, context);
  // A call still has to run, even if we know what it gives.
  if (!value.detached && node.type !== 'CallExpression') return value;
  const ref = select(node, context);
  return ref ? reread(value, ref, placeOf(context.module, node)) : value;
}

/** `size as 'sm' | 'lg'` declares a type, as an annotation does. */
function withCast(value: Value, expression: Node, { module }: Context): Value {
  if (value.kind !== 'runtime' || expression.type !== 'TSAsExpression') return value;
  const type = { module, annotation: expression.typeAnnotation, steps: [] };
  return literalsOf(type) ? { ...value, type } : value;
}

function evaluateNode(node: Node, context: Context): Value {
  const { module } = context;
  switch (node.type) {
    case 'Literal':
      if ('regex' in node || 'bigint' in node) break;
      return literal(node.value, placeOf(module, node));
    case 'ObjectExpression':
      return evaluateObject(node, context);
    case 'ArrayExpression':
      return evaluateArray(node, context);
    case 'Identifier':
      return evaluateIdentifier(node, context);
    case 'MemberExpression':
      return evaluateMember(node, context);
    case 'ConditionalExpression':
      return evaluateConditional(node, context);
    case 'LogicalExpression':
      return evaluateLogical(node, context);
    case 'TemplateLiteral':
      return evaluateTemplate(node, context);
    case 'UnaryExpression':
      return evaluateUnary(node, context);
    case 'BinaryExpression':
      return evaluateBinary(node, context);
    case 'CallExpression':
      return evaluateCall(node, context);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration': {
      const path = { node, parent: context.scope };
      return { kind: 'function', module, path, place: placeOf(module, node), ...FIXED };
    }
    default:
  }
  return unknown('expression', placeOf(module, node));
}
