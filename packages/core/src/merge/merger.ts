import type { Theme } from '../theme';
import { createClassifier, type Footprint } from './classifier';
import { memoize } from './memoize';

/** Starts a layer that holds the classes of one sz object, which never remove one another. */
export const SEALED = '\f';

/**
 * How much input the caches may hold before they all start afresh, in characters, where a layer
 * counts as `LAYER_COST` more. That is about 10,000 different calls.
 */
const CACHE_LIMIT = 3e6;
const LAYER_COST = 256;

/** The state of a slot. */
interface Cell {
  /** The number of the last merge in which a class covered it. */
  last: number;
}

interface KnownClass {
  /** The class, after a space. */
  readonly text: string;
  readonly needs: readonly Cell[];
  readonly covers: readonly Cell[];
}

/** A node in the trie of calls: the path from the root spells the layers of one call. */
interface Call {
  readonly text: string;
  readonly parent?: Call;
  /** The child that was taken last. Most nodes have no other, and so need no map. */
  last?: Call;
  children?: Map<string, Call>;
  result?: string;
}

/** Makes a function that gives the classes of a layer, last to first, and remembers them. */
function createReader(classify: (name: string) => Footprint): (layer: string) => KnownClass[] {
  const cellOf = memoize((): Cell => ({ last: 0 }));
  const classOf = memoize((name): KnownClass => {
    const { needs, covers } = classify(name);
    return { text: ' ' + name, needs: needs.map(cellOf), covers: covers.map(cellOf) };
  });
  // Not `\s`: a no-break space is part of a class.
  return memoize((layer) => (layer.match(/[^\0- ]+/g) ?? []).map(classOf).reverse());
}

/**
 * Makes a function that joins layers of classes, without the classes that later ones override.
 * It skips falsy layers.
 */
export function createMerger(
  theme?: Theme,
): (layers: readonly (string | false | 0 | null | undefined)[]) => string {
  const classify = createClassifier(theme);
  let read = createReader(classify);
  let root: Call = { text: '' };
  let size = 0;
  let merge = 0;

  function resolve(call: Call): string {
    let result = '';
    merge++;
    for (; call.parent; call = call.parent) {
      const known = read(call.text);
      const isSealed = call.text[0] === SEALED;
      for (const { text, needs, covers } of known) {
        if (!needs[0] || needs.some((cell) => cell.last !== merge)) result = text + result;
        if (!isSealed) for (const cell of covers) cell.last = merge;
      }
      if (isSealed) for (const { covers } of known) for (const cell of covers) cell.last = merge;
    }

    // Only between merges, so that the classes of one merge agree on their cells.
    if (size > CACHE_LIMIT) {
      read = createReader(classify);
      root = { text: '' };
      size = 0;
    }
    return result.slice(1);
  }

  function extend(parent: Call, text: string): Call {
    const { last } = parent;
    let child = parent.children?.get(text);
    if (!child) {
      child = { text, parent };
      size += text.length + LAYER_COST;
      if (last) (parent.children ??= new Map([[last.text, last]])).set(text, child);
    }
    return (parent.last = child);
  }

  return (layers) => {
    let call = root;
    for (const layer of layers) {
      if (layer) call = call.last?.text === layer ? call.last : extend(call, layer);
    }
    return (call.result ??= resolve(call));
  };
}
