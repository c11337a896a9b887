import { outlineVariants, type Theme, type VariantsOutline } from '@csszyx/core';
import { classPrefix, getState } from '../state';
import { mergeLayers } from './merge-layers';
import { define, type Config, type Definition, type Fields } from './rules';
import { selectLayers } from './select';
import type { Szv } from './types';

/** The results that one definition remembers before it starts afresh. */
const RESULTS_LIMIT = 1000;

/** A trie with a level for each variant. The last level holds results. */
type Cache = Map<unknown, Cache> & { result?: object };

function resolve(
  [rules, defaults, hasSlots]: Definition,
  names: string[],
  selection: Fields,
): object {
  const choices = Object.fromEntries(
    names.map((name) => {
      const choice = selection[name];
      const { base = defaults[name] ?? false, ...others } =
        choice && typeof choice === 'object' ? (choice as Fields) : { base: choice };
      return [name, { base, ...others }];
    }),
  );
  const slotOf = (slot: string): object =>
    mergeLayers(
      selectLayers(
        rules.filter((rule) => rule[2] === slot),
        choices,
      ),
    );
  const slots = [...new Set(rules.map((rule) => rule[2]))];
  return hasSlots
    ? Object.freeze(Object.fromEntries(slots.map((slot) => [slot, slotOf(slot)])))
    : slotOf('base');
}

function createVariants(
  config: Config,
  outline: () => VariantsOutline,
): (selection?: Fields | null) => object {
  const definitionOf = (): Definition => define(config, outline());
  let definition: Definition;
  let names: string[];
  let theme: Theme | undefined;
  let cache: Cache;
  let room = 0;

  const select = (selection?: Fields | null): object => {
    // Read on the first call and not before, since the theme may arrive after the definition.
    if (!room || theme !== getState().theme) {
      definition = definitionOf();
      names = [...new Set(definition[0].flatMap((rule) => Object.keys(rule[1])))];
      theme = getState().theme;
      cache = new Map();
      room = RESULTS_LIMIT;
    }
    let node = cache;
    for (const name of names) {
      let choice = selection?.[name];
      if (choice && typeof choice === 'object') choice = '\0' + JSON.stringify(choice);
      let child = node.get(choice);
      if (!child) node.set(choice, (child = new Map()));
      node = child;
    }
    if (!node.result) {
      room--;
      node.result = resolve(definition, names, selection ?? {});
    }
    return node.result;
  };
  select.__szv = definitionOf;
  return select;
}

/** `szv`, where the build has lowered the layers. */
export function __szv(
  config: object,
  outlines: VariantsOutline,
): (selection?: Fields | null) => object {
  return createVariants(config, () => outlines);
}

/** Defines variants, and returns the function that gives the sz object for a selection of them. */
export const szv = ((config: Config) =>
  createVariants(config, () => outlineVariants(config, classPrefix()))) as unknown as Szv;
