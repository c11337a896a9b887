import { RUNTIME_ENTRY } from '../evaluate/imports';
import { isFunction, unwrap, writtenKey, type FunctionNode, type Node } from '../parse/ast';
import { originOf, type Scope } from './origin';

/** What a place takes beside strings: nothing, arrays, also `{ name: on }`, or also sz objects. */
export type Dialect = 'strings' | 'arrays' | 'flags' | 'sz';

/** A function that takes classes. */
export interface Helper {
  /** `merge` is stock tailwind-merge. `other` is a rule of its own, and `cva` and `tv` define variants. */
  readonly does: 'join' | 'merge' | 'other' | 'cva' | 'tv';
  readonly takes: Dialect;
}

const CLSX: Helper = { does: 'join', takes: 'flags' };
const OTHER: Helper = { does: 'other', takes: 'flags' };
const OTHER_OF_ARRAYS: Helper = { does: 'other', takes: 'arrays' };

const KNOWN = new Map<string, Helper>([
  ['clsx default', CLSX],
  ['clsx clsx', CLSX],
  ['clsx/lite default', { does: 'join', takes: 'strings' }],
  ['clsx/lite clsx', { does: 'join', takes: 'strings' }],
  ['classnames default', CLSX],
  ['class-variance-authority cx', CLSX],
  ['class-variance-authority cva', { does: 'cva', takes: 'flags' }],
  ['cva cx', CLSX],
  ['cva cva', { does: 'cva', takes: 'flags' }],
  ['tailwind-merge twJoin', { does: 'join', takes: 'arrays' }],
  ['tailwind-merge twMerge', { does: 'merge', takes: 'arrays' }],
  ['tailwind-variants tv', { does: 'tv', takes: 'arrays' }],
  ['tailwind-variants/lite tv', { does: 'tv', takes: 'arrays' }],
  ['tailwind-variants cn', OTHER],
  ['tailwind-variants cx', OTHER],
  ['cn cn', OTHER],
  ['cnfast cn', OTHER],
]);

/** What the factories of a package make. */
const FACTORIES = new Map<string, Helper>([
  ['tailwind-merge extendTailwindMerge', OTHER_OF_ARRAYS],
  ['tailwind-merge createTailwindMerge', OTHER_OF_ARRAYS],
  ['tailwind-variants createTV', { does: 'tv', takes: 'arrays' }],
]);

/** Definitions may refer to one another. */
const MAX_STEPS = 8;

/** The helper that an expression stands for, by its definition and never by its name. */
export function helperOf(expression: Node, scope: Scope, steps = 0): Helper | undefined {
  const node = unwrap(expression);
  if (steps > MAX_STEPS) return undefined;
  if (isFunction(node)) return helperOfFunction(node, scope, steps);
  const name = node.type === 'CallExpression' ? node.callee : node;
  const origin = name.type === 'Identifier' ? originOf(name.name, scope) : undefined;
  if (origin?.kind === 'package') {
    const id = `${origin.specifier} ${origin.name}`;
    if (node !== name) return FACTORIES.get(id);
    const isOurs = RUNTIME_ENTRY.test(origin.specifier) && /^(_sz|szr)$/.test(origin.name);
    return isOurs ? { does: 'join', takes: 'sz' } : KNOWN.get(id);
  }
  if (!origin || node !== name) return undefined;
  const { module, path } = origin;
  const value = path.node.type === 'VariableDeclarator' ? path.node.init : path.node;
  return value ? helperOf(value, { ...scope, module, path }, steps + 1) : undefined;
}

/** `object`, in `object.name(…)`. */
export function receiverOf(node: Node, name: string): Node | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object, property, computed } = node.callee;
  return writtenKey(property, computed) === name ? object : undefined;
}

/** `list`, in `list.join(' ')` or `list.filter(Boolean).join(' ')`. */
export function joinedList(node: Node): Node | undefined {
  const joined = receiverOf(node, 'join');
  const [separator] = node.type === 'CallExpression' ? node.arguments : [];
  if (!joined || separator?.type !== 'Literal' || separator.value !== ' ') return undefined;
  const [test] = joined.type === 'CallExpression' ? joined.arguments : [];
  const isBoolean = test?.type === 'Identifier' && test.name === 'Boolean';
  return (isBoolean && receiverOf(joined, 'filter')) || joined;
}

/** A function that only hands all its arguments on: `(...inputs) => twMerge(clsx(inputs))`. */
function helperOfFunction(node: FunctionNode, outer: Scope, steps: number): Helper | undefined {
  const [rest, other] = node.params;
  if (other || rest?.type !== 'RestElement' || rest.argument.type !== 'Identifier') return;
  if (node.async || node.generator) return undefined;
  const { name } = rest.argument;
  const scope = { ...outer, path: { node, parent: outer.path } };
  const isInputs = (each: Node | undefined): boolean =>
    each?.type === 'Identifier' && each.name === name;

  function composition(expression: Node): Helper | undefined {
    const call = unwrap(expression);
    if (isInputs(joinedList(call))) return { does: 'join', takes: 'strings' };
    if (call.type !== 'CallExpression') return undefined;
    const [argument, second] = call.arguments;
    const helper = helperOf(call.callee, scope, steps + 1);
    if (!argument || second || !helper || helper.does === 'cva' || helper.does === 'tv') return;
    if (helper.takes === 'sz') return undefined;
    if (argument.type === 'SpreadElement') return isInputs(argument.argument) ? helper : undefined;
    if (isInputs(argument)) return helper.takes === 'strings' ? undefined : helper;
    const inner = composition(argument);
    if (!inner) return undefined;
    const does =
      inner.does === 'join' ? helper.does : helper.does === 'join' ? inner.does : 'other';
    return { does, takes: inner.takes };
  }

  const { body } = node;
  if (body?.type !== 'BlockStatement') return body ? composition(body) : undefined;
  const [statement] = body.body;
  return statement?.type === 'ReturnStatement' && statement.argument
    ? composition(statement.argument)
    : undefined;
}
