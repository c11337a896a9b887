import {
  annotationOf,
  isFunction,
  isWrapper,
  unwrap,
  writtenKey,
  type Ast,
  type Node,
} from '../parse/ast';
import { typeNameOf } from '../source/declared-type';
import type { Module } from '../source/module';
import { importOf } from '../source/origin';
import type { Path } from '../source/path';
import { bindingsIn, findBinding, referencesTo, type Binding } from '../source/scope';
import { isWritten } from '../source/writes';
import { wellKnownName } from './call';
import { DYNAMIC_ENTRY, NATIVE_ENTRY, RUNTIME_ENTRY } from './imports';
import { GIVES_ITEMS, GIVES_ONE_ITEM } from './lists';
import { leavesOf, type Value } from './value';

type Change = 'mutated' | 'handed-out' | undefined;

/** Follows one object through the expressions that it flows into. */
interface Trail {
  readonly module: Module;
  /** The objects and arrays that the current expression may be. */
  readonly objects: readonly Value[];
  /** How many other objects they now lie inside. */
  readonly wrapped: number;
  readonly followed: Set<Binding>;
}

const MUTATING_METHODS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const MUTATING_GLOBALS = /^(Object|Reflect)\.(assign|set\w*|defineProp\w+|deleteProperty)$/;

const READING_GLOBALS =
  /^(Object|Array|JSON|console|Math|Reflect)\.|^(use[A-Z]\w*|\$derived|Boolean|String|structuredClone|create(Element|Context)|cloneElement)$/;

/** Values that the file which declares them calls read-only. */
const readOnlyValues = new WeakSet<Value>();

/** Whether this file changes the objects that a binding holds, or lets unseen code do so. */
export function changeTo(binding: Binding, value: Value): Change {
  const objects = containersIn([value]);
  if (objects.length === 0) return undefined;
  const trail = { module: binding.module, objects, wrapped: 0, followed: new Set<Binding>() };
  const change = followBinding(binding, trail);
  if (isReadOnly(binding)) markReadOnly(objects);
  const isSafe = change === 'handed-out' && objects.every((each) => readOnlyValues.has(each));
  return isSafe ? undefined : change;
}

function markReadOnly(objects: readonly Value[]): void {
  const unmarked = objects.filter((each) => !readOnlyValues.has(each));
  for (const each of unmarked) readOnlyValues.add(each);
  if (unmarked.length > 0) markReadOnly(membersOf([...new Set(unmarked)], undefined));
}

function followBinding(binding: Binding, trail: Trail): Change {
  if (trail.followed.has(binding)) return undefined;
  trail.followed.add(binding);
  return worst(referencesTo(binding).map((path) => follow(path, trail)));
}

function follow(path: Path, trail: Trail): Change {
  const { node, parent } = path;
  if (!parent || trail.objects.length === 0) return undefined;
  const outer = parent.node;
  if (isWrapper(outer)) return follow(parent, trail);
  switch (outer.type) {
    case 'MemberExpression':
      return outer.object === node ? followMember({ ...parent, node: outer }, trail) : undefined;
    case 'ConditionalExpression':
      return outer.test === node ? undefined : follow(parent, trail);
    case 'LogicalExpression':
      return follow(parent, trail);
    case 'ArrayExpression':
      return follow(parent, { ...trail, wrapped: trail.wrapped + 1 });
    case 'Property':
      return parent.parent && follow(parent.parent, { ...trail, wrapped: trail.wrapped + 1 });
    case 'SpreadElement': {
      // A copy shares only what is nested in the original.
      const inside = step(trail, undefined);
      return parent.parent && follow(parent.parent, { ...inside, wrapped: inside.wrapped + 1 });
    }
    case 'VariableDeclarator':
      return followPattern({ node: outer.id, parent }, trail);
    case 'AssignmentExpression':
      return outer.right === node ? followPattern({ node: outer.left, parent }, trail) : undefined;
    case 'ForOfStatement': {
      const { left } = outer;
      const item = left.type === 'VariableDeclaration' ? left.declarations[0]?.id : left;
      return item && followPattern({ node: item, parent }, step(trail, undefined));
    }
    case 'AssignmentPattern':
      return outer.right === node ? followPattern({ node: outer.left, parent }, trail) : undefined;
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return followResult(parent, trail);
    case 'NewExpression':
      return 'handed-out';
    case 'CallExpression':
      return followArgument({ ...parent, node: outer }, node, trail);
    default:
      return undefined;
  }
}

function followMember(path: Path<Ast.MemberExpression>, trail: Trail): Change {
  const key = writtenKey(path.node.property, path.node.computed);
  const isOwn = trail.wrapped === 0;
  if (isWritten(path)) return isOwn ? 'mutated' : undefined;
  const call = path.parent;
  if (call?.node.type !== 'CallExpression' || call.node.callee !== path.node) {
    return follow(path, step(trail, key));
  }
  if (isOwn && MUTATING_METHODS.test(key ?? '')) return 'mutated';
  // `list.forEach((item) => …)` hands out the items, and `list.find(…)` gives one.
  const items = step(trail, undefined);
  const [callback] = call.node.arguments;
  const target = callback && functionBehind({ node: callback, parent: call }, trail.module);
  const result = GIVES_ONE_ITEM.test(key ?? '') ? items : { ...items, wrapped: items.wrapped + 1 };
  const givesItems = GIVES_ONE_ITEM.test(key ?? '') || GIVES_ITEMS.test(key ?? '');
  return worst([
    target && followParameter(target, 0, items),
    givesItems ? follow(call, result) : undefined,
  ]);
}

