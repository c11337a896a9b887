import {
  findBinding,
  receiverOf,
  referencesTo,
  writesTo,
  writtenKey,
  type Ast,
  type Binding,
  type Path,
} from '@csszyx/compiler/syntax';
import { anyItemOf, follow } from './follow';
import { membersOf } from './members';
import { inner, moved, onlyAt, type Flow } from './script';

/** All that a variable is seen to hold. The name itself stands for what is out of sight. */
export function followName(use: Flow, name: string): Flow[] {
  const { script, path } = use;
  const binding = findBinding(script.module, name, path);
  const declaration = binding?.declaration ?? reactiveAssignment(use, name);
  if (!declaration || use.trail.includes(declaration.node)) return [use];
  const { start, end } = path.node;
  const variable = use.variable ?? { name, span: { start, end } };
  const flow = moved({ ...use, variable, trail: [...use.trail, declaration.node] }, declaration);
  const { node } = declaration;
  if (!binding) return node.type === 'AssignmentExpression' ? follow(inner(flow, node.right)) : [];
  if (binding.kind === 'function' || binding.kind === 'enum') return [flow];

  const changes = changesOf(binding);
  const { writes } = changes;
  const assigned = assignedBy(writes, '=', flow);
  const defaults = binding.defaults.filter(({ isOwn }) => isOwn).map((each) => each.node);
  const others = [...assigned, ...defaults.map((each) => inner(flow, each, onlyAt(each)))];
  const first = others.length > 0 ? moved(flow, declaration, onlyAt(node)) : flow;
  const values = [...initialValues(binding, first, use), ...others.flatMap(follow)];

  const isArray = values.some((value) => value.path.node.type === 'ArrayExpression');
  const additions = isArray ? pushedTo(binding, changes, flow) : assignedBy(writes, '+=', flow);
  if (additions.length === 0) return values;
  return values.map((value) => ({
    ...value,
    additions: [...(value.additions ?? []), ...additions],
  }));
}

function initialValues({ steps, kind }: Binding, flow: Flow, use: Flow): Flow[] {
  const { node } = flow.path;
  const unseen = moved(flow, use.path);
  const list = listBehind(flow.path);
  const init = node.type === 'VariableDeclarator' && kind !== 'other' && node.init;
  let values = init ? follow(inner(flow, init)) : [];
  if (list) values = follow(moved(flow, list)).flatMap(anyItemOf);
  if (!steps || values.length === 0) return [unseen];
  for (const key of steps) {
    values = values.flatMap((owner) => {
      const members = membersOf(owner, [key]);
      return members.length > 0 ? members.flatMap(([, value]) => follow(value)) : [unseen];
    });
  }
  return values;
}

/** `list`, for the `item` of `list.map((item) => …)` or `for (const item of list)`. */
function listBehind({ node, parent }: Path): Path | undefined {
  const outer = parent?.parent;
  if (!parent || !outer) return undefined;
  if (outer.node.type === 'ForOfStatement' && outer.node.left === parent.node) {
    return { node: outer.node.right, parent: outer.parent };
  }
  if (outer.node.type !== 'CallExpression' || outer.node.arguments[0] !== parent.node) return;
  if (!('params' in parent.node) || (parent.node.params as unknown[])[0] !== node) return;
  const call = outer.node;
  const [list] = ['map', 'flatMap', 'forEach'].flatMap((name) => receiverOf(call, name) ?? []);
  return list && { node: list, parent: outer };
}

function assignedBy(writes: readonly Path[], operator: string, flow: Flow): Flow[] {
  return writes.flatMap((parent) => {
    const { node } = parent;
    if (node.type !== 'AssignmentExpression' || node.operator !== operator) return [];
    return moved(flow, { node: node.right, parent }, onlyAt(node));
  });
}

/** The assignments to a variable, and the calls that add to it. They are found once for all its uses. */
interface Changes {
  readonly writes: readonly Path[];
  pushes?: readonly Path<Ast.CallExpression>[];
}

const changesByBinding = new WeakMap<Binding, Changes>();

function changesOf(binding: Binding): Changes {
  let changes = changesByBinding.get(binding);
  if (!changes) {
    changes = { writes: writesTo(binding).flatMap(({ parent }) => parent ?? []) };
    changesByBinding.set(binding, changes);
  }
  return changes;
}

function pushedTo(binding: Binding, changes: Changes, flow: Flow): Flow[] {
  changes.pushes ??= referencesTo(binding).flatMap(({ node: list, parent: member }) => {
    const { node, parent } = member?.parent ?? {};
    if (node?.type !== 'CallExpression') return [];
    const receiver = receiverOf(node, 'push') ?? receiverOf(node, 'unshift');
    return receiver === list ? { node, parent } : [];
  });
  return changes.pushes.flatMap((parent) =>
    parent.node.arguments.map((node) => moved(flow, { node, parent }, onlyAt(parent.node))),
  );
}

/** Svelte's `$: name = …` declares the name. */
function reactiveAssignment({ script: { module } }: Flow, name: string): Path | undefined {
  if (!module.file.filename.endsWith('.svelte')) return undefined;
  for (const statement of module.root.node.body) {
    if (statement.type !== 'LabeledStatement' || statement.label.name !== '$') continue;
    const node = statement.body.type === 'ExpressionStatement' && statement.body.expression;
    if (node && node.type === 'AssignmentExpression' && writtenKey(node.left, false) === name) {
      return { node, parent: module.root };
    }
  }
  return undefined;
}
