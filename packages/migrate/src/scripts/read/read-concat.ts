import { unwrap, type Ast, type Node } from '@csszyx/compiler/syntax';
import type { Span } from '@csszyx/core';
import { stringOf } from './literal';
import { textAt, type Concat, type Term, type Text } from './term';

/** On each side of a string, whether its neighbour may be part of the same class. */
export interface Touching {
  readonly left: boolean;
  readonly right: boolean;
}

interface Quasi extends Span {
  readonly cooked: string;
}

/** At each end, whether a value may have a character of a class there. */
interface Edges extends Touching {
  readonly mayBeEmpty: boolean;
}

function edgesOfText(text: string): Edges {
  return { left: /^[^\t-\r ]/.test(text), right: /[^\t-\r ]$/.test(text), mayBeEmpty: text === '' };
}

function edgesOf(expression: Node): Edges {
  const node = unwrap(expression);
  const text = stringOf(node);
  if (text !== undefined) return edgesOfText(text);
  if (node.type !== 'ConditionalExpression') return { left: true, right: true, mayBeEmpty: true };
  const [a, b] = [edgesOf(node.consequent), edgesOf(node.alternate)];
  return {
    left: a.left || b.left,
    right: a.right || b.right,
    mayBeEmpty: a.mayBeEmpty || b.mayBeEmpty,
  };
}

/** Parts a string into its whole classes, and the spaces and parts of classes around them. */
export function cut(text: string, { left, right }: Touching): Pick<Text, 'head' | 'body' | 'tail'> {
  const isSpace = (at: number): boolean => /[\t-\r ]/.test(text.charAt(at));
  let start = 0;
  let end = text.length;
  while (left && start < end && !isSpace(start)) start++;
  while (start < end && isSpace(start)) start++;
  while (right && start < end && !isSpace(end - 1)) end--;
  while (start < end && isSpace(end - 1)) end--;
  return { head: text.slice(0, start), body: text.slice(start, end), tail: text.slice(end) };
}

function readQuasi(quasi: Quasi, touching: Touching, source: string): Text {
  const cooked = cut(quasi.cooked, touching);
  const raw = cut(source.slice(quasi.start, quasi.end), touching);
  const span = { start: quasi.start + raw.head.length, end: quasi.end - raw.tail.length };
  // An escape such as `\n` is a space in only one of the two, and is then rewritten with the body.
  const isSound = (side: 'head' | 'tail'): boolean =>
    raw[side].replace(/\r\n?/g, '\n') === cooked[side];
  if (isSound('head') && isSound('tail')) return { ...textAt(span, '', 'quasi'), ...cooked };
  return { ...textAt(quasi, '', 'quasi'), head: quasi.cooked };
}

function piecesOf(node: Node): (Node | Quasi)[] {
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    const isChain = node.left.type === 'BinaryExpression' && node.left.start === node.start;
    return [...(isChain ? piecesOf(node.left) : [node.left]), node.right];
  }
  if (node.type !== 'TemplateLiteral') return [node];
  // In a TypeScript tree, the span of a text includes the marks around it.
  const mark = Number(node.quasis[0]?.start === node.start);
  return node.quasis.flatMap(({ start, end, value, tail }, index) => [
    { start: start + mark, end: end - mark * (tail ? 1 : 2), cooked: value.cooked ?? '' },
    ...node.expressions.slice(index, index + 1),
  ]);
}

interface Reading {
  readonly source: string;
  readonly touching: Touching | undefined;
  readonly read: (node: Node, touching: Touching) => Term;
}

export function readConcat(
  node: Ast.TemplateLiteral | Ast.BinaryExpression,
  { source, touching: outer, read }: Reading,
): Concat {
  const pieces = piecesOf(node);
  const edges = pieces.map((piece) =>
    'type' in piece ? edgesOf(piece) : edgesOfText(piece.cooked),
  );
  const lefts = [outer?.left ?? false];
  for (const edge of edges) lefts.push(edge.right || (edge.mayBeEmpty && lefts.at(-1) === true));
  const rights = [outer?.right ?? false];
  for (const edge of edges.toReversed()) {
    rights.push(edge.left || (edge.mayBeEmpty && rights.at(-1) === true));
  }
  const touchingAt = (index: number): Touching => ({
    left: lefts[index] === true,
    right: rights[pieces.length - 1 - index] === true,
  });
  const items = pieces.map((piece, index) =>
    'type' in piece ? read(piece, touchingAt(index)) : readQuasi(piece, touchingAt(index), source),
  );
  const isSeparable =
    edges.every(({ left, right }, index) => {
      const touching = touchingAt(index);
      return !(left && touching.left) && !(right && touching.right);
    }) && !items.some((item) => item.kind === 'text' && item.head.trim());
  return { kind: 'concat', start: node.start, end: node.end, items, isSeparable };
}
