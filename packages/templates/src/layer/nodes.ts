// Syntax that no file spells, which stands for a template's constructs in the evaluator's tree.
import { RUNTIME_ENTRY, type Ast, type MarkupBlock, type Node } from '@csszyx/compiler/syntax';
import type { Span } from '@csszyx/core';

/** The evaluator looks for a child in the order of `fields`, so a body comes last. */
export function node<T extends Node>(
  type: T['type'],
  { start, end }: Span,
  fields: Partial<Record<keyof T, unknown>>,
): T {
  return { type, start, end, ...fields } as T;
}

export function statementOf(expression: Node, span: Span): Node {
  return node<Ast.ExpressionStatement>('ExpressionStatement', span, { expression });
}

export function assignmentTo(argument: Node): Node {
  return node<Ast.UpdateExpression>('UpdateExpression', argument, { operator: '++', argument });
}

export function block(span: Span, body: Node[] = []): Ast.BlockStatement {
  return node<Ast.BlockStatement>('BlockStatement', span, { body });
}

/** `(parameters) => { … }`, or with a list `for (let first of list) (others) => { … }`. */
export function scopeOf(span: Span, params: readonly Node[], list: Node | undefined): Node {
  const [id, ...others] = params;
  if (!id) return block(span);
  if (!list) {
    const fields = { params, body: block(span) };
    return node<Ast.ArrowFunctionExpression>('ArrowFunctionExpression', span, fields);
  }
  const declarations = [node<Ast.VariableDeclarator>('VariableDeclarator', id, { id, init: null })];
  const left = node<Ast.VariableDeclaration>('VariableDeclaration', id, {
    kind: 'let',
    declarations,
  });
  const body = scopeOf(span, others, undefined);
  return node<Ast.ForOfStatement>('ForOfStatement', span, { left, right: list, body });
}

export function unwrappingBlock(span: Span): MarkupBlock {
  return { ...block(span), unwrapsRefs: true };
}

export function closedBlock(span: Span, { body }: Ast.Program): MarkupBlock {
  const helpers = body.flatMap((each) =>
    each.type === 'ImportDeclaration' && RUNTIME_ENTRY.test(each.source.value)
      ? each.specifiers.map(({ local }) => local.name)
      : [],
  );
  return { ...block(span), seesOnly: new Set(helpers) };
}

/** Makes `export let size = 4` a name that comes from outside, with a default. */
export function declareProps(statements: readonly Node[]): void {
  const exported = new Set(
    statements.flatMap((each) =>
      each.type === 'ExportNamedDeclaration' && !each.source
        ? each.specifiers.map(({ local }) => (local.type === 'Identifier' ? local.name : ''))
        : [],
    ),
  );
  for (const statement of statements) {
    const isExport = statement.type === 'ExportNamedDeclaration';
    const declared = isExport ? statement.declaration : statement;
    if (declared?.type !== 'VariableDeclaration' || declared.kind === 'const') continue;
    for (const declarator of declared.declarations) {
      const { id: left, init: right } = declarator;
      if (!isExport && !(left.type === 'Identifier' && exported.has(left.name))) continue;
      const id =
        right && node<Ast.AssignmentPattern>('AssignmentPattern', declarator, { left, right });
      Object.assign(declarator, { id: id ?? left, init: null });
      declared.declare = true;
    }
  }
}
