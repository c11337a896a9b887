import {
  alternativesOf,
  evaluate,
  leavesOf,
  memberType,
  reading,
  type Node,
  type Scope,
} from '@csszyx/compiler/syntax';

/** Whether the source declares a value to be `unknown`. */
export function isTypedUnknown(node: Node, { module, path, importModule }: Scope): boolean {
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return false;
  const value = evaluate(node, reading({ importModule, known: new Map() }, module, path));
  return leavesOf(value).some((leaf) => {
    if (leaf.kind !== 'runtime' || !leaf.type) return false;
    const { module: owner, annotation, steps } = leaf.type;
    const types = steps.reduce(
      (outer, key) =>
        outer
          .flatMap((type) => alternativesOf(owner, type))
          .flatMap((type) => memberType(owner, type, key) ?? []),
      [annotation],
    );
    return types.some(({ type }) => type === 'TSUnknownKeyword');
  });
}
