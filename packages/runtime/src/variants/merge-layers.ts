import { SEALED } from '@csszyx/core';
import type { Fields } from '@csszyx/core/outline/variant-rules';
import { wordsOf } from '@csszyx/core/transform/escape';
import { currentMerger } from '../merge';
import { classPrefix, getState } from '../state';
import type { Leaf } from './select';

/** A frozen copy with a value at the end of a path, whose keys come first. */
const prepend = (
  fields: Fields | undefined,
  [key = '', ...rest]: readonly string[],
  value: unknown,
): Fields => {
  const entry = { [key]: rest[0] ? prepend(fields?.[key] as Fields, rest, value) : value };
  return Object.freeze({ ...entry, ...fields, ...entry });
};

/** The frozen, tagged object that holds what is left of the layers once they are merged. */
export const mergeLayers = (layers: readonly (readonly Leaf[])[]): object => {
  const prefix = classPrefix();
  const merged = currentMerger()(
    layers.map((leaves) => SEALED + leaves.flatMap((leaf) => leaf[2]).join(' ')),
  );
  const unclaimed = new Set(wordsOf(merged));
  let sz: Fields = {};

  // Backwards, so that of two leaves with one key, the later keeps it.
  for (const [path, value, classes] of layers.flat().reverse()) {
    const kept = classes.filter((name) => unclaimed.delete(name));
    // With no path, this is the object itself.
    const occupant = path.reduce<unknown>(
      (node, key) => (typeof node === 'object' ? (node as Fields)[key] : node),
      sz,
    );
    const keepsKey =
      kept[0] &&
      kept.length === classes.length &&
      occupant === undefined &&
      // `flex: 1` makes way for `flex: true`, which has no other spelling.
      !unclaimed.has(prefix + path[0]);
    if (keepsKey) sz = prepend(sz, path, value);
    else for (const name of kept.reverse()) sz = prepend(sz, [name.replace(prefix, '')], true);
  }
  return Object.freeze(
    Object.defineProperty({ ...sz }, '__szm', {
      value: { value: merged, theme: getState().theme, room: 32 },
    }),
  );
};
