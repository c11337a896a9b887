import { annotationOf, typeArgumentsOf, unwrap, writtenKey, type Node } from '../parse/ast';
import { wordsNamed, type Module } from './module';
import { pathsAt } from './path';
import { findBinding } from './scope';

/** The type that the source declares for a value: an annotation, and the keys read from it. */
export interface DeclaredType {
  readonly module: Module;
  readonly annotation: Node;
  readonly steps: readonly string[];
}

type Primitive = string | number | boolean | null | undefined;

/** Every value of a type that has only a few, such as `'sm' | 'lg'` or `boolean`. */
export function literalsOf(type: DeclaredType): Primitive[] | undefined {
  const literals: Primitive[] = [];
  for (const node of resolve(type)) {
    if (node.type === 'TSBooleanKeyword') literals.push(true, false);
    else if (node.type === 'TSNullKeyword') literals.push(null);
    else if (node.type === 'TSUndefinedKeyword') continue;
    else if (node.type === 'TSLiteralType' && node.literal.type === 'Literal') {
      literals.push(node.literal.value as Primitive);
    } else {
      const listed = listedBy(type.module, node);
      if (!listed) return undefined;
      literals.push(...listed);
    }
  }
  return literals.length > 0 ? literals : undefined;
}

/** The values of `keyof typeof table` and of `(typeof list)[number]`. */
function listedBy(module: Module, type: Node): Primitive[] | undefined {
  const isKeys = type.type === 'TSTypeOperator' && type.operator === 'keyof';
  const isItems = type.type === 'TSIndexedAccessType' && type.indexType.type === 'TSNumberKeyword';
  const operand = isKeys ? type.typeAnnotation : isItems ? type.objectType : undefined;
  const [query] = operand ? alternativesOf(module, operand) : [];
  if (query?.type !== 'TSTypeQuery' || query.exprName.type !== 'Identifier') return undefined;
  const [scope = module.root] = pathsAt(module.root, [query.start]);
  const declared = findBinding(module, query.exprName.name, scope)?.declaration.node;
  const init =
    declared?.type === 'VariableDeclarator' && declared.init ? unwrap(declared.init) : undefined;
  let values: (Primitive | undefined)[] = [];
  if (isKeys && init?.type === 'ObjectExpression') {
    values = init.properties.map((each) =>
      each.type === 'Property' && !each.computed && each.key.type !== 'Literal'
        ? writtenKey(each.key, false)
        : each.type === 'Property'
          ? primitiveOf(each.key)
          : undefined,
    );
  } else if (isItems && init?.type === 'ArrayExpression') values = init.elements.map(primitiveOf);
  return values.length > 0 && !values.includes(undefined) ? values : undefined;
}

function primitiveOf(node: Node | null): Primitive {
  return node?.type === 'Literal' ? (node.value as Primitive) : undefined;
}

export function isStringType(type: DeclaredType): boolean {
  const members = resolve(type);
  const plain = /^TS(String|Boolean|Null|Undefined)Keyword$|^TS(Template)?LiteralType$/;
  return members.length > 0 && members.every((node) => plain.test(node.type));
}

/** Whether the annotation names one of our types, so that the value may be an sz object. */
export function isSzType(type: DeclaredType): boolean {
  return resolve(type).some((node) => /^Sz[A-Z]/.test(typeNameOf(node) ?? ''));
}

export function typeNameOf(node: Node): string | undefined {
  if (node.type !== 'TSTypeReference') return undefined;
  const { typeName } = node;
  if (typeName.type === 'TSQualifiedName') return typeName.right.name;
  return typeName.type === 'Identifier' ? typeName.name : undefined;
}

/** The members of a union, with the file's own aliases and interfaces looked up. */
export function alternativesOf(module: Module, type: Node, depth = 0): Node[] {
  // An alias may refer to itself.
  if (depth > 8) return [type];
  if (type.type === 'TSUnionType') {
    return type.types.flatMap((member) => alternativesOf(module, member, depth + 1));
  }
  if (type.type === 'TSParenthesizedType') {
    return alternativesOf(module, type.typeAnnotation, depth + 1);
  }
  const declared = meaningOf(module, type);
  return declared ? alternativesOf(module, declared, depth + 1) : [type];
}

/** What a name, `Readonly<Props>` or `Props['size']` stands for, as far as its members go. */
function meaningOf(module: Module, type: Node): Node | undefined {
  if (type.type === 'TSIndexedAccessType' && type.indexType.type === 'TSLiteralType') {
    const key = writtenKey(type.indexType.literal, true);
    return key === undefined ? undefined : memberOfAny(module, [type.objectType], key);
  }
  if (/^(Readonly|Partial|Required|NonNullable|PropsWithChildren)$/.test(typeNameOf(type) ?? '')) {
    return typeArgumentsOf(type)[0];
  }
  const name = type.type === 'TSTypeReference' ? type.typeName : type;
  return name.type === 'Identifier' ? declarationOf(module, name.name) : undefined;
}

/** The type of one property of an object type, where the source spells it out. */
export function memberType(module: Module, type: Node, key: string): Node | undefined {
  if (type.type === 'TSIntersectionType') return memberOfAny(module, type.types, key);
  if (type.type === 'TSInterfaceDeclaration') {
    const parents = (type.extends ?? []).map(({ expression }) => expression);
    return memberOfAny(module, [type.body, ...parents], key);
  }
  if (type.type !== 'TSTypeLiteral' && type.type !== 'TSInterfaceBody') return undefined;
  const members = type.type === 'TSTypeLiteral' ? type.members : type.body;
  const member = members.find(
    (each) =>
      each.type === 'TSIndexSignature' ||
      (each.type === 'TSPropertySignature' && writtenKey(each.key, each.computed) === key),
  );
  return member && annotationOf(member);
}

function resolve({ module, annotation, steps }: DeclaredType): Node[] {
  let types = alternativesOf(module, annotation);
  for (const key of steps) {
    const members = types.map((type) => memberType(module, type, key));
    if (!members.every((member) => member !== undefined)) return [];
    types = members.flatMap((member) => alternativesOf(module, member));
  }
  return types;
}

function memberOfAny(module: Module, types: readonly Node[], key: string): Node | undefined {
  for (const type of types) {
    // Types may extend one another in a cycle.
    if (searching.has(type)) continue;
    searching.add(type);
    const [only, other] = alternativesOf(module, type);
    const found = only && !other ? memberType(module, only, key) : undefined;
    searching.delete(type);
    if (found) return found;
  }
  return undefined;
}

const searching = new WeakSet<Node>();
const declarations = new WeakMap<Module, Map<string, Node | undefined>>();

/** An alias or an interface, if the file gives its name no second meaning in any scope. */
function declarationOf(module: Module, name: string): Node | undefined {
  const known = declarations.get(module) ?? new Map<string, Node | undefined>();
  declarations.set(module, known);
  if (known.has(name)) return known.get(name);
  const [only, other] = wordsNamed(module, name).flatMap(({ node, parent }) => {
    // Babel 7 has no node for the name of a type parameter.
    if (node.type === 'TSTypeParameter') return node;
    const owner = parent?.node as (Node & { id?: Node; name?: Node; local?: Node }) | undefined;
    return owner && [owner.id, owner.local].includes(node) && owner.type !== 'VariableDeclarator'
      ? owner
      : owner?.type === 'TSTypeParameter' && owner.name === node
        ? owner
        : [];
  });
  const alias = only?.type === 'TSTypeAliasDeclaration' ? only.typeAnnotation : undefined;
  known.set(name, other ? undefined : only?.type === 'TSInterfaceDeclaration' ? only : alias);
  return known.get(name);
}
