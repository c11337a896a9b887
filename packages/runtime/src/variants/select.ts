import type { Outline } from '@csszyx/core';
import { classPrefix } from '../state';
import { walk, type Definition, type Fields } from './rules';

/** One value of a layer, with the keys that lead to it. A class string has no keys. */
export type Leaf = readonly [path: readonly string[], value: unknown, classes: readonly string[]];

/** A breakpoint inherits the choices of those after it, and any other those of `base`. */
const CASCADE = ['2xl', 'xl', 'lg', 'md', 'sm', 'base'];

/** `variant` is the breakpoint to put the layer under, if any. */
function leavesOf(node: unknown, outline: Outline, variant: string[], path: string[]): Leaf[] {
  if (typeof outline !== 'string') {
    return walk(node as Fields, outline, (value, outline, key) =>
      leavesOf(value, outline, variant, [...path, key]),
    );
  }
  const prefix = classPrefix();
  const classes = outline.match(/[^ ]+/g) ?? [];
  return [
    [
      path[0] ? [...variant, ...path] : path,
      node,
      classes.map((name) => name.replace(prefix, prefix + [...variant, ''].join(':'))),
    ],
  ];
}

/** The layers of a slot that a selection picks: those for every width, then each breakpoint's. */
export function selectLayers(
  [rules, defaults]: Definition,
  slot: string,
  choices: Readonly<Record<string, Fields>>,
): Leaf[][] {
  const breakpoints = new Set(['base', ...Object.values(choices).flatMap(Object.keys)]);

  return [...breakpoints].flatMap((breakpoint) => {
    const variant = breakpoint === 'base' ? [] : [breakpoint];
    const holds = (name: string, wanted: unknown): boolean => {
      const [choice = defaults[name] ?? false] = [
        breakpoint,
        ...CASCADE.slice(CASCADE.indexOf(breakpoint)),
      ]
        .map((from) => choices[name]?.[from])
        .filter((choice) => choice !== undefined);
      return [wanted]
        .flat()
        .map(String)
        .includes(`${choice as string}`);
    };

    return rules.flatMap(([layer, outline, target, conditions]) => {
      const names = Object.keys(conditions);
      const applies =
        target === slot &&
        names.every((name) => holds(name, conditions[name])) &&
        (!variant[0] || names.some((name) => choices[name]?.[breakpoint] !== undefined));
      return applies ? [leavesOf(layer, outline, variant, [])] : [];
    });
  });
}
