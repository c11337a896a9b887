import { classesOf } from '@csszyx/core';
import { attributeName } from '../emit/attribute';
import { replace, source } from '../emit/code';
import { evaluateBinding } from '../evaluate/binding';
import { returnedBy } from '../evaluate/call';
import { reading } from '../evaluate/context';
import { evaluate } from '../evaluate/evaluate';
import { quote } from '../evaluate/test';
import { dataOf, leavesOf, type Leaf, type Value } from '../evaluate/value';
import {
  annotationOf,
  isFunction,
  isWrapper,
  returnTypeOf,
  typeArgumentsOf,
  type Node,
} from '../parse/ast';
import { alternativesOf, memberType, typeNameOf } from '../source/declared-type';
import { identifiersNamed, placeOf } from '../source/module';
import { pathsAt, type Path } from '../source/path';
import { findBinding, referencesTo } from '../source/scope';
import { collect, prefixOf, withinLimits, type Compilation } from './compilation';

/** A value, and the type that the source says it has. */
interface Typed {
  readonly type: Node;
  readonly value: Value;
}

/**
 * An object typed `SzObject` may go anywhere, so its classes are reported where it is written. It
 * also gets to carry them, for helpers that cannot lower it.
 */
export function compileTypedObjects(compilation: Compilation): void {
  const { module } = compilation;
  const szTypes = new Set(['SzObject', 'SzValue', 'SzInput']);
  const names = new Set(szTypes);
  const objects = new Set<Leaf>();
  for (const name of names) {
    for (const use of identifiersNamed(module, name)) {
      const owner = ownerOf(use);
      const { node } = owner;
      if (node.type === 'ImportSpecifier') {
        names.add(node.local.name);
        if (szTypes.has(name)) szTypes.add(node.local.name);
      } else if (node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration') {
        names.add(node.id.name);
      } else {
        withinLimits(compilation, placeOf(module, use.node), () => {
          for (const typed of typedValues(compilation, owner)) {
            for (const leaf of szValuesIn(compilation, typed, szTypes)) {
              if (objects.has(leaf)) continue;
              collect(compilation, leaf, {
                quietly: leaf.kind !== 'object' || !isPassedAsProp(compilation, owner),
              });
              objects.add(leaf);
            }
          }
        });
      }
    }
  }
  const edited = new Set(compilation.edits.map(({ first }) => first));
  for (const leaf of objects) tag(compilation, leaf, edited);
}

/** In its own `sz` an object may hold runtime values. In another component's hands it may not. */
function isPassedAsProp({ module }: Compilation, owner: Path): boolean {
  const binding = owner.node.type === 'Identifier' && findBinding(module, owner.node.name, owner);
  return (binding ? referencesTo(binding) : [owner]).some(({ parent }) => {
    const attribute = parent?.parent?.node;
    return attribute?.type === 'JSXAttribute' && attributeName(attribute) !== 'sz';
  });
}

const ENDS_A_TYPE = /^(?!TS)|Expression$|Declaration$|^TSTypeAssertion$/;

function ownerOf(use: Path): Path {
  let owner = use.parent ?? use;
  // A parameter's name inside a function type is no variable.
  const isInType = ({ node, parent }: Path): boolean =>
    !ENDS_A_TYPE.test(node.type) || parent?.node.type === 'TSFunctionType';
  while (owner.parent && isInType(owner)) owner = owner.parent;
  return owner;
}

