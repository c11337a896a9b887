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
import type { Path } from '../source/path';
import { bindingsIn, findBinding, referencesTo, type Binding } from '../source/scope';
import { wellKnownName } from './call';
import { RUNTIME_ENTRY } from './imports';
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

export function isReassigned(binding: Binding): boolean {
  if (binding.kind === 'const' || binding.kind === 'import') return false;
  return referencesTo(binding).some(isWritten);
}

/** Whether this file changes the objects that a binding holds, or lets unseen code do so. */
export function changeTo(binding: Binding, value: Value): Change {
  const objects = containersIn([value]);
  if (objects.length === 0) return undefined;
  const trail = { module: binding.module, objects, wrapped: 0, followed: new Set<Binding>() };
  const change = followBinding(binding, trail);
  // An import's own file has said whether it is read-only.
  const isSafe = change === 'handed-out' && (binding.kind === 'import' || isReadOnly(binding));
  return isSafe ? undefined : change;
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
  // `list.forEach((item) => …)` hands out the items.
  const [callback] = call.node.arguments;
  return callback && followParameter({ node: callback, parent: call }, 0, step(trail, undefined));
}

function followArgument(call: Path<Ast.CallExpression>, argument: Node, trail: Trail): Change {
  const index = call.node.arguments.findIndex((each) => each === argument);
  if (index < 0 || trail.wrapped > 0) return undefined;
  const { callee } = call.node;
  const known = wellKnownName(callee, trail.module, call);
  if (known) return index === 0 && MUTATING_GLOBALS.test(known) ? 'mutated' : undefined;

  const root = callee.type === 'MemberExpression' ? callee.object : unwrap(callee);
  if (root.type !== 'Identifier') return 'handed-out';
  const declaration = findBinding(trail.module, root.name, call)?.declaration;
  const statement = declaration?.parent?.node;
  if (statement?.type === 'ImportDeclaration' && RUNTIME_ENTRY.test(statement.source.value)) {
    return undefined;
  }
  if (!declaration || root !== unwrap(callee)) return 'handed-out';
  const { node } = declaration;
  const init = node.type === 'VariableDeclarator' && node.init ? unwrap(node.init) : undefined;
  const target = init ? { node: init, parent: declaration } : declaration;
  return isFunction(target.node) ? followParameter(target, index, trail) : 'handed-out';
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
  const members = trail.objects.flatMap((each) => {
    if (each.kind === 'array') return each.items;
    if (each.kind !== 'object') return [];
    const entries = key === undefined ? [...each.entries.values()] : [each.entries.get(key)];
    return entries.flatMap((entry) => entry?.value ?? []);
  });
  return { ...trail, objects: containersIn(members) };
}

function containersIn(values: readonly Value[]): Value[] {
  return values.flatMap(leavesOf).filter(({ kind }) => kind === 'object' || kind === 'array');
}

function worst(changes: readonly Change[]): Change {
  return changes.includes('mutated') ? 'mutated' : changes.find(Boolean);
}

/** Whether the expression is assigned to, counted up or down, or deleted. */
function isWritten({ node, parent }: Path): boolean {
  if (!parent) return false;
  const outer = parent.node;
  if (isWrapper(outer)) return isWritten(parent);
  if (outer.type === 'UnaryExpression') return outer.operator === 'delete';
  if (outer.type === 'Property') {
    return outer.value === node && parent.parent?.node.type === 'ObjectPattern';
  }
  if (/^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(outer.type)) {
    return 'left' in outer && outer.left === node;
  }
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(outer.type);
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
