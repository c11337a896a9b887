import type { Guard, Ref, Test } from '../evaluate/test';

/** The classes of one attribute or argument, in order, under the tests that bring them in. */
export type Piece = ClassPiece | ChoicePiece | DynamicPiece;

export interface ClassPiece {
  readonly kind: 'class';
  readonly name: string;
  /** The object or string that it comes from. Classes conflict only between layers. */
  readonly layer: number;
  /** It is overridden when, in each of these lists, one of the guards holds. */
  readonly unless?: readonly (readonly Guard[])[];
}

export interface ChoicePiece {
  readonly kind: 'choice';
  readonly test: Test;
  readonly ifTrue: readonly Piece[];
  readonly ifFalse: readonly Piece[];
}

/** An item that is merged at run time, such as a forwarded `className`. */
export interface DynamicPiece {
  readonly kind: 'dynamic';
  readonly ref: Ref;
  /** Whether it can do without the code that lowers objects. */
  readonly isLowered: boolean;
}

/** Adds pieces to a list. Neighbours that ask the same test come to ask it once. */
export function append(pieces: Piece[], added: readonly Piece[]): Piece[] {
  for (const piece of added) {
    const last = pieces.at(-1);
    if (piece.kind === 'choice' && last?.kind === 'choice' && last.test.id === piece.test.id) {
      pieces[pieces.length - 1] = {
        ...last,
        ifTrue: append([...last.ifTrue], piece.ifTrue),
        ifFalse: append([...last.ifFalse], piece.ifFalse),
      };
    } else pieces.push(piece);
  }
  return pieces;
}

export function somePiece(pieces: readonly Piece[], matches: (piece: Piece) => boolean): boolean {
  return pieces.some(
    (piece) =>
      matches(piece) ||
      (piece.kind === 'choice' &&
        (somePiece(piece.ifTrue, matches) || somePiece(piece.ifFalse, matches))),
  );
}

export function hasDynamic(pieces: readonly Piece[]): boolean {
  return somePiece(pieces, (piece) => piece.kind === 'dynamic');
}
