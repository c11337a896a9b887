import {
  attributeName,
  findBinding,
  isWrapper,
  referencesTo,
  type Path,
} from '@csszyx/compiler/syntax';
import { flowOf, type Script } from './script';

/** Each only holds a value, or passes it on. */
const CARRIES =
  /^(Property|SpreadElement|JSXExpressionContainer|(Object|Array|Conditional|Logical|Member)Expression)$/;

/** Whether a value goes anywhere but to `sz` and its helpers, as far as the file shows. */
export function isReadElsewhere(start: Path, script: Script, seen = new Set<unknown>()): boolean {
  let path: Path | undefined = start.parent;
  while (path && (isWrapper(path.node) || CARRIES.test(path.node.type))) path = path.parent;
  if (!path) return false;
  const { node } = path;
  if (node.type === 'JSXAttribute') return attributeName(node) !== 'sz';
  if (node.type === 'CallExpression') {
    return script.helpers.helperOf(flowOf(script, path), node.callee)?.takes !== 'sz';
  }
  if (node.type !== 'VariableDeclarator') return node.type !== 'ExpressionStatement';
  if (seen.has(node)) return false;
  seen.add(node);
  const isExported = path.parent?.parent?.node.type === 'ExportNamedDeclaration';
  const binding = node.id.type === 'Identifier' && findBinding(script.module, node.id.name, path);
  // Of a template's markup, only the class attributes are in sight.
  if (isExported || !binding || script.hasMarkup) return true;
  return referencesTo(binding).some((reference) => isReadElsewhere(reference, script, seen));
}
