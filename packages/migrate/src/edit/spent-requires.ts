import {
  bindingsIn,
  importOf,
  referencesTo,
  type Binding,
  type Module,
  type Node,
} from '@csszyx/compiler/syntax';
import { hasComment } from './comments';

/** Each `const … = require(…)` of which every use is among the dropped names. */
export function spentRequires(module: Module, dropped: ReadonlySet<Node>): Node[] {
  const { root, file } = module;
  function isSpent(binding: Binding): boolean {
    if (!importOf(binding)) return false;
    const uses = referencesTo(binding);
    return uses.length > 0 && uses.every(({ node }) => dropped.has(node));
  }
  if (dropped.size === 0) return [];
  return root.node.body.filter((node) => {
    if (node.type !== 'VariableDeclaration') return false;
    const bindings = node.declarations.flatMap(({ id }) =>
      bindingsIn(module, { node: id, parent: root }),
    );
    return bindings.length > 0 && bindings.every(isSpent) && !hasComment(file.source, node, []);
  });
}
