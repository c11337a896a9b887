import type { Span } from '@csszyx/core';
import { call, source } from '../emit/code';
import { select, type Context } from '../evaluate/context';
import { evaluate } from '../evaluate/evaluate';
import { branch } from '../evaluate/operators';
import { quote, type Code } from '../evaluate/test';
import { FALSY, isNothing, leavesOf, literal } from '../evaluate/value';
import type { Lowering } from '../lower/lowering';
import { append, type Piece } from '../lower/piece';
import { unwrap, writtenKey, type Node } from '../parse/ast';
import { placeOf } from '../source/module';
import type { Compilation } from './compilation';
import { handWrittenPieces, type ClassSource } from './element-classes';

/** Text and expressions that are printed one after another, as in `class="a {b} c-{d}"`. */
export type TextParts = readonly (string | Node)[];

interface Work {
  readonly compilation: Compilation;
  readonly lowering: Lowering;
  readonly context: Context;
}

/** A template's class attribute. An expression gives a string, an array or `{ name: isOn }`. */
export function classList(compilation: Compilation, parts: TextParts, span: Span): ClassSource {
  const isGlued = parts.some((part, at) => at > 0 && touches(parts[at - 1] ?? '', part));
  const items = parts.map((part) => (typeof part === 'string' ? [quote(part)] : source(part)));
  const code = isGlued ? concatenation(parts, source) : call('__szClasses', items);

  const lower = (lowering: Lowering, context: Context): Piece[] => {
    if (isGlued) {
      const text = concatenation(parts, (node) => select(node, context)?.code ?? []);
      return [{ kind: 'dynamic', ref: { id: `#${span.start}`, code: text }, isLowered: true }];
    }
    const place = placeOf(context.module, span);
    const lowered = parts.flatMap((part) =>
      typeof part === 'string'
        ? handWrittenPieces(compilation, lowering, literal(part, place))
        : lowerItem(part, { compilation, lowering, context }),
    );
    return append([], lowered);
  };
  return { kind: 'class', code, lower };
}

/** An expression that gives the text. `null` and `undefined` print as nothing. */
export function concatenation(parts: TextParts, codeOf: (node: Node) => Code): Code {
  const items = parts.flatMap((part, at) => [
    at > 0 ? ', ' : '[',
    ...(typeof part === 'string' ? [quote(part)] : codeOf(part)),
  ]);
  return [...items, '].join("")'];
}

function touches(left: TextParts[number], right: TextParts[number]): boolean {
  const endsInSpace = typeof left === 'string' && /\s/.test(left.slice(-1));
  return !endsInSpace && !(typeof right === 'string' && /^\s/.test(right));
}

function lowerItem(item: Node, work: Work): readonly Piece[] {
  const { compilation, lowering, context } = work;
  const node = unwrap(item);
  if (node.type === 'ArrayExpression' && node.elements.every((e) => e?.type !== 'SpreadElement')) {
    return node.elements.flatMap((element) => (element ? lowerItem(element, work) : []));
  }
  const toggles = togglesOf(node);
  if (toggles) {
    return toggles.flatMap(([name, condition]) => {
      const classes = literal(name, placeOf(context.module, condition));
      const value = branch(condition, context, (holds) => (holds ? classes : FALSY));
      return handWrittenPieces(compilation, lowering, value);
    });
  }
  const value = evaluate(node, context);
  const isText = leavesOf(value).every(
    (leaf) => isNothing(leaf) || (leaf.kind === 'literal' && typeof leaf.value === 'string'),
  );
  if (isText) return handWrittenPieces(compilation, lowering, value);
  const ref = select(node, context);
  if (!ref) return [];
  const code = call('__szClasses', [ref.code]);
  return [{ kind: 'dynamic', ref: { id: `classes ${ref.id}`, code }, isLowered: true }];
}

/** The entries of `{ active: isOn }`, if each is written out. */
function togglesOf(node: Node): [name: string, condition: Node][] | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  const toggles = new Map<string, Node>();
  for (const property of node.properties) {
    if (property.type !== 'Property' || property.kind !== 'init' || property.method) return;
    const name = writtenKey(property.key, property.computed);
    if (name === undefined || toggles.has(name)) return undefined;
    toggles.set(name, property.value);
  }
  return [...toggles];
}
