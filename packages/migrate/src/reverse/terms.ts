import { guardCode, type Code, type Node, type Piece } from '@csszyx/compiler/syntax';
import { printString } from '../print/print-sz';
import { textOfCode } from './meaning';
import type { ReverseFile } from './reverse-file';

/** An expression as text, with how tightly it binds. */
export interface Operand {
  readonly text: string;
  readonly level: number;
}

export const LEVEL = { conditional: 0, or: 1, and: 2, tight: 3 } as const;

/** The classes of an attribute in the shape that they will be written in. */
export type Term =
  | { readonly kind: 'classes'; readonly text: string }
  | {
      readonly kind: 'choice';
      readonly test: Operand;
      readonly ifTrue: Terms;
      readonly ifFalse: Terms;
    }
  /** The user's own expression. Where it may be no string, `fallback` is the operator that mends it. */
  | { readonly kind: 'code'; readonly code: Operand; readonly fallback?: '??' | '||' | undefined };

export type Terms = readonly Term[];

const BINDS_TIGHTLY =
  /^(Identifier|Literal|TemplateLiteral|(This|Member|Call|Chain|Unary|TSNonNull|TaggedTemplate|Array)Expression)$/;

export function operandOf(node: Node, { draft }: ReverseFile): Operand {
  const text = draft.textOf(node);
  if (node.type === 'SequenceExpression') return { text: `(${text})`, level: LEVEL.tight };
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return { text, level: LEVEL.or };
  if (node.type === 'LogicalExpression' || node.type === 'BinaryExpression') {
    return { text, level: LEVEL.and };
  }
  if (BINDS_TIGHTLY.test(node.type)) return { text, level: LEVEL.tight };
  // An arrow, an assignment or a `yield` would take in what follows.
  return node.type === 'ConditionalExpression'
    ? { text, level: LEVEL.conditional }
    : { text: `(${text})`, level: LEVEL.tight };
}

export function atLevel({ text, level }: Operand, least: number): string {
  return level < least ? `(${text})` : text;
}

/** Joins neighbouring classes, and neighbours that ask the same test. */
export function joinTerms(terms: Terms): Term[] {
  const joined: Term[] = [];
  for (const term of terms) {
    const last = joined.at(-1);
    if (term.kind === 'classes' && !term.text) continue;
    if (term.kind === 'classes' && last?.kind === 'classes') {
      joined[joined.length - 1] = { ...last, text: `${last.text} ${term.text}` };
    } else if (term.kind === 'choice' && last?.kind === 'choice' && isSameName(last, term)) {
      const ifTrue = joinTerms([...last.ifTrue, ...term.ifTrue]);
      const ifFalse = joinTerms([...last.ifFalse, ...term.ifFalse]);
      joined[joined.length - 1] = { ...last, ifTrue, ifFalse };
    } else joined.push(term);
  }
  return joined;
}

/** A call that is written twice has to run twice. */
function isSameName(a: { test: Operand }, b: { test: Operand }): boolean {
  return a.test.text === b.test.text && !/[\w$\])]\(|\+\+|--/.test(a.test.text);
}

export function termsOf(pieces: readonly Piece[], file: ReverseFile): Term[] {
  const terms = pieces.map((piece): Term => {
    if (piece.kind === 'dynamic') {
      return { kind: 'code', code: operandOfCode(piece.ref.code, file), fallback: '||' };
    }
    if (piece.kind === 'choice') {
      const [ifTrue, ifFalse] = [termsOf(piece.ifTrue, file), termsOf(piece.ifFalse, file)];
      return { kind: 'choice', test: operandOfCode(piece.test.code, file), ifTrue, ifFalse };
    }
    const classes: Term = { kind: 'classes', text: piece.name };
    if (!piece.unless) return classes;
    const lists = piece.unless.map((guards) =>
      guards.map((guard) => operandOfCode(guardCode(guard), file).text).join(' || '),
    );
    const text = lists.length > 1 ? lists.map((list) => `(${list})`).join(' && ') : lists.join();
    const level = /^[\w$.]+$/.test(text) ? LEVEL.tight : LEVEL.or;
    return { kind: 'choice', test: { text, level }, ifTrue: [], ifFalse: [classes] };
  });
  return joinTerms(terms);
}

function operandOfCode(code: Code, file: ReverseFile): Operand {
  const [only] = code;
  if (code.length === 1 && typeof only === 'object' && only.kind !== 'helper') {
    return operandOf(only.node, file);
  }
  const restyled = code.map((part) =>
    typeof part === 'string'
      ? part
          .replace(/"(?:\\.|[^"\\])*"/g, (json) =>
            printString(JSON.parse(json) as string, file.style.quote),
          )
          .replace(/ void 0$/, ' undefined')
      : part,
  );
  const text = textOfCode(restyled, (node) => atLevel(operandOf(node, file), LEVEL.tight));
  return { text, level: LEVEL.and };
}
