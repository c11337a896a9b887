import type { Theme } from '../theme';
import { wordsOf } from '../transform/escape';
import { createClassifier } from './classifier';
import {
  FIRST_LIMIT,
  LAST_LIMIT,
  LAYER_COST,
  REWARD,
  SEALED,
  SEALS_NEXT,
  type Layer,
} from './layer';
import { memoize } from './memoize';
import { follow, type Trie } from './trie';

/**
 * Joins layers of classes, without the classes that later ones override.
 *
 * @param classesOf Gives the classes of an object, which are sealed.
 * @param sealsAll Whether strings are sealed too.
 */
export type Merger = (
  layers: readonly Layer[],
  classesOf?: (sz: object) => string,
  sealsAll?: boolean,
) => string;

/** The state of a slot: the time at which it was first covered, in the last merge that did. */
type Cell = [time: number];

interface KnownClass {
  readonly name: string;
  readonly needs: readonly Cell[];
  readonly covers: readonly Cell[];
}

/** A node in the trie of calls, whose keys are layers. */
interface Call extends Trie<string, string> {
  readonly key: string;
  readonly parent?: Call;
  /** The classes of the layer, last to first. */
  list?: readonly KnownClass[];
}

/** The node that some layers lead to. */
const descend = (
  call: Call,
  layers: readonly Layer[],
  classesOf: (sz: object) => string,
  sealsAll?: boolean,
): Call => {
  for (const layer of layers) {
    if (!layer || layer === true) continue;
    call =
      typeof layer !== 'object'
        ? follow(sealsAll ? follow(call, SEALS_NEXT) : call, '' + layer)
        : Array.isArray(layer)
          ? descend(call, layer, classesOf, sealsAll)
          : follow(follow(call, SEALS_NEXT), classesOf(layer));
  }
  return call;
};

export const createMerger = (theme?: Theme): Merger => {
  const classify = createClassifier(theme);
  let classOf: (name: string) => KnownClass;
  let root: Call;
  let size = 0;
  let limit = 0;
  let time = 0;

  /** Goes through the classes of a call from last to first. */
  const resolve = (call: Call): string => {
    const start = time;
    const kept: string[] = [];
    for (; call.parent; call = call.parent) {
      const isSealed = call.key[0] === SEALED || call.parent.key === SEALS_NEXT;
      if (!call.list) {
        size += call.key.length + LAYER_COST;
        call.list = wordsOf(call.key).map(classOf).reverse();
      }
      time++;
      for (const { name, needs, covers } of call.list) {
        // The classes of a sealed layer share one time, and so do not see one another.
        if (!isSealed) time++;
        let isKept = !needs[0];
        for (const cell of needs) if (cell[0] <= start || cell[0] === time) isKept = true;
        for (const cell of covers) if (cell[0] <= start) cell[0] = time;
        if (isKept) kept.push(name);
      }
    }
    return kept.reverse().join(' ');
  };

  return (layers, classesOf = String, sealsAll) => {
    // Only between merges, so that the classes of one merge agree on their cells.
    if (size >= limit) {
      const cellOf = memoize((): Cell => [0]);
      classOf = memoize((name: string) => {
        const { needs, covers } = classify(name);
        return { name, needs: needs.map(cellOf), covers: covers.map(cellOf) };
      });
      root = { key: '' };
      size = 0;
      limit = FIRST_LIMIT;
    }
    const call = descend(root, layers, classesOf, sealsAll);
    if (call.value && limit < LAST_LIMIT) limit += REWARD;
    return (call.value ??= resolve(call));
  };
};
