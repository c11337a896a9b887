import type { Theme } from '../theme';
import { createClassifier, type Slot } from './classifier';

/** Starts a layer that holds the classes of one sz object, which never remove one another. */
export const SEALED = '\f';

/**
 * What each cache may hold before it is emptied, in characters, where an entry counts as
 * `ENTRY_COST` more. That is about 3,500 classes and 20,000 layers.
 */
const CLASS_CACHE_LIMIT = 1e6;
const CALL_CACHE_LIMIT = 6e6;
const ENTRY_COST = 256;

/** A slot, with the number of the last merge in which a class covered it. */
interface Cell {
  coveredIn: number;
}

interface KnownClass {
  readonly name: string;
  readonly needs: readonly Cell[];
  readonly covers: readonly Cell[];
}

/** A node of the trie of calls: the path from the root spells the layers of one call. */
interface Call {
  readonly layer: string;
  readonly previous: Call | undefined;
  /** The child that was taken last. Most nodes have no other, and so need no map. */
  recent: Call | undefined;
  children: Map<string, Call> | undefined;
  result: string | undefined;
}

function createCall(layer: string, previous?: Call): Call {
  return { layer, previous, recent: undefined, children: undefined, result: undefined };
}

/**
 * Makes a function that joins layers of classes, without the classes that later ones override.
 * It skips falsy layers.
 */
export function createMerger(
  theme?: Theme,
): (layers: readonly (string | false | 0 | null | undefined)[]) => string {
  const classify = createClassifier(theme);
  const cells = new Map<Slot, Cell>();
  const classes = new Map<string, KnownClass>();
  const layers = new Map<string, readonly KnownClass[]>();
  let root = createCall('');
  let classCacheSize = 0;
  let callCacheSize = 0;
  let merges = 0;

  function cellOf(slot: Slot): Cell {
    let cell = cells.get(slot);
    if (!cell) cells.set(slot, (cell = { coveredIn: 0 }));
    return cell;
  }

  function classOf(name: string): KnownClass {
    let known = classes.get(name);
    if (!known) {
      const { needs, covers } = classify(name);
      classes.set(name, (known = { name, needs: needs.map(cellOf), covers: covers.map(cellOf) }));
      classCacheSize += name.length + ENTRY_COST;
    }
    return known;
  }

  function classesOf(layer: string): readonly KnownClass[] {
    let known = layers.get(layer);
    if (!known) layers.set(layer, (known = (layer.match(/[^\0- ]+/g) ?? []).map(classOf)));
    return known;
  }

  function resolve(last: Call): string {
    const merge = ++merges;
    let result = '';
    for (let call = last; call.previous; call = call.previous) {
      const known = classesOf(call.layer);
      const isSealed = call.layer[0] === SEALED;
      for (let index = known.length; index--;) {
        const { name, needs, covers } = known[index] as KnownClass;
        if (!needs.length || needs.some((cell) => cell.coveredIn !== merge)) {
          result = result ? name + ' ' + result : name;
        }
        if (!isSealed) for (const cell of covers) cell.coveredIn = merge;
      }
      if (isSealed)
        for (const { covers } of known) for (const cell of covers) cell.coveredIn = merge;
    }

    // Emptied between merges only, so that the classes of one merge agree on their cells.
    if (classCacheSize > CLASS_CACHE_LIMIT) {
      classCacheSize = 0;
      callCacheSize = Infinity;
      classes.clear();
      cells.clear();
    }
    if (callCacheSize > CALL_CACHE_LIMIT) {
      callCacheSize = 0;
      layers.clear();
      root = createCall('');
    }
    return result;
  }

  function extend(call: Call, layer: string): Call {
    let child = call.children?.get(layer);
    if (!child) {
      child = createCall(layer, call);
      callCacheSize += layer.length + ENTRY_COST;
      if (call.recent)
        (call.children ??= new Map([[call.recent.layer, call.recent]])).set(layer, child);
    }
    return (call.recent = child);
  }

  return (given) => {
    let call = root;
    for (const layer of given) {
      if (layer) call = call.recent?.layer === layer ? call.recent : extend(call, layer);
    }
    return (call.result ??= resolve(call));
  };
}
