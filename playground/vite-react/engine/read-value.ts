import {
  dataOf,
  evaluate,
  leavesOf,
  reading,
  unwrap,
  writtenKey,
  type Ast,
  type Evaluation,
  type Module,
  type Node,
  type Path,
  type Value,
} from '@csszyx/compiler/syntax';
import { szv } from '@csszyx/runtime';

export interface Reader {
  readonly module: Module;
  readonly evaluation: Evaluation;
  /** Set once a value is left out or guessed. */
  isPartial: boolean;
}

/**
 * One value of an expression, with none of its code run. The compiler's evaluator gives all that it
 * can be; a picture needs each condition decided, so one that is unknown counts as false.
 */
export function readValue(expression: Node, scope: Path, reader: Reader): unknown {
  const read = (inner: Node): unknown => readValue(inner, scope, reader);
  const evaluated = (inner: Node): Value =>
    evaluate(inner, reading(reader.evaluation, reader.module, scope));
  const node = unwrap(expression);

  switch (node.type) {
    case 'ConditionalExpression':
      return read(read(node.test) ? node.consequent : node.alternate);
    case 'LogicalExpression':
      if (node.operator !== '&&') break;
      return read(node.left) ? read(node.right) : false;
    case 'UnaryExpression':
      if (node.operator !== '!') break;
      return !read(node.argument);
    case 'BinaryExpression':
      if (!/^[=!]==$/.test(node.operator)) break;
      return (read(node.left) === read(node.right)) === (node.operator === '===');
    case 'ArrayExpression':
      return node.elements.flatMap((item) =>
        item?.type === 'SpreadElement' ? read(item.argument) : [item && read(item)],
      );
    case 'ObjectExpression':
      return Object.fromEntries(node.properties.flatMap((member) => entriesOf(member, read)));
    case 'CallExpression': {
      const callee = evaluated(node.callee);
      if (callee.kind !== 'variants' || !callee.config.fixed) break;
      const define = szv as (config: unknown) => (selection: unknown) => unknown;
      return define(dataOf(callee.config))(node.arguments[0] && read(node.arguments[0]));
    }
    default:
  }
  const value = evaluated(node);
  reader.isPartial ||= !value.fixed;
  return dataOf(leavesOf(value).at(-1) ?? value);
}

function entriesOf(
  member: Ast.ObjectPropertyKind,
  read: (node: Node) => unknown,
): [string, unknown][] {
  if (member.type === 'SpreadElement') return Object.entries(read(member.argument) ?? {});
  const key = writtenKey(member.key, member.computed) ?? read(member.key);
  return typeof key === 'string' ? [[key, read(member.value)]] : [];
}
