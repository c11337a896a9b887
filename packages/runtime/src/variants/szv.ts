import { outlineVariants, type SzObject, type Theme } from '@csszyx/core';
import { createNode, follow, type Trie } from '@csszyx/core/merge/trie';
import { defineVariants, type Definition } from '@csszyx/core/outline/variant-definition';
import type { Fields } from '@csszyx/core/outline/variant-rules';
import { classPrefix, getState } from '../state';
import { mergeLayers } from './merge-layers';
import { selectLayers } from './select';
import type { Szv } from './types';

export type Select = (selection?: Fields | null) => SzObject;

/** Asks for the definition on the first call, and after each change of theme. */
export const createSelect = (define: () => Definition): Select => {
  /** The results that one definition remembers before it starts afresh. */
  const RESULTS_LIMIT = 1000;
  let definition: Definition;
  let names: string[];
  let theme: Theme | undefined;
  let root: Trie<object>;
  let room = 0;

  const select = (selection?: Fields | null): SzObject => {
    if (!room || theme !== getState().theme) {
      theme = getState().theme;
      definition = define();
      names = Object.keys(Object.assign({}, ...definition[0].map((rule) => rule[1])) as object);
      root = createNode('');
      room = RESULTS_LIMIT;
    }
    let node = root;
    for (const name of names) {
      const choice = selection?.[name];
      // Choices that print alike select alike. The mark keeps the others apart from any string.
      node = follow(
        node,
        typeof choice === 'object' ? JSON.stringify(choice) + '\v' : ((choice ?? '\v') as string),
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
  select.__szv = define;
  return select;
};

/** Defines variants, and returns the function that gives the sz object for a selection of them. */
export const szv = ((config: object) =>
  createSelect(() =>
    defineVariants(config, outlineVariants(config, classPrefix())),
  )) as unknown as Szv;
