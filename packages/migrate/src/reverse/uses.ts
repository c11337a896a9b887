import {
  attributeName,
  evaluate,
  findBinding,
  isWrapper,
  RUNTIME_ENTRY,
  writtenKey,
  reading,
  referencesTo,
  type Binding,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import type { ReverseFile } from './reverse-file';

/** The name of the csszyx helper that an expression is, however it was imported. */
export function csszyxNameOf(node: Node, scope: Path, file: ReverseFile): string | undefined {
  const value = evaluate(node, reading(file.evaluation, file.module, scope));
  if (value.kind === 'helper') return value.name;
  const binding =
    node.type === 'Identifier' ? findBinding(file.module, node.name, scope) : undefined;
  const from = binding && requiredModuleOf(binding.declaration.node);
  return RUNTIME_ENTRY.test(from ?? '') ? binding?.steps?.[0] : undefined;
}

/** `'a'`, in `const { b } = require('a')`. */
export function requiredModuleOf(declarator: Node): string | undefined {
  const call = declarator.type === 'VariableDeclarator' ? declarator.init : undefined;
  if (call?.type !== 'CallExpression' || writtenKey(call.callee, false) !== 'require')
    return undefined;
  return call.arguments[0] && writtenKey(call.arguments[0], true);
}

/** The path with any `as const` or `!` around it. */
export function outermost(path: Path): Path {
  return path.parent && isWrapper(path.parent.node) ? outermost(path.parent) : path;
}

/** Whether a value ends up as an item of `sz` or of a helper, where a class string does as well. */
export function isItem(given: Path, file: ReverseFile): boolean {
  const { node, parent } = outermost(given);
  switch (parent?.node.type) {
    case 'ArrayExpression':
      return isItem(parent, file);
    case 'ConditionalExpression':
      return parent.node.test !== node && isItem(parent, file);
    case 'LogicalExpression':
      return parent.node.operator === '&&' && parent.node.right === node && isItem(parent, file);
    case 'JSXExpressionContainer':
      return (
        parent.parent?.node.type === 'JSXAttribute' && attributeName(parent.parent.node) === 'sz'
      );
    case 'CallExpression':
      return /^(_sz|szr|_szMerge|szcn)$/.test(csszyxNameOf(parent.node.callee, parent, file) ?? '');
    default:
      return false;
  }
}

/** The references, without the name in the declaration itself. */
export function usesOf(binding: Binding): Path[] {
  return referencesTo(binding).filter(({ parent }) => !parent?.node.type.startsWith('Import'));
}

export function isExported(binding: Binding): boolean {
  const { declaration } = binding;
  const statement =
    declaration.node.type === 'VariableDeclarator' ? declaration.parent : declaration;
  return [statement, ...usesOf(binding)].some((path) =>
    path?.parent?.node.type.startsWith('Export'),
  );
}
