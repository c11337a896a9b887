import type { Theme } from '../theme';
import { wordsOf } from '../transform/escape';
import { createHoldingClassifier, type Classified } from './classifier';
import { LAYER_COST, ROOM, SEALED, type Layer } from './layer';
import { memoize } from './memoize';
import { createNode, follow, type Trie } from './trie';

/**
 * Joins layers of classes, without the classes that later ones override.
 *
 * @param classesOf Gives the classes of an object, which are sealed.
 * @param sealsAll Whether strings are sealed too.
 */
export type Merger = (
  layers: readonly Layer[],
  classesOf?: (sz: object) => string,
  sealsAll?: boolean | 0 | 1,
) => string;

/** The state of a slot: the time at which it was first covered, in the last merge that did. */
type Cell = [time: number];

/** Its key is a layer, and its list has the classes of that layer, last to first. */
type Call = Trie<string, Classified<Cell>>;

/** The node that some layers lead to. `seal` goes before the classes of an object. */
const descend = (
  call: Call,
  layers: readonly Layer[],
  classesOf: (sz: object) => string,
  seal: string,
): Call => {
  for (const layer of layers) {
    if (!layer || layer === true) continue;
    // Unlike `===`, `Object.is` tells that a string is itself without a call.
    call = Object.is(call.last?.key, layer)
      ? (call.last as Call)
      : Array.isArray(layer)
        ? descend(call, layer, classesOf, seal)
        : (call.last = follow(
            call,
            typeof layer === 'object' ? seal + classesOf(layer) : '' + layer,
          ));
  }
  return call;
};

export const createMerger = (theme?: Theme): Merger => {
  const classify = createHoldingClassifier(theme);
  let classOf: (name: string) => Classified<Cell>;
  let root: Call;
  let room = 0;
  let time = 0;

  /** Goes through the classes of a call from last to first. */
  const resolve = (call: Call, sealsAll: unknown): string => {
    const start = time;
    const kept: string[] = [];
    for (; call.parent; call = call.parent) {
      time++;
      for (const [name, needs, covers] of (call.list ??=
        ((room -= call.key.length + LAYER_COST), wordsOf(call.key).map(classOf).reverse()))) {
        // The classes of a sealed layer share one time, and so do not see one another.
        if (!sealsAll && call.key[0] !== SEALED) time++;
        if (!needs[0] || needs.some((cell) => cell[0] <= start || cell[0] === time))
          kept.push(name);
        for (const cell of covers) if (cell[0] <= start) cell[0] = time;
      }
    }
    return kept.reverse().join(' ');
  };

  return (layers, classesOf = String, sealsAll) => {
    // Only between merges, so that the classes of one merge agree on their cells.
    if (room <= 0) {
      const cellOf = memoize((): Cell => [0]);
      classOf = memoize((name: string) => classify(name, cellOf));
      root = createNode('');
      room = ROOM;
    }
    // Calls that seal all have a branch of their own: a string newly joined is slow to look up.
    const call = descend(
      sealsAll ? follow(root, '') : root,
      layers,
      classesOf,
      sealsAll ? '' : SEALED,
    );
    // A result is kept only for a node that was passed before, which spares the garbage collector.
    return call.list ? (call.value ??= resolve(call, sealsAll)) : resolve(call, sealsAll);
  };
};
