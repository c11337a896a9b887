import { SEALED } from '@csszyx/core';
import { quote, type Code, type Guard } from '../evaluate/test';
import { hasDynamic, type ClassPiece, type Piece } from '../lower/piece';
import { call, joinCode, parenthesized } from './code';

/** Where a run of classes brings the space that parts it from its neighbour. */
type Spacing = 'none' | 'before' | 'after';

/** The class string, if it is the same on every run. */
export function fixedClassString(pieces: readonly Piece[]): string | undefined {
  return pieces.every(isFixed) ? pieces.map((piece) => piece.name).join(' ') : undefined;
}

/** An expression that gives the classes, with one space between each two. */
export function classExpression(pieces: readonly Piece[]): Code {
  return hasDynamic(pieces) ? call('__szLayers', layerArguments(pieces)) : text(pieces, 'none');
}

/** The same, marked for `_szMerge` as the classes of one object. */
export function sealedExpression(pieces: readonly Piece[]): Code {
  const fixed = fixedClassString(pieces);
  if (fixed !== undefined) return [quote(fixed && SEALED + fixed)];
  const [only] = pieces;
  if (pieces.length > 1 || only?.kind !== 'choice') {
    return [`${quote(SEALED)} + `, ...parenthesized(text(pieces, 'before'))];
  }
  return conditional(only.test.code, sealedExpression(only.ifTrue), sealedExpression(only.ifFalse));
}

/** Conflicts among the classes that we know are settled, so each run of them is one layer. */
function layerArguments(pieces: readonly Piece[]): Code[] {
  return runsOf(pieces, (piece) => !hasDynamic([piece])).map((run) => {
    const [piece] = run;
    if (piece.kind === 'dynamic') {
      return piece.isLowered ? piece.ref.code : call('__szLower', [piece.ref.code]);
    }
    if (piece.kind === 'class' || !hasDynamic(run)) return text(run, 'none');
    return conditional(piece.test.code, oneArgument(piece.ifTrue), oneArgument(piece.ifFalse));
  });
}

function oneArgument(pieces: readonly Piece[]): Code {
  const items = layerArguments(pieces);
  return items.length > 1 ? ['[', ...joinCode(items, ', '), ']'] : (items[0] ?? ['""']);
}

function text(pieces: readonly Piece[], spacing: Spacing): Code {
  const runs = runsOf(pieces, isFixed);
  const [only] = runs;
  if (!only) return ['""'];
  if (runs.length === 1) return term(only, spacing);
  // Spaces lean on a run that is never empty. With none, each run brings one and the first is cut.
  const anchor = spacing === 'none' ? runs.findIndex(isNeverEmpty) : -1;
  const terms = runs.map((run, index) => {
    const side = index === anchor ? 'none' : index < anchor ? 'after' : 'before';
    const code = term(run, spacing === 'none' ? side : spacing);
    return isFixed(run[0]) ? code : parenthesized(code);
  });
  const sum = joinCode(terms, ' + ');
  return spacing === 'none' && anchor < 0 ? [...parenthesized(sum), '.slice(1)'] : sum;
}

function term(run: Run, spacing: Spacing): Code {
  const [piece] = run;
  if (piece.kind === 'choice') {
    return conditional(piece.test.code, text(piece.ifTrue, spacing), text(piece.ifFalse, spacing));
  }
  const names = run.map((each) => (each.kind === 'class' ? each.name : '')).join(' ');
  const spaced = [
    quote(`${spacing === 'before' ? ' ' : ''}${names}${spacing === 'after' ? ' ' : ''}`),
  ];
  if (piece.kind !== 'class' || !piece.unless) return spaced;
  const alternatives = piece.unless.map((guards) => joinCode(guards.map(guardCode), ' || '));
  const overridden = alternatives.length > 1 ? alternatives.map(parenthesized) : alternatives;
  return conditional(joinCode(overridden, ' && '), ['""'], spaced);
}

export function guardCode(guard: Guard): Code {
  const tests = guard.map(({ test: { code }, holds }) => {
    if (holds) return code;
    return ['!', ...(code.length > 1 ? parenthesized(code) : code)];
  });
  return joinCode(tests, ' && ');
}

function conditional(test: Code, ifTrue: Code, ifFalse: Code): Code {
  return [...test, ' ? ', ...ifTrue, ' : ', ...ifFalse];
}

function isFixed(piece: Piece): piece is ClassPiece {
  return piece.kind === 'class' && !piece.unless;
}

function isNeverEmpty(pieces: readonly Piece[]): boolean {
  return pieces.some((piece) =>
    piece.kind === 'choice'
      ? isNeverEmpty(piece.ifTrue) && isNeverEmpty(piece.ifFalse)
      : isFixed(piece),
  );
}

type Run = [Piece, ...Piece[]];

/** Groups neighbours that `join`. Any other piece is a run by itself. */
function runsOf(pieces: readonly Piece[], joins: (piece: Piece) => boolean): Run[] {
  const runs: Run[] = [];
  let open: Run | undefined;
  for (const piece of pieces) {
    const joining = joins(piece);
    if (open && joining) open.push(piece);
    else runs.push((open = [piece]));
    if (!joining) open = undefined;
  }
  return runs;
}