/** What a named function returns goes on at each of its calls. */
function followResult(from: Path, trail: Trail): Change {
  let owner: Path | undefined = from;
  while (owner && !isFunction(owner.node)) owner = owner.parent;
  const declared = owner?.node.type === 'FunctionDeclaration' ? owner : owner?.parent;
  const id = declared && 'id' in declared.node ? declared.node.id : undefined;
  const binding =
    id?.type === 'Identifier' &&
    declared?.parent &&
    findBinding(trail.module, id.name, declared.parent);
  if (!binding || trail.followed.has(binding)) return undefined;
  trail.followed.add(binding);
  return worst(
    referencesTo(binding).map(({ node, parent }) =>
      parent?.node.type === 'CallExpression' && parent.node.callee === node
        ? follow(parent, trail)
        : undefined,
    ),
  );
}

function followArgument(call: Path<Ast.CallExpression>, argument: Node, trail: Trail): Change {
  const index = call.node.arguments.findIndex((each) => each === argument);
  if (index < 0) return undefined;
  const { callee } = call.node;
  const known = wellKnownName(callee, trail.module, call) ?? '';
  if (MUTATING_GLOBALS.test(known))
    return index === 0 && trail.wrapped === 0 ? 'mutated' : undefined;
  if (known === 'Object.values' || known === 'Object.entries') {
    const inside = step(trail, undefined);
    return follow(call, {
      ...inside,
      wrapped: inside.wrapped + (known === 'Object.values' ? 1 : 2),
    });
  }
  if (READING_GLOBALS.test(known) || isOurs(callee, call, trail.module)) return undefined;
  const target = functionBehind({ node: callee, parent: call }, trail.module);
  return target ? followParameter(target, index, trail) : 'handed-out';
}

function isOurs(callee: Node, scope: Path, module: Module): boolean {
  const root = callee.type === 'MemberExpression' ? callee.object : unwrap(callee);
  const binding = root.type === 'Identifier' ? findBinding(module, root.name, scope) : undefined;
  const [source = ''] = (binding && importOf(binding)) ?? [];
  return [RUNTIME_ENTRY, DYNAMIC_ENTRY, NATIVE_ENTRY].some((entry) => entry.test(source));
}

/** The function that an expression is, or names in this file. */
function functionBehind(path: Path, module: Module): Path | undefined {
  let { node, parent } = path;
  node = unwrap(node);
  if (node.type === 'Identifier') {
    const declaration = findBinding(module, node.name, path)?.declaration;
    if (declaration?.node.type !== 'VariableDeclarator')
      return declaration && isFunction(declaration.node) ? declaration : undefined;
    [node, parent] = [unwrap(declaration.node.init ?? node), declaration];
  }
  return isFunction(node) ? { node, parent } : undefined;
}

function followParameter(target: Path, index: number, trail: Trail): Change {
  const parameter = isFunction(target.node) ? target.node.params[index] : undefined;
  return parameter && followPattern({ node: parameter, parent: target }, trail);
}

function followPattern(pattern: Path, trail: Trail): Change {
  return worst(
    bindingsIn(trail.module, pattern).map((binding) => {
      const { steps = [undefined] } = binding;
      return followBinding(binding, steps.reduce<Trail>(step, trail));
    }),
  );
}

/** The trail after reading `key`, or any key. */
function step(trail: Trail, key: string | undefined): Trail {
  if (trail.wrapped > 0) return { ...trail, wrapped: trail.wrapped - 1 };
  return { ...trail, objects: membersOf(trail.objects, key) };
}

function membersOf(objects: readonly Value[], key: string | undefined): Value[] {
  const members = objects.flatMap((each) => {
    if (each.kind === 'array') return each.items;
    if (each.kind !== 'object') return [];
    const entries = key === undefined ? [...each.entries.values()] : [each.entries.get(key)];
    return entries.flatMap((entry) => entry?.value ?? []);
  });
  return containersIn(members);
}

function containersIn(values: readonly Value[]): Value[] {
  return values.flatMap(leavesOf).filter(({ kind }) => kind === 'object' || kind === 'array');
}

function worst(changes: readonly Change[]): Change {
  return changes.includes('mutated') ? 'mutated' : changes.find(Boolean);
}

/** `as const`, `Object.freeze` or our own type says that no callee is to change it. */
function isReadOnly({ module, declaration }: Binding): boolean {
  if (declaration.node.type !== 'VariableDeclarator') return false;
  const { id, init } = declaration.node;
  const types = [annotationOf(id)];
  let node: Node | null = init;
  for (; node && isWrapper(node); node = node.expression) {
    if ('typeAnnotation' in node && node.typeAnnotation) types.push(node.typeAnnotation);
  }
  if (types.some((type) => type && /^(const|Readonly|Sz[A-Z]\w*)$/.test(typeNameOf(type) ?? ''))) {
    return true;
  }
  return (
    node?.type === 'CallExpression' &&
    wellKnownName(node.callee, module, declaration) === 'Object.freeze'
  );
}
