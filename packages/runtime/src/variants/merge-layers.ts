import { __szLayers } from '../merge';
import { classPrefix } from '../state';
import type { Fields, Leaf } from './rules';
import { withoutPrefix } from './select';

function withValue(node: unknown, [key = '', ...rest]: readonly string[], value: unknown): Fields {
  const fields = node as Fields | undefined;
  return Object.freeze({
    ...fields,
    [key]: rest.length ? withValue(fields?.[key], rest, value) : value,
  });
}

/** The frozen, tagged object that holds what is left of the layers once they are merged. */
export function mergeLayers(layers: readonly (readonly Leaf[])[]): object {
  const merged = __szLayers(layers.map((leaves) => leaves.flatMap((leaf) => leaf[2]).join(' ')));
  const survivors = [...new Set(merged.split(' '))];
  const unclaimed = new Set(survivors);
  const entries: (readonly [path: readonly string[], value: unknown])[] = [];

  // Backwards, so that of two leaves with one key, the later keeps it.
  for (const [path, value, classes] of layers.flat().reverse()) {
    const kept = classes.filter((name) => unclaimed.delete(name));
    const keepsKey =
      path[0] &&
      kept[0] &&
      kept.length === classes.length &&
      // `flex: 1` makes way for `flex: true`, which has no other spelling.
      !unclaimed.has(classPrefix() + path[0]) &&
      !entries.some(([taken]) => taken.every((key, depth) => key === (path[depth] ?? key)));
    if (keepsKey) entries.unshift([path, value]);
    else entries.unshift(...kept.map((name) => [[withoutPrefix(name)], true] as const));
  }

  const sz = entries.reduce((node, [path, value]) => withValue(node, path, value), {});
  return Object.freeze(Object.defineProperty({ ...sz }, '__sz', { value: survivors.join(' ') }));
}