function typedValues({ evaluation, module }: Compilation, owner: Path): Typed[] {
  const { node, parent } = owner;
  const typed = (
    type: Node | undefined,
    expression: Node | null | undefined,
    scope = owner,
  ): Typed[] =>
    type && expression
      ? [{ type, value: evaluate(expression, reading(evaluation, module, scope)) }]
      : [];

  if (isFunction(node)) {
    const type = returnTypeOf(node);
    const [callable] = typed(type, node, parent);
    const value = callable?.value.kind === 'function' && returnedBy(callable.value, evaluation);
    return type && value ? [{ type, value }] : [];
  }
  if (node.type === 'CallExpression') return typed(typeArgumentsOf(node)[0], node.arguments[0]);
  if (node.type === 'PropertyDefinition') return typed(annotationOf(node), node.value);
  if (isWrapper(node) && 'typeAnnotation' in node) {
    return typed(node.typeAnnotation as Node, node.expression);
  }
  const type = annotationOf(node);
  if (parent?.node.type === 'AssignmentPattern') return typed(type, parent.node.right);
  const binding = node.type === 'Identifier' ? findBinding(module, node.name, owner) : undefined;
  if (!type || !binding || parent?.node.type !== 'VariableDeclarator') return [];
  if (binding.kind === 'const') return [{ type, value: evaluateBinding(binding, evaluation) }];
  const assigned = referencesTo(binding).flatMap((reference) => {
    const outer = reference.parent?.node;
    return outer?.type === 'AssignmentExpression' ? typed(type, outer.right, reference) : [];
  });
  return [...typed(type, parent.node.init), ...assigned];
}

/** Walks a type and a value together, to the parts that the type calls sz. */
function szValuesIn(
  compilation: Compilation,
  { type, value }: Typed,
  szTypes: Set<string>,
): Leaf[] {
  const { module, evaluation } = compilation;
  const within = (inner: Node | undefined, each: Value): Leaf[] =>
    inner ? szValuesIn(compilation, { type: inner, value: each }, szTypes) : [];

  return alternativesOf(module, type).flatMap((node) =>
    leavesOf(value).flatMap((leaf): Leaf[] => {
      const name = typeNameOf(node) ?? '';
      const last = node.type === 'TSTypeReference' ? typeArgumentsOf(node).at(-1) : undefined;
      if (szTypes.has(name)) return [leaf];
      if (leaf.kind === 'runtime') return leaf.seen.flatMap((seen) => within(node, seen));
      if (/^(Partial|Readonly|Required)$/.test(name)) return within(last, leaf);
      if (node.type === 'TSTypeOperator') return within(node.typeAnnotation, leaf);
      if (leaf.kind === 'function' && node.type === 'TSFunctionType') {
        return within(returnTypeOf(node), returnedBy(leaf, evaluation));
      }
      if (leaf.kind === 'array') {
        const item = node.type === 'TSArrayType' ? node.elementType : last;
        return leaf.items.flatMap((each) => within(item, each));
      }
      if (leaf.kind !== 'object') return [];
      const entry = node.type === 'TSMappedType' ? (node.typeAnnotation ?? undefined) : last;
      return [...leaf.entries].flatMap(([key, each]) =>
        within(memberType(module, node, key) ?? entry, each.value),
      );
    }),
  );
}

/** A pure call, so that an object whose uses were all compiled away still leaves the bundle. */
function tag(compilation: Compilation, leaf: Leaf, edited: Set<object>): void {
  const { module, edits } = compilation;
  if (leaf.kind === 'array') {
    for (const item of leaf.items.flatMap(leavesOf)) tag(compilation, item, edited);
  }
  if (leaf.kind !== 'object' || !leaf.fixed || leaf.place.file !== module.file) return;
  let [path] = pathsAt(module.root, [leaf.place.start]);
  if (path?.node.type !== 'ObjectExpression' || edited.has(path.node)) return;
  while (path.parent && isWrapper(path.parent.node)) path = path.parent;
  if (edited.has(path.node) || path.parent?.node.type === 'CallExpression') return;
  edited.add(path.node);
  let classes: string;
  try {
    classes = classesOf(dataOf(leaf) as object, prefixOf(compilation)).join(' ');
  } catch {
    // It is no valid sz, which is reported where it is used.
    return;
  }
  const descriptor = `, "__sz", { value: ${quote(classes)} })`;
  edits.push(
    replace(path.node, ['/*#__PURE__*/ Object.defineProperty(', ...source(path.node), descriptor]),
  );
}
