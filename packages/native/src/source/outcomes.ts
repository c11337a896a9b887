import { assumed, type Code, type Piece } from '@csszyx/compiler/syntax';

/** Each is a style in the output. Eight conditions that do not depend on each other reach it. */
export const MAX_OUTCOMES = 256;

export class TooManyOutcomes extends Error {}

type Test = Extract<Piece, { kind: 'choice' }>['test'];
type Known = readonly { readonly test: Test; readonly holds: boolean }[];

/**
 * An expression that picks one whole style for each way that a call's conditions can fall. Classes
 * such as `ring-2` and `shadow-md` make one value together, so a style for each would not do.
 *
 * @param nameOf Gives the code for the style of some classes.
 */
export function chooseOutcome(
  pieces: readonly Piece[],
  nameOf: (classes: Piece[]) => string,
): Code {
  let outcomes = 0;

  function visit(rest: readonly Piece[], known: Known): Code {
    const at = rest.findIndex(({ kind }) => kind === 'choice');
    const choice = rest[at];
    if (choice?.kind !== 'choice') {
      if (++outcomes > MAX_OUTCOMES) throw new TooManyOutcomes();
      return [nameOf([...rest])];
    }
    const { test, ifTrue, ifFalse } = choice;
    const side = (holds: boolean): Code =>
      visit(rest.toSpliced(at, 1, ...(holds ? ifTrue : ifFalse)), [...known, { test, holds }]);
    const settled = assumed(known, test);
    if (settled !== undefined) return side(settled);
    return ['(', ...test.code, ' ? ', ...side(true), ' : ', ...side(false), ')'];
  }

  return visit(pieces, []);
}
