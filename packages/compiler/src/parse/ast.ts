import type * as Ast from '@oxc-project/types';

/** Both front ends give this ESTree shape. */
export type { Ast };
export type Node = Ast.Node;
export type FunctionNode = Ast.Function | Ast.ArrowFunctionExpression;

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === 'ArrowFunctionExpression' ||
    node.type === 'FunctionExpression' ||
    node.type === 'FunctionDeclaration'
  );
}

// The last two are Flow's casts, which only Babel gives.
const WRAPPERS = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
  'AsExpression',
]);

/** Syntax around an expression that leaves its value as it is. */
export function isWrapper(node: Node): node is Node & { expression: Node } {
  return WRAPPERS.has(node.type);
}

export function unwrap(node: Node): Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The name in `a.name`, `a['name']` or `{ name: … }`, unless it is computed at run time. */
export function writtenKey(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** The annotation of a variable or parameter. A JavaScript AST has no such field. */
export function annotationOf(node: Node): Node | undefined {
  const annotated = node as { typeAnnotation?: { typeAnnotation?: Node } | null };
  return annotated.typeAnnotation?.typeAnnotation;
}

/** `<A, B>` after a type's name or a callee. Babel 7 has another name for it. */
export function typeArgumentsOf(node: Node): readonly Node[] {
  const lists = node as Partial<
    Record<'typeArguments' | 'typeParameters', { params: Node[] } | null>
  >;
  return (lists.typeArguments ?? lists.typeParameters)?.params ?? [];
}

/** The type that a function, or a function type, returns. */
export function returnTypeOf(node: Node): Node | undefined {
  const { returnType } = node as { returnType?: { typeAnnotation: Node } | null };
  return returnType?.typeAnnotation ?? annotationOf(node);
}
