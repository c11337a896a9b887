import { isWrapper } from '../parse/ast';
import type { Path } from './path';
import { referencesTo, type Binding } from './scope';

/** Each place that assigns the binding anew. */
export function writesTo(binding: Binding): Path[] {
  if (binding.kind === 'const' || binding.kind === 'import') return [];
  return referencesTo(binding).filter(isWritten);
}

/** Whether the expression is assigned to, counted up or down, or deleted. */
export function isWritten({ node, parent }: Path): boolean {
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
