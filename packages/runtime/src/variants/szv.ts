import { outlineVariants, type SzObject, type Theme, type VariantsOutline } from '@csszyx/core';
import { classPrefix, getState } from '../state';
import { mergeLayers } from './merge-layers';
import { define, type Definition, type Fields } from './rules';
import { selectLayers } from './select';
import type { Szv } from './types';

/** The results that one definition remembers before it starts afresh. */
const RESULTS_LIMIT = 1000;

/**
 * A node in a trie with a level for each variant. A variant has few options, and walking a list of
 * them is faster than a map.
 */
interface Cache {
  readonly choice?: unknown;
  readonly next?: Cache;
  first?: Cache;
  result?: object;
}

type Select = (selection?: Fields | null) => SzObject;

function isResponsive(choice: unknown): choice is Fields {
  return typeof choice === 'object' && !!choice;
}

function resolve(definition: Definition, names: string[], selection?: Fields | null): object {
  const choices = Object.fromEntries(
    names.map((name) => {
      const choice = selection?.[name];
      return [name, isResponsive(choice) ? choice : { base: choice }];
    }),
  );
  const resultOf = (slot: string): object => mergeLayers(selectLayers(definition, slot, choices));
  const [rules, , slots] = definition;
  if (!slots) return resultOf('base');
  const results: Record<string, object> = {};
  for (const rule of rules) results[rule[2]] ??= resultOf(rule[2]);
  return Object.freeze(results);
}

/**
 * `szv`, where the build has lowered the layers. Given a function, it asks for the outlines on the
 * first call and after each change of theme.
 */
export function __szv(config: object, outlines: VariantsOutline | (() => VariantsOutline)): Select {
  let definition: Definition;
  let names: string[];
  let theme: Theme | undefined;
  let cache: Cache;
  let room = 0;

  const select = (selection?: Fields | null): SzObject => {
    if (!room || theme !== getState().theme) {
      definition = select.__szv();
      names = [...new Set(definition[0].flatMap((rule) => Object.keys(rule[3])))];
      theme = getState().theme;
      cache = {};
      room = RESULTS_LIMIT;
    }
    let node = cache;
    for (const name of names) {
      let choice = selection?.[name];
      if (isResponsive(choice)) choice = JSON.stringify(choice) + '\0';
      let child = node.first;
      while (child && child.choice !== choice) child = child.next;
      node = child ?? (node.first = { choice, next: node.first });
    }
    if (!node.result) {
      room--;
      node.result = resolve(definition, names, selection);
    }
    return node.result as SzObject;
  };
  // For the definitions that extend this one.
  select.__szv = (): Definition =>
    define(config, typeof outlines === 'function' ? outlines() : outlines);
  return select;
}

/** Defines variants, and returns the function that gives the sz object for a selection of them. */
export const szv = ((config: object) =>
  __szv(config, () => outlineVariants(config, classPrefix()))) as unknown as Szv;
