import { createClassifier, type Footprint, type Slot, type Theme } from '@csszyx/core';
import { assume, assumed, type Guard } from '../evaluate/test';
import { append, somePiece, type ClassPiece, type Piece } from './piece';

// Past this many added tests in one attribute, about 6 KB, merging at run time is the smaller output.
const MAX_TESTS = 400;

interface Guarded {
  readonly piece: ClassPiece;
  readonly guard: Guard;
}

/**
 * Does at build time what the merger would do: drops each class that later layers always override,
 * and notes when the others are overridden. Gives nothing if that would take too much code.
 */
export function resolveConflicts(
  pieces: readonly Piece[],
  theme: Theme,
): readonly Piece[] | undefined {
  if (!hasLayersThatMeet(pieces)) return pieces;
  const classify = classifierFor(theme);
  const coveredWhen = new Map<Slot, Guard[]>();
  const verdicts = new Map<Piece, ClassPiece | undefined>();
  let tests = 0;

  for (const layer of layersOf(pieces).reverse()) {
    for (const { piece, guard } of layer) {
      const unless = overriddenWhen(classify(piece.name).needs, guard, coveredWhen);
      if (!unless) continue;
      verdicts.set(piece, unless.length > 0 ? { ...piece, unless } : undefined);
      tests += unless.flat(2).length;
      if (tests > MAX_TESTS) return undefined;
    }
    for (const { piece, guard } of layer) {
      for (const slot of classify(piece.name).covers) {
        const others = coveredWhen.get(slot);
        if (!others || guard.length === 0) coveredWhen.set(slot, [guard]);
        else if (others[0]?.length !== 0) others.push(guard);
      }
    }
  }
  return verdicts.size > 0 ? apply(pieces, verdicts) : pieces;
}

/** The two sides of `a ? b : c` are layers too, but never apply together. */
function hasLayersThatMeet(pieces: readonly Piece[]): boolean {
  const [first] = pieces;
  if (pieces.length === 1 && first?.kind === 'choice') {
    return hasLayersThatMeet(first.ifTrue) || hasLayersThatMeet(first.ifFalse);
  }
  let layer: number | undefined;
  return somePiece(
    pieces,
    (piece) => piece.kind === 'class' && (layer ??= piece.layer) !== piece.layer,
  );
}

/** Nothing if never; an empty list if always. */
function overriddenWhen(
  needs: readonly Slot[],
  own: Guard,
  coveredWhen: ReadonlyMap<Slot, readonly Guard[]>,
): Guard[][] | undefined {
  const conditions = new Map<string, Guard[]>();
  for (const slot of needs) {
    const guards = given(coveredWhen.get(slot) ?? [], own).reverse();
    if (guards.length === 0) return undefined;
    const distinct = new Map(guards.map((guard) => [idOf(guard), guard]));
    if (!oneAlwaysHolds(guards))
      conditions.set([...distinct.keys()].join('|'), [...distinct.values()]);
  }
  return needs.length > 0 ? [...conditions.values()] : undefined;
}

/** What is left to ask of each guard, once `known` holds. Those that it rules out are gone. */
function given(guards: readonly Guard[], known: Guard): Guard[] {
  return guards
    .filter((guard) => guard.every(({ test, holds }) => assumed(known, test) !== !holds))
    .map((guard) => guard.filter(({ test }) => assumed(known, test) === undefined));
}

function oneAlwaysHolds(guards: readonly Guard[]): boolean {
  if (guards.some((guard) => guard.length === 0)) return true;
  const first = guards[0]?.[0];
  if (!first) return false;
  const opposite = { test: first.test, holds: !first.holds };
  // A `false` here only costs a needless test in the output.
  if (!guards.some((guard) => assumed(guard, first.test) === opposite.holds)) return false;
  return oneAlwaysHolds(given(guards, [opposite])) && oneAlwaysHolds(given(guards, [first]));
}

function idOf(guard: Guard): string {
  return guard.map(({ test, holds }) => `${holds ? '' : '!'}${test.id}`).join('&');
}

function layersOf(pieces: readonly Piece[]): Guarded[][] {
  const layers: Guarded[][] = [];
  const visit = (list: readonly Piece[], guard: Guard): void => {
    for (const piece of list) {
      if (piece.kind === 'class') (layers[piece.layer] ??= []).push({ piece, guard });
      if (piece.kind !== 'choice') continue;
      visit(piece.ifTrue, assume(guard, piece.test, true));
      visit(piece.ifFalse, assume(guard, piece.test, false));
    }
  };
  visit(pieces, []);
  return layers.filter(Boolean);
}

function apply(
  pieces: readonly Piece[],
  verdicts: ReadonlyMap<Piece, ClassPiece | undefined>,
): Piece[] {
  const kept = pieces.flatMap((piece): Piece | [] => {
    if (piece.kind !== 'choice') return verdicts.has(piece) ? (verdicts.get(piece) ?? []) : piece;
    const ifTrue = apply(piece.ifTrue, verdicts);
    const ifFalse = apply(piece.ifFalse, verdicts);
    return ifTrue.length + ifFalse.length > 0 ? { ...piece, ifTrue, ifFalse } : [];
  });
  return append([], kept);
}

// Far more classes than an app has.
const MAX_CACHED = 50_000;
const classifiers = new WeakMap<Theme, (className: string) => Footprint>();

function classifierFor(theme: Theme): (className: string) => Footprint {
  const existing = classifiers.get(theme);
  if (existing) return existing;
  const classify = createClassifier(theme);
  const footprints = new Map<string, Footprint>();
  const cached = (className: string): Footprint => {
    if (footprints.size > MAX_CACHED) footprints.clear();
    let footprint = footprints.get(className);
    if (!footprint) footprints.set(className, (footprint = classify(className)));
    return footprint;
  };
  classifiers.set(theme, cached);
  return cached;
}
