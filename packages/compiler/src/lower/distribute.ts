import { hasDynamic, type Piece } from './piece';

// Each outcome repeats the fixed classes, which pays only for a few.
const MAX_OUTCOMES = 4;

/**
 * Moves the fixed classes around a lone choice into its branches, so that it picks between whole
 * strings: `on ? "p-4 block" : "p-4 hidden"`.
 */
export function distribute(pieces: readonly Piece[]): readonly Piece[] {
  if (pieces.length < 2 || pieces.every((piece) => piece.kind === 'class')) return pieces;
  return outcomesOf(pieces) <= MAX_OUTCOMES && !hasDynamic(pieces) ? pushDown(pieces) : pieces;
}

function outcomesOf(pieces: readonly Piece[]): number {
  const [first, second] = pieces.filter((piece) => piece.kind === 'choice');
  if (!first) return 1;
  return second ? Infinity : outcomesOf(first.ifTrue) + outcomesOf(first.ifFalse);
}

function pushDown(pieces: readonly Piece[]): Piece[] {
  const index = pieces.findIndex((piece) => piece.kind === 'choice');
  const choice = pieces[index];
  // Copies, since each may now meet a different fate.
  if (choice?.kind !== 'choice') return pieces.map((piece) => ({ ...piece }));
  const ifTrue = pushDown(pieces.toSpliced(index, 1, ...choice.ifTrue));
  return [{ ...choice, ifTrue, ifFalse: pushDown(pieces.toSpliced(index, 1, ...choice.ifFalse)) }];
}
