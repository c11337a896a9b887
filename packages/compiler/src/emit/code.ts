import type { Span } from '@csszyx/core';
import type { Code, CodePart } from '../evaluate/test';
import type { Node } from '../parse/ast';

/** In a template, what is replaced need not be JavaScript. */
type Replaced = Span & { readonly type?: string };

/** Replaces the source from `first` to `last`, which are one node or neighbouring attributes. */
export interface Edit {
  readonly first: Replaced;
  readonly last: Replaced;
  readonly code: Code;
}

export function replace(node: Replaced, code: Code): Edit {
  return { first: node, last: node, code };
}

const BINDS_TIGHTLY =
  /^(Identifier|Literal|TemplateLiteral|(This|Member|Call|Chain|Object|Array)Expression)$/;

/** The user's expression, safe to stand as an operand. */
export function source(node: Node): Code {
  const code: Code = [{ kind: 'source', node }];
  return BINDS_TIGHTLY.test(node.type) ? code : parenthesized(code);
}

export function call(helper: string, args: readonly Code[]): Code {
  return [{ kind: 'helper', name: helper }, '(', ...joinCode(args, ', '), ')'];
}

export function parenthesized(code: Code): Code {
  return ['(', ...code, ')'];
}

export function joinCode(items: readonly Code[], separator: string): CodePart[] {
  return items.flatMap((item, index) => (index > 0 ? [separator, ...item] : item));
}
