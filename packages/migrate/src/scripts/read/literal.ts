import { unwrap, writtenKey, type Ast, type Node } from '@csszyx/compiler/syntax';

export function stringOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlain = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** The properties of an object literal that have a written name and a value. */
export function propertiesOf(expression: Node | null | undefined): [string, Ast.ObjectProperty][] {
  const node = expression && unwrap(expression);
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((property): [string, Ast.ObjectProperty][] => {
    if (property.type !== 'Property' || property.kind !== 'init' || property.method) return [];
    const key = writtenKey(property.key, property.computed);
    return key === undefined ? [] : [[key, property as Ast.ObjectProperty]];
  });
}

/** The data of an expression that names nothing, so that it can be printed anew. */
export function dataOf(node: Node | null): unknown {
  if (node?.type === 'ArrayExpression') {
    const items = node.elements.map(dataOf);
    return items.includes(undefined) ? undefined : items;
  }
  if (node?.type === 'ObjectExpression') {
    const entries = propertiesOf(node).map(([key, { value }]) => [key, dataOf(value)] as const);
    const isWhole =
      entries.length === node.properties.length &&
      entries.every(([key, value]) => value !== undefined && key !== '__proto__');
    return isWhole ? Object.fromEntries(entries) : undefined;
  }
  if (node?.type === 'UnaryExpression' && node.operator === '-') {
    const number = dataOf(node.argument);
    return typeof number === 'number' ? -number : undefined;
  }
  if (node?.type === 'TemplateLiteral') return stringOf(node);
  return node?.type === 'Literal' && !('regex' in node) && !('bigint' in node)
    ? node.value
    : undefined;
}
