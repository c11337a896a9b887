import type { Outline } from '@csszyx/core';
import type { Definition } from '@csszyx/core/outline/variant-definition';
import type { Fields } from '@csszyx/core/outline/variant-rules';
import { wordsOf } from '@csszyx/core/transform/escape';
import { classPrefix } from '../state';

/** One value of a layer, with the keys that lead to it. A class string has no keys. */
export type Leaf = readonly [path: readonly string[], value: unknown, classes: readonly string[]];

/** A breakpoint inherits the choices of those before it, and any other those of `base` alone. */
const CASCADE = ['sm', 'md', 'lg', 'xl', '2xl'];

/** `variant` is the breakpoint to put the layer under, if any. */
const leavesOf = (node: unknown, outline: Outline, variant: string[], path: string[]): Leaf[] =>
  typeof outline === 'object'
    ? Object.entries(node || {}).flatMap(([key, value], index) =>
        leavesOf(value, outline[index] as Outline, variant, [...path, key]),
      )
    : [
        [
          path[0] ? [...variant, ...path] : path,
          node,
          wordsOf(outline).map((name) =>
            name.replace(classPrefix(), classPrefix() + [...variant, ''].join(':')),
          ),
        ],
      ];

/** For each slot, the layers that a selection picks: those for every width, then each breakpoint's. */
export const selectLayers = (
  [rules, defaults, slots]: Definition,
  names: readonly string[],
  selection?: Fields | null,
): Record<string, Leaf[][]> => {
  /** What the selection says at `base` and at each breakpoint, by variant. */
  const choices: Record<string, Fields> = { base: {} };
  const layersBySlot: Record<string, Leaf[][]> = slots ? {} : { base: [] };

  for (const name of names) {
    const choice = selection?.[name];
    for (const [breakpoint, value] of Object.entries(
      choice && typeof choice === 'object' ? choice : { base: choice },
    )) {
      if (value !== undefined)
        choices[breakpoint] = { ...choices[breakpoint], [name]: value as unknown };
    }
  }

  for (const [breakpoint, own] of Object.entries(choices)) {
    const inForce = Object.assign(
      {},
      choices.base,
      ...CASCADE.slice(0, CASCADE.indexOf(breakpoint) + 1).map((smaller) => choices[smaller]),
      own,
    ) as Fields;
    for (const [layers, conditions, , outlines] of rules) {
      // A breakpoint adds only the rules that its own choices complete.
      const applies =
        Object.entries(conditions).every(([name, wanted]) =>
          [wanted]
            .flat()
            .map(String)
            .includes(String(name in inForce ? inForce[name] : (defaults[name] ?? false))),
        ) &&
        (breakpoint === 'base' || Object.keys(conditions).some((name) => name in own));
      Object.entries(layers || {}).map(([slot, layer], index) =>
        (layersBySlot[slot] ??= []).push(
          applies
            ? leavesOf(
                layer,
                outlines[index] as Outline,
                breakpoint === 'base' ? [] : [breakpoint],
                [],
              )
            : [],
        ),
      );
    }
  }
  return layersBySlot;
};
