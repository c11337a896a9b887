import { outlineVariants, type SzObject, type Theme, type VariantsOutline } from '@csszyx/core';
import { follow, type Trie } from '@csszyx/core/merge/trie';
import { classPrefix, getState } from '../state';
import { mergeLayers } from './merge-layers';
import { define, type Definition, type Fields } from './rules';
import { selectLayers } from './select';
import type { Szv } from './types';

type Select = (selection?: Fields | null) => SzObject;

/** Asks for the outline on the first call, and after each change of theme. */
const createSelect = (config: object, outline: () => VariantsOutline): Select => {
  /** The results that one definition remembers before it starts afresh. */
  const RESULTS_LIMIT = 1000;
  let definition: Definition;
  let names: string[];
  let theme: Theme | undefined;
  let root: Trie<unknown, object>;
  let room = 0;

  const select = (selection?: Fields | null): SzObject => {
    if (!room || theme !== getState().theme) {
      theme = getState().theme;
      definition = select.__szv();
      names = Object.keys(Object.assign({}, ...definition[0].map((rule) => rule[1])) as object);
      root = {};
      room = RESULTS_LIMIT;
    }
    let node = root;
    for (const name of names) {
      const choice = selection?.[name];
      // The mark keeps a responsive choice apart from a string that reads like its JSON.
      node = follow(
        node,
        choice && typeof choice === 'object' ? JSON.stringify(choice) + '\v' : choice,
      );
    }
    if (!node.value) {
      const results: Record<string, object> = {};
      for (const [slot, layers] of Object.entries(selectLayers(definition, names, selection)))
        results[slot] = mergeLayers(layers);
      node.value = definition[2] ? Object.freeze(results) : results.base;
      room--;
    }
    return node.value as SzObject;
  };
  // For the definitions that extend this one.
  select.__szv = (): Definition => define(config, outline());
  return select;
};

/** `szv`, where the build has lowered the layers. */
export const __szv = (config: object, outline: VariantsOutline): Select =>
  createSelect(config, () => outline);

/** Defines variants, and returns the function that gives the sz object for a selection of them. */
export const szv = ((config: object) =>
  createSelect(config, () => outlineVariants(config, classPrefix()))) as unknown as Szv;
