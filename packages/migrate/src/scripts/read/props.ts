import {
  annotationOf,
  isFunction,
  originOf,
  originOfImport,
  typeArgumentsOf,
  unwrap,
  writtenKey,
  type Ast,
  type Node,
  type Origin,
  type Scope,
} from '@csszyx/compiler/syntax';

export function isComponent({ name }: Ast.JSXOpeningElement): boolean {
  return name.type !== 'JSXIdentifier' || !/^[a-z]|-/.test(name.name);
}

/**
 * Whether a component's declared props require `className`. To TypeScript, `sz` does not give it.
 * A third party's component is taken not to.
 */
export function requiresClassName({ name }: Ast.JSXOpeningElement, scope: Scope): boolean {
  const seen = new Set<Node>();

  function inOrigin(origin: Origin | undefined): boolean {
    if (origin?.kind !== 'declaration') return false;
    return search(origin.path.node, { ...scope, module: origin.module, path: origin.path });
  }

  /** Follows values to their props, and types to their members. */
  function search(given: Node | null | undefined, at: Scope): boolean {
    if (!given || seen.has(given)) return false;
    seen.add(given);
    const any = (...nodes: (Node | null | undefined)[]): boolean =>
      nodes.some((each) => search(each, at));
    const node = unwrap(given);
    if (isFunction(node)) {
      const [props] = node.params;
      return any(props && annotationOf(props.type === 'AssignmentPattern' ? props.left : props));
    }
    switch (node.type) {
      case 'Identifier':
        return inOrigin(originOf(node.name, at));
      case 'VariableDeclarator':
        return any(annotationOf(node.id), node.init);
      case 'CallExpression':
        return any(node.arguments[0], ...typeArgumentsOf(node));
      case 'ClassDeclaration':
        return any(node.superTypeArguments?.params[0]);
      case 'TSTypeAliasDeclaration':
      case 'TSParenthesizedType':
        return any(node.typeAnnotation);
      case 'TSInterfaceDeclaration':
        return any(...node.body.body, ...(node.extends ?? []));
      case 'TSTypeLiteral':
        return any(...node.members);
      case 'TSUnionType':
      case 'TSIntersectionType':
        return any(...node.types);
      case 'TSTypeQuery':
        return any(node.exprName);
      case 'TSInterfaceHeritage':
      case 'TSTypeReference': {
        const type = node.type === 'TSTypeReference' ? node.typeName : node.expression;
        const word = writtenKey(type, false);
        return word === 'Required' || (word !== 'Partial' && any(type, ...typeArgumentsOf(node)));
      }
      case 'TSPropertySignature':
        return !node.optional && writtenKey(node.key, node.computed) === 'className';
      default:
        return false;
    }
  }

  if (name.type === 'JSXIdentifier') return inOrigin(originOf(name.name, scope));
  if (name.type !== 'JSXMemberExpression' || name.object.type !== 'JSXIdentifier') return false;
  const owner = name.object.name;
  const namespace = scope.module.root.node.body.find(
    (node) =>
      node.type === 'ImportDeclaration' &&
      node.specifiers.some(
        ({ type, local }) => type === 'ImportNamespaceSpecifier' && local.name === owner,
      ),
  );
  return (
    namespace?.type === 'ImportDeclaration' &&
    inOrigin(originOfImport([namespace.source.value, name.property.name], scope))
  );
}
