import { decodeHTMLStrict } from 'entities/decode';
import { quote, type Code } from '../evaluate/test';
import type { Ast, Node } from '../parse/ast';
import type { Module } from '../source/module';
import { source } from './code';

export function attributeName({ name }: Ast.JSXAttribute): string {
  return name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`;
}

/** The text of `name="text"`. JSX strings have entities and no backslash escapes. */
export function attributeText({ value }: Ast.JSXAttribute, module: Module): string | undefined {
  if (value?.type !== 'Literal') return undefined;
  const raw = module.file.source.slice(value.start + 1, value.end - 1);
  return raw.includes(';') ? decodeHTMLStrict(raw) : raw;
}

export function attributeExpression({ value }: Ast.JSXAttribute): Node | undefined {
  if (value?.type !== 'JSXExpressionContainer') return value ?? undefined;
  return value.expression.type === 'JSXEmptyExpression' ? undefined : value.expression;
}

/** An attribute's value as an expression. */
export function attributeCode(attribute: Ast.JSXAttribute, module: Module): Code {
  const text = attributeText(attribute, module);
  if (text !== undefined) return [quote(text)];
  const expression = attributeExpression(attribute);
  return expression ? source(expression) : ['true'];
}

/** `="text"` where JSX would read that back unchanged, else `={"text"}`. */
export function stringValue(text: string): string {
  return /["<\u2028\u2029]|&[#\w]+;/.test(text) ? `={${quote(text)}}` : `="${text}"`;
}
