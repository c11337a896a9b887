import { annotationOf, writtenKey, type Node } from '../parse/ast';
import type { Module } from './module';
import { ownStatements, type Binding } from './scope';

/** The type that the source declares for a value: an annotation, and the keys read from it. */
export interface DeclaredType {
  readonly module: Module;
  readonly annotation: Node;
  readonly steps: readonly string[];
}

type Primitive = string | number | boolean | null | undefined;

export function declaredTypeOf({ module, declaration, steps }: Binding): DeclaredType | undefined {
  const { node } = declaration;
  const declared = node.type === 'VariableDeclarator' ? node.id : node;
  const annotation = annotationOf(declared.type === 'AssignmentPattern' ? declared.left : declared);
  return annotation && steps && { module, annotation, steps };
}

/** Every value of a type that has only a few, such as `'sm' | 'lg'` or `boolean`. */
export function literalsOf(type: DeclaredType): Primitive[] | undefined {
  const literals: Primitive[] = [];
  for (const node of resolve(type)) {
    if (node.type === 'TSBooleanKeyword') literals.push(true, false);
    else if (node.type === 'TSNullKeyword') literals.push(null);
    else if (node.type === 'TSUndefinedKeyword') continue;
    else if (node.type === 'TSLiteralType' && node.literal.type === 'Literal') {
      literals.push(node.literal.value as Primitive);
    } else return undefined;
  }
  return literals.length > 0 ? literals : undefined;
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
  const declared = declaredTypesOf(module).get(typeNameOf(type) ?? '');
  return declared ? alternativesOf(module, declared, depth + 1) : [type];
}

/** The type of one property of an object type, where the source spells it out. */
export function memberType(module: Module, type: Node, key: string): Node | undefined {
  if (type.type === 'TSIntersectionType') {
    for (const part of type.types) {
      const [only, other] = alternativesOf(module, part);
      const found = only && !other && only !== type ? memberType(module, only, key) : undefined;
      if (found) return found;
    }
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

const declaredTypes = new WeakMap<Module, Map<string, Node>>();

/** The file's top-level aliases and interfaces, by name. */
export function declaredTypesOf(module: Module): Map<string, Node> {
  let types = declaredTypes.get(module);
  if (types) return types;
  declaredTypes.set(module, (types = new Map<string, Node>()));
  for (const { node } of ownStatements(module.root)) {
    if (node.type === 'TSTypeAliasDeclaration') types.set(node.id.name, node.typeAnnotation);
    if (node.type === 'TSInterfaceDeclaration') types.set(node.id.name, node.body);
  }
  return types;
}
