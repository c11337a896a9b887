// Code is seldom valid while it is typed, so it is read as brackets and tokens, and never refused.
import { MAX_DEPTH, type Span } from '@csszyx/core';

export type Piece = Token | Group;

/** The span of a string leaves out its quotes. A template is one string for each stretch of text. */
export interface Token extends Span {
  readonly kind: 'word' | 'string' | 'operator';
  readonly text: string;
  readonly quote: string;
}

export interface Group extends Span {
  readonly kind: 'group';
  /** The opening bracket, or the backtick of a template that has substitutions. */
  readonly text: string;
  readonly pieces: readonly Piece[];
}

// A string with no closing quote ends with its line. A word may be a whole value: `-1.5`, `@md`.
const TOKEN =
  /(?<blank>\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))|(?<quote>['"])(?<text>(?:\\[^]|(?!\k<quote>)[^\\\n\r])*)\k<quote>?|\.\.\.|(?<word>[\p{IDC}$@.-]+)|[=!]==?|&&|\|\||\?\?|[^]/uy;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^\\`$])*/y;
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '[': ']', '(': ')' };

/** Reads code that starts at `base`, up to a closing bracket that it did not open, or `limit` pieces. */
export function readPieces(code: string, base: number, limit = Infinity): Piece[] {
  let at = 0;

  function readList(depth: number): Piece[] {
    const pieces: Piece[] = [];
    // Each level of sz may stand in a condition's parentheses.
    while (at < code.length && depth <= 2 * MAX_DEPTH) {
      const start = base + at;
      TOKEN.lastIndex = at;
      const { 0: whole = '', groups = {} } = TOKEN.exec(code) ?? {};
      if (/^[}\])]$/.test(whole) || (depth === 0 && pieces.length >= limit)) break;
      at += whole.length;
      const { blank, quote, text = '', word } = groups;
      if (quote) pieces.push(token('string', text, start + 1, quote));
      else if (whole === '`') pieces.push(readTemplate(start, depth));
      else if (Object.hasOwn(CLOSERS, whole)) pieces.push(readGroup(whole, start, depth));
      else if (!blank) pieces.push(token(word ? 'word' : 'operator', whole, start));
    }
    return pieces;
  }

  function readGroup(text: string, start: number, depth: number): Group {
    const pieces = readList(depth + 1);
    if (code[at] === CLOSERS[text]) at++;
    return { kind: 'group', text, start, end: base + at, pieces };
  }

  function readTemplate(start: number, depth: number): Piece {
    const pieces: Piece[] = [];
    for (;;) {
      TEMPLATE_TEXT.lastIndex = at;
      const text = token('string', TEMPLATE_TEXT.exec(code)?.[0] ?? '', base + at, '`');
      pieces.push(text);
      at += text.text.length;
      if (!code.startsWith('${', at)) break;
      at += 2;
      pieces.push(readGroup('{', base + at - 2, depth));
    }
    if (code[at] === '`') at++;
    const [only, other] = pieces;
    return only && !other ? only : { kind: 'group', text: '`', start, end: base + at, pieces };
  }

  return readList(0);
}

function token(kind: Token['kind'], text: string, start: number, quote = ''): Token {
  return { kind, text, start, end: start + text.length, quote };
}

function isOperator(piece: Piece | undefined, text: string): boolean {
  return piece?.kind === 'operator' && piece.text === text;
}

export function isGroup(piece: Piece | undefined, text: string): piece is Group {
  return piece?.kind === 'group' && piece.text === text;
}

/** Those of an expression's pieces that it may evaluate to: no test, call, index or comparison. */
export function resultsOf(pieces: readonly Piece[]): Piece[] {
  return pieces.filter((piece, index) => {
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    if (piece.kind === 'operator') return false;
    if (piece.kind === 'group' && before && before.kind !== 'operator') return false;
    if (isOperator(after, '?') || isOperator(after, '&&')) return false;
    return ![before, after].some(
      (other) => other?.kind === 'operator' && /^[=!]=/.test(other.text),
    );
  });
}

export interface Member {
  /** Absent for a spread and for a computed key. */
  readonly key?: Token;
  readonly isSpread: boolean;
  /** Absent while the key has no colon. */
  readonly value?: readonly Piece[];
}

/** The members of an object. One also ends where its comma has not been typed yet. */
export function membersOf(pieces: readonly Piece[]): Member[] {
  const runs: Piece[][] = [[]];
  for (const [index, piece] of pieces.entries()) {
    const before = pieces[index - 1];
    const followsOperand = before && before.kind !== 'operator' && !isTypeOperator(before);
    const isOperand = piece.kind === 'string' || (piece.kind === 'word' && !/^\./.test(piece.text));
    if (isOperator(piece, ',')) runs.push([]);
    else if (isOperand && followsOperand && !isTypeOperator(piece)) runs.push([piece]);
    else runs.at(-1)?.push(piece);
  }
  return runs.flatMap(([first, ...rest]): Member[] => {
    if (!first) return [];
    if (isOperator(first, '...')) return [{ isSpread: true, value: rest }];
    const key = first.kind === 'word' || first.kind === 'string' ? first : undefined;
    return [{ key, isSpread: false, value: isOperator(rest[0], ':') ? rest.slice(1) : undefined }];
  });
}

function isTypeOperator({ kind, text }: Piece): boolean {
  return kind === 'word' && /^(as|satisfies|typeof)$/.test(text);
}
