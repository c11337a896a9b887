import { MAX_DEPTH, normalizeClassName, type Place } from '@csszyx/core';
import { narrow } from '../evaluate/narrow';
import { isNothing, type Runtime, type Value } from '../evaluate/value';
import { NESTING_TOO_DEEP } from '../parse/limits';
import { isStringType } from '../source/declared-type';
import { doubtsAbout, invalidValue, LimitExceeded, unresolved } from './findings';
import { eachLeaf, TOP, type Lowering, type Position } from './lowering';
import { lowerObject, lowerUnderKey } from './object';
import { append, type ClassPiece, type Piece } from './piece';

/**
 * Lowers all that `sz` takes: objects, class strings, falsy values and arrays of them.
 * `depth` counts the arrays around the value. An unknown value is fine inside one.
 */
export function lowerLayers(
  lowering: Lowering,
  value: Value,
  { at = TOP, depth = 0 }: { at?: Position; depth?: number } = {},
): readonly Piece[] {
  return eachLeaf(lowering, { value: narrow(value), at }, (leaf, inner) => {
    if (leaf.kind === 'object') {
      lowering.layers++;
      return lowerObject(lowering, leaf, inner);
    }
    if (leaf.kind === 'array') {
      if (depth >= MAX_DEPTH) throw new LimitExceeded(NESTING_TOO_DEEP);
      const pieces: Piece[] = [];
      for (const item of leaf.items) {
        append(pieces, lowerLayers(lowering, item, { at: inner, depth: depth + 1 }));
      }
      return pieces;
    }
    if (leaf.kind === 'runtime') return lowerRuntimeItem(lowering, leaf, depth > 0);
    if (leaf.kind === 'literal' && typeof leaf.value === 'string') {
      return lowerClassString(lowering, leaf.value, leaf.place);
    }
    // `count && …` may leave a 0, and `done || …` a `true`.
    if (!('place' in leaf) || isNothing(leaf)) return [];
    if (leaf.kind === 'literal' && (leaf.value === 0 || leaf.value === true)) return [];
    const help = 'Write an sz object, a class string, or an array of them.';
    lowering.report.findings.push(invalidValue(leaf.place, help));
    return [];
  });
}

export function classPieces(lowering: Lowering, classString: string): ClassPiece[] {
  const layer = ++lowering.layers;
  const names = normalizeClassName(classString).split(' ').filter(Boolean);
  return names.map((name) => ({ kind: 'class', name, layer }));
}

function lowerClassString(lowering: Lowering, value: string, valuePlace: Place): Piece[] {
  const pieces = classPieces(lowering, value);
  for (const piece of pieces) {
    lowering.report.uses.push({
      className: piece.name,
      keys: [],
      keyPlaces: [],
      value,
      valuePlace,
    });
  }
  return pieces;
}

function lowerRuntimeItem(lowering: Lowering, item: Runtime, isInArray: boolean): Piece[] {
  if (item.unknown)
    lowering.report.findings.push(...(isInArray ? doubtsAbout(item) : [unresolved(item)]));
  collectSeen(lowering, item, TOP);
  if (!item.ref) return [];
  const isLowered = item.isLowered === true || (item.type !== undefined && isStringType(item.type));
  return [{ kind: 'dynamic', ref: item.ref, isLowered }];
}

/** Reports the classes of all that a runtime value is known to be made from. */
export function collectSeen(lowering: Lowering, { seen }: Runtime, at: Position): void {
  const collecting: Lowering = { ...lowering, mode: 'collect' };
  for (const value of seen) {
    if (at.keys.length > 0) lowerUnderKey(collecting, value, at);
    else if (!lowering.collected.has(value)) {
      lowering.collected.add(value);
      lowerLayers(collecting, value);
    }
  }
  lowering.steps = collecting.steps;
}
