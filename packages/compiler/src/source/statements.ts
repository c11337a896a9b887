import type { Node } from '../parse/ast';
import type { Path } from './path';

const NESTED_FIELDS = [
  'body',
  'consequent',
  'alternate',
  'cases',
  'block',
  'handler',
  'finalizer',
  'init',
  'left',
  'declaration',
] as const;

const HOLDS_STATEMENTS =
  /^(Program|StaticBlock|TSModuleBlock|SwitchCase|CatchClause|ExportNamedDeclaration|\w+Statement)$/;

/** The statements that run as part of `block`, at any depth, but not those of inner functions. */
export function statementsIn(block: Path): Path[] {
  const found = [block];
  for (const parent of found) {
    if (!HOLDS_STATEMENTS.test(parent.node.type)) continue;
    const fields = parent.node as unknown as Partial<Record<string, Node | Node[] | null>>;
    for (const name of NESTED_FIELDS) {
      const field = fields[name];
      if (!field) continue;
      for (const node of Array.isArray(field) ? field : [field]) found.push({ node, parent });
    }
  }
  return found;
}
