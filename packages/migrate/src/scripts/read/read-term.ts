import {
  helperOf,
  isFunction,
  joinedList,
  receiverOf,
  statementsIn,
  unwrap,
  type Ast,
  type Dialect,
  type FunctionNode,
  type Helper,
  type Node,
  type Scope,
} from '@csszyx/compiler/syntax';
import { isRecord } from '@csszyx/core/is-record';
import { hasComment } from '../../edit/comments';
import { dataOf, propertiesOf, stringOf } from './literal';
import { cut, readConcat, type Touching } from './read-concat';
import { isTypedUnknown } from './typed-unknown';
import { termsIn, textAt, textsIn, type Choice, type Term, type Text } from './term';

export interface Place {
  readonly scope: Scope;
  readonly dialect: Dialect;
  /** Set inside a template or a sum. */
  readonly touching?: Touching | undefined;
}

/** Reads an expression whose value is used as classes. */
export function readTerm(node: Node, place: Place): Term {
  const { start, end } = node;
  const { scope, dialect, touching } = place;
  const text = stringOf(node);
  if (text !== undefined) return { ...textAt(node, text), ...(touching && cut(text, touching)) };
  const asString: Place = { ...place, dialect: 'strings' };
  if (unwrap(node) !== node) return wrap(node, [readTerm(unwrap(node), asString)], scope);

  if (node.type === 'Literal' && !node.value) return { kind: 'nothing', start, end };
  if (node.type === 'Identifier' && node.name === 'undefined')
    return { kind: 'nothing', start, end };
  if (node.type === 'ConditionalExpression') {
    const [then, otherwise] = [readTerm(node.consequent, place), readTerm(node.alternate, place)];
    return { kind: 'choice', start, end, test: node.test, then, otherwise };
  }
  if (node.type === 'LogicalExpression' && node.operator === '&&') {
    const then = readTerm(node.right, place);
    return { kind: 'choice', start, end, test: node.left, then, otherwise: undefined };
  }
  if (node.type === 'LogicalExpression') {
    return wrap(node, [readTerm(node.left, asString), readTerm(node.right, asString)], scope);
  }
  if (
    node.type === 'TemplateLiteral' ||
    (node.type === 'BinaryExpression' && node.operator === '+')
  ) {
    const concat = readConcat(node, {
      source: scope.module.file.source,
      touching,
      read: (part, sides) => readTerm(part, { ...asString, touching: sides }),
    });
    return node.type === 'TemplateLiteral' || textsIn(concat).length > 0
      ? concat
      : unknown(node, scope);
  }
  if (touching?.left || touching?.right) return unknown(node, scope);
  return readCompound(node, { scope, dialect });
}

function readCompound(node: Node, place: Place): Term {
  const { scope, dialect } = place;
  if (node.type === 'CallExpression') return readCall(node, scope);
  if (isFunction(node)) return readFunction(node, scope);
  if (node.type === 'ArrayExpression' && dialect !== 'strings' && !node.elements.includes(null)) {
    return readList(node, { does: 'join', takes: dialect }, scope);
  }
  if (node.type === 'ObjectExpression' && dialect === 'flags') return readFlags(node, scope);
  const sz = dialect === 'sz' && dataOf(node);
  if (isRecord(sz)) return { kind: 'sz', start: node.start, end: node.end, sz };
  // `{ sm: 'p-1', lg: 'p-4' }[size]`
  const options = node.type === 'MemberExpression' ? propertiesOf(node.object) : [];
  return wrapStrings(
    node,
    options.map(([, { value }]) => value),
    scope,
  );
}

function unknown(node: Node, scope: Scope, strings: Text[] = []): Term {
  return { kind: 'unknown', start: node.start, end: node.end, node, scope, strings };
}

export function wrap(node: Node, items: Term[], scope: Scope): Term {
  const holdsClasses = items
    .flatMap((item) => termsIn(item))
    .some((term) =>
      term.kind === 'text' ? term.body : term.kind === 'unknown' && term.strings[0],
    );
  if (!holdsClasses) return unknown(node, scope);
  return { kind: 'wrapper', start: node.start, end: node.end, items };
}

function wrapStrings(node: Node, parts: readonly (Node | null)[], scope: Scope): Term {
  const items = parts.flatMap((part) =>
    part ? readTerm(part, { scope, dialect: 'strings' }) : [],
  );
  return wrap(node, items, scope);
}

function readList(
  node: Ast.CallExpression | Ast.ArrayExpression,
  helper: Helper,
  scope: Scope,
): Term {
  const isCall = node.type === 'CallExpression';
  const items = (isCall ? node.arguments : node.elements).flatMap((item) =>
    item ? readTerm(item, { scope, dialect: helper.takes }) : [],
  );
  const callee = isCall && node.callee.type === 'Identifier' ? node.callee : undefined;
  return { kind: 'list', start: node.start, end: node.end, items, helper, callee };
}

function readCall(node: Ast.CallExpression, scope: Scope): Term {
  const isPlain = node.callee.type === 'Identifier' && node.callee.start === node.start;
  const helper = isPlain ? helperOf(node.callee, scope) : undefined;
  if (helper && helper.does !== 'cva' && helper.does !== 'tv') return readList(node, helper, scope);
  const list = joinedList(node);
  if (list?.type === 'ArrayExpression') return wrapStrings(node, list.elements, scope);
  const trimmed = receiverOf(node, 'trim');
  if (trimmed && stringOf(trimmed) === undefined) return wrapStrings(node, [trimmed], scope);

  // `button({ size: 'sm', className: 'mt-2' })`
  const passed = node.arguments.flatMap(propertiesOf).filter(([key]) => /^class(Name)?$/.test(key));
  if (passed.length > 0)
    return wrapStrings(
      node,
      passed.map(([, { value }]) => value),
      scope,
    );
  if (helper) return unknown(node, scope);
  const given = node.arguments.map((argument) => readTerm(argument, { scope, dialect: 'arrays' }));
  // A helper among the arguments is a site of its own.
  const own = given.filter((term) => term.kind !== 'list' || !term.callee);
  return unknown(node, scope, own.flatMap(textsIn));
}

function readFunction(node: FunctionNode, outer: Scope): Term {
  const path = { node, parent: outer.path };
  const { body } = node;
  if (body?.type !== 'BlockStatement') return wrapStrings(node, [body], { ...outer, path });
  const results = statementsIn({ node: body, parent: path }).flatMap((statement) => {
    const result = statement.node.type === 'ReturnStatement' && statement.node.argument;
    return result
      ? readTerm(result, { scope: { ...outer, path: statement }, dialect: 'strings' })
      : [];
  });
  return wrap(
    node,
    results.sort((a, b) => a.start - b.start),
    outer,
  );
}

function readFlags(node: Ast.ObjectExpression, scope: Scope): Term {
  const properties = propertiesOf(node);
  const items = properties.map(
    ([name, { start, end, key, value, computed, shorthand }]): Choice => {
      const then = textAt(key, name, computed ? 'literal' : shorthand ? 'shorthand' : 'key');
      const needsBoolean = isTypedUnknown(value, scope);
      return { kind: 'choice', start, end, test: value, needsBoolean, then, otherwise: undefined };
    },
  );
  const parts = items.flatMap(({ then, test }) => [then, test]);
  const isPlain =
    new Map(properties).size === node.properties.length &&
    !hasComment(scope.module.file.source, node, parts);
  if (isPlain) return { kind: 'flags', start: node.start, end: node.end, items };
  return wrap(
    node,
    items.map(({ then }) => then),
    scope,
  );
}
