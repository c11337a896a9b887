import type { Code, Selector } from '../evaluate/test';
import { isFunction, unwrap, type Node } from '../parse/ast';
import { childrenOf, type Path } from '../source/path';
import { guardCode } from './class-expression';
import { joinCode, source } from './code';

/**
 * Puts the user's expressions into `code` so that each runs once, in source order. Where `code`
 * would run them otherwise, they go into constants ahead of it, as do `locals`.
 */
export function bindSelectors(
  code: Code,
  selectors: readonly Selector[],
  locals: Code[] = [],
): Code {
  const used = code.filter(isSelector);
  const isInOrder =
    used.length === selectors.length && used.every((selector, at) => selector === selectors[at]);
  if (isInOrder || selectors.every(({ node }) => canRunTwice(node))) {
    const inline = substitute(code, ({ node }) => source(node));
    return locals.length > 0 ? closure(locals, inline) : inline;
  }
  const names = new Map(selectors.map((selector, at) => [selector, [`__sz${at}`]]));
  const named = (each: Code): Code => substitute(each, (selector) => names.get(selector) ?? []);
  const constants = selectors.map((selector) => {
    const guard = selector.guard.length > 0 ? [...named(guardCode(selector.guard)), ' && '] : [];
    return [...named([selector]), ' = ', ...guard, ...source(selector.node)];
  });
  return closure([...locals, ...constants], named(code));
}

function isSelector(part: Code[number]): part is Selector {
  return typeof part !== 'string' && part.kind === 'selector';
}

function substitute(code: Code, replacement: (selector: Selector) => Code): Code {
  return code.flatMap((part) => (isSelector(part) ? replacement(part) : part));
}

/** Nobody can tell how often a variable was read. A property may be a getter. */
function canRunTwice(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'UnaryExpression') return node.operator === '!' && canRunTwice(node.argument);
  const isPlainOperator =
    node.type === 'LogicalExpression' ||
    (node.type === 'BinaryExpression' && (node.operator === '===' || node.operator === '!=='));
  if (isPlainOperator) return canRunTwice(node.left) && canRunTwice(node.right);
  return node.type === 'Identifier' || node.type === 'Literal';
}

function closure(constants: readonly Code[], result: Code): Code {
  const body = ['{ const ', ...joinCode(constants, ', '), '; return ', ...result, '; }'];
  const pauses = new Set<string>();
  for (const part of body) {
    if (typeof part !== 'string' && part.kind === 'source') findPauses({ node: part.node }, pauses);
  }
  const async = pauses.has('AwaitExpression') ? 'async ' : '';
  if (pauses.has('YieldExpression'))
    return [`(yield* (${async}function* () `, ...body, ').call(this))'];
  return async ? ['(await (async () => ', ...body, ')())'] : ['(() => ', ...body, ')()'];
}

/** `await` and `yield` must go on pausing the function that they were written in. */
function findPauses(path: Path, found: Set<string>): void {
  const { type } = path.node;
  if (type === 'AwaitExpression' || type === 'YieldExpression') found.add(type);
  if (!isFunction(path.node)) for (const child of childrenOf(path)) findPauses(child, found);
}
