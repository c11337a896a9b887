import { typeArgumentsOf, unwrap, type Ast, type Node } from '../parse/ast';
import type { DeclaredType } from './declared-type';
import type { Module } from './module';
import type { Path } from './path';

/** A template's markup, where its host changes what a name means. */
export interface MarkupBlock extends Ast.BlockStatement {
  /** The script's other names do not reach it, as under Vue's Options API. */
  readonly seesOnly?: ReadonlySet<string>;
  /** A ref stands for its value and a prop needs no declaring, as with Vue's `<script setup>`. */
  readonly unwrapsRefs?: boolean;
}

type Statement = Ast.Program['body'][number];

/** Each statement that may import: the file's own, and those of a script in its markup, as in Astro. */
export function topStatements({ root }: Module): Path<Statement>[] {
  return root.node.body.flatMap((node): Path<Statement>[] => {
    const path = { node, parent: root };
    const { seesOnly, body } = node as MarkupBlock;
    return seesOnly ? body.map((inner) => ({ node: inner, parent: path })) : [path];
  });
}

export function unwrapsRefs(scope: Path): boolean {
  let path = scope;
  while (path.parent?.parent) path = path.parent;
  return (path.node as MarkupBlock).unwrapsRefs === true;
}

/** The `T` of `name<T>(…)`. */
export function typeGivenTo(name: RegExp, expression: Node | null | undefined): Node | undefined {
  const call = expression && unwrap(expression);
  if (call?.type !== 'CallExpression' || call.callee.type !== 'Identifier') return undefined;
  if (call.callee.name === 'withDefaults') return typeGivenTo(name, call.arguments[0]);
  return name.test(call.callee.name) ? typeArgumentsOf(call)[0] : undefined;
}

/** The type that `defineProps<T>()` gives a prop. */
export function propType(module: Module, name: string): DeclaredType | undefined {
  const [annotation] = module.root.node.body
    .flatMap((node) => {
      if (node.type === 'VariableDeclaration') return node.declarations.map(({ init }) => init);
      return node.type === 'ExpressionStatement' ? node.expression : [];
    })
    .flatMap((expression) => typeGivenTo(/^defineProps$/, expression) ?? []);
  return annotation && { module, annotation, steps: [name] };
}

/** `Astro.props` has the type that the file names `Props`. */
export function astroPropsType(expression: Node | null | undefined): Node | undefined {
  if (expression?.type !== 'MemberExpression' || expression.computed) return undefined;
  const { object, property } = expression;
  if (object.type !== 'Identifier' || property.type !== 'Identifier') return undefined;
  const isProps = object.name === 'Astro' && property.name === 'props';
  return isProps ? { ...property, name: 'Props' } : undefined;
}
