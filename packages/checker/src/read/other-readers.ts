import {
  attributeName,
  findBinding,
  isWrapper,
  referencesTo,
  writtenKey,
  type Ast,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import { flowOf, type Script } from './script';

/** Each only holds a value, or passes it on. */
const CARRIES =
  /^(Property|SpreadElement|JSXExpressionContainer|(Object|Array|Conditional|Logical)Expression)$/;
const SZ_IN_TEMPLATE = /\ssz=['"]?\$\{\s*$/;

/** Whether the entry of an object may be read by anything but `sz` and its helpers. */
export function isReadElsewhere(entry: Path, script: Script): boolean {
  const { key, computed } = entry.node as Ast.ObjectProperty;
  const name = writtenKey(key, computed);
  const seen = new Set<Node>();

  function passesOn(node: Node): boolean {
    // In `{ w: card.p }` the value gets another meaning.
    if (node.type === 'MemberExpression') return writtenKey(node.property, node.computed) !== name;
    return isWrapper(node) || CARRIES.test(node.type);
  }

  function escapes({ node: value, parent: path }: Path): boolean {
    if (!path) return false;
    const { node } = path;
    if (passesOn(node)) return escapes(path);
    switch (node.type) {
      case 'JSXAttribute':
        return attributeName(node) !== 'sz';
      case 'TemplateLiteral':
        return !SZ_IN_TEMPLATE.test(script.module.file.source.slice(node.start, value.start));
      case 'CallExpression':
        return script.helpers.helperOf(flowOf(script, path), node.callee)?.takes !== 'sz';
      case 'VariableDeclarator':
        return !seen.has(node) && variableEscapes(node, path);
      default:
        // An expression of a template's markup stands as a statement.
        return node.type !== 'ExpressionStatement';
    }
  }

  function variableEscapes(node: Ast.VariableDeclarator, path: Path): boolean {
    seen.add(node);
    const isExported = path.parent?.parent?.node.type === 'ExportNamedDeclaration';
    const binding = node.id.type === 'Identifier' && findBinding(script.module, node.id.name, path);
    // Of a template's markup, only the class attributes are in sight.
    return isExported || !binding || script.hasMarkup || referencesTo(binding).some(escapes);
  }

  return escapes(entry);
}
