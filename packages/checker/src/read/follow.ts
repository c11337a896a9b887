// The compiler's evaluator folds strings and forgets where each part is written, which a fix needs.
import {
  isFunction,
  isWrapper,
  statementsIn,
  unwrap,
  wellKnownName,
  writtenKey,
  type Ast,
} from '@csszyx/compiler/syntax';
import { followName } from './follow-name';
import { itemsOf, membersOf } from './members';
import { conditionsOf, inner, moved, onlyAt, type Flow } from './script';

/** Each gives its argument, or stands for it in markup. */
const GIVES_ARGUMENT = /^(Object\.freeze|useCallback|createMemo|\$derived|\$state|ref|shallowRef)$/;
const GIVES_RESULT = /^(useMemo|computed|\$derived\.by)$/;
const KEEPS_CLASSES = /^(filter|flat|trim|slice|toSorted|toReversed)$/;

/**
 * The expressions that one can come down to, through conditions, variables, members and the file's
 * own functions. One that leads nowhere gives itself.
 *
 * @throws {RangeError} When the list has used up its steps.
 */
export function follow(flow: Flow): Flow[] {
  const { script } = flow;
  const { node } = flow.path;
  if (--script.steps < 0) throw new RangeError('Too many values flow into one list.');
  if (isWrapper(node)) return follow(inner(flow, node.expression));
  switch (node.type) {
    case 'ConditionalExpression':
      return [
        inner(flow, node.consequent, ...conditionsOf(node.test, true, script)),
        inner(flow, node.alternate, ...conditionsOf(node.test, false, script)),
      ].flatMap(follow);
    case 'LogicalExpression': {
      const isAnd = node.operator === '&&';
      const right = inner(flow, node.right, ...conditionsOf(node.left, isAnd, script));
      return [...(isAnd ? [] : [inner(flow, node.left, onlyAt(node.left))]), right].flatMap(follow);
    }
    case 'SequenceExpression':
      return node.expressions.slice(-1).flatMap((last) => follow(inner(flow, last)));
    case 'Identifier':
      return followName(flow, node.name);
    case 'MemberExpression':
      return followMember(flow, node);
    case 'CallExpression':
      return followCall(flow, node);
    default:
      return [flow];
  }
}

/** What a function returns. */
export function resultsOf(flow: Flow): Flow[] {
  const { node } = flow.path;
  if (!isFunction(node) || !node.body || flow.trail.includes(node.body)) return [];
  const body = inner({ ...flow, trail: [...flow.trail, node.body] }, node.body);
  if (node.body.type !== 'BlockStatement') return follow(body);
  return statementsIn(body.path).flatMap((parent) => {
    const returned = parent.node.type === 'ReturnStatement' && parent.node.argument;
    if (!returned) return [];
    return follow(moved(body, { node: returned, parent }, onlyAt(returned)));
  });
}

function followMember(flow: Flow, node: Ast.MemberExpression): Flow[] {
  const key = writtenKey(node.property, node.computed);
  const { source } = flow.script.module.file;
  const chooser = source.slice(node.property.start, node.property.end);
  const keys = key === undefined ? keysOf(inner(flow, node.property)) : [key];
  return follow(inner(flow, node.object)).flatMap((owner) => {
    const members = membersOf(owner, keys);
    // A ref of Vue's has been followed to what it holds.
    if (members.length === 0) return key === 'value' && isRef(flow, owner) ? [owner] : [flow];
    return members.flatMap(([name, value]) =>
      follow(key === undefined ? moved(value, value.path, `${chooser} is ${name}`) : value),
    );
  });
}

/** What a computed key can be, if that is written out. */
function keysOf(key: Flow): string[] | undefined {
  const names = follow(key).map(({ path: { node } }) => writtenKey(node, true));
  return names.every((name) => name !== undefined) ? names : undefined;
}

function isRef(member: Flow, { trail }: Flow): boolean {
  const declared = trail[member.trail.length];
  const init = declared?.type === 'VariableDeclarator' && declared.init;
  if (!init || init.type !== 'CallExpression') return false;
  return /^(ref|shallowRef|computed)$/.test(writtenKey(init.callee, false) ?? '');
}

function followCall(flow: Flow, node: Ast.CallExpression): Flow[] {
  const { script, path } = flow;
  const callee = unwrap(node.callee);
  const [argument] = node.arguments;
  const name = wellKnownName(callee, script.module, path) ?? '';
  if (argument && GIVES_ARGUMENT.test(name)) return follow(inner(flow, argument));
  if (script.helpers.helperOf(flow, callee)) return [flow];

  const method = callee.type === 'MemberExpression' && writtenKey(callee.property, callee.computed);
  if (method && KEEPS_CLASSES.test(method)) {
    // A part of a string is not its classes.
    const kept = follow(inner(flow, callee.object, ...(method === 'trim' ? [] : [onlyAt(node)])));
    return kept.map((each) =>
      method === 'trim' || each.path.node.type === 'ArrayExpression' ? each : flow,
    );
  }
  if (method && /^(find|findLast|at)$/.test(method)) {
    return [...follow(inner(flow, callee.object)).flatMap(anyItemOf), flow];
  }
  const called = argument && GIVES_RESULT.test(name) ? argument : callee;
  const results = follow(inner(flow, called)).flatMap(resultsOf);
  return results.length > 0 ? results : [flow];
}

/** Each item of an array, as a loop would see it. */
export function anyItemOf(list: Flow): Flow[] {
  return itemsOf(list).flatMap((item) => follow(moved(item, item.path, onlyAt(item.path.node))));
}
