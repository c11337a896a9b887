import { Unsupported } from './unsupported';
import { toPixels } from './values';

/** For one property. Each is a rule in the output, at worst. */
const MAX_STATES = 512;

/** The width from which a breakpoint holds, in pixels. */
export function minWidthOf(condition: string): number | undefined {
  const length = /^@media \((?:width\s*>=|min-width:)\s*([\d.]+(?:px|r?em))\)$/.exec(
    condition,
  )?.[1];
  return length === undefined ? undefined : parseFloat(toPixels(length, 16));
}

export function implies(condition: string, other: string): boolean {
  return (minWidthOf(condition) ?? NaN) > (minWidthOf(other) ?? NaN);
}

/**
 * Every union of some of the lists, the smallest first. Whatever holds on a device, the same rules
 * apply as in the largest of these that it includes.
 */
export function statesOf(lists: readonly (readonly string[])[]): string[][] {
  const all = [...new Set(lists.flat())];
  const states = new Map<string, string[]>([['', []]]);
  for (const list of lists) {
    for (const state of [...states.values()]) {
      const both = [...state, ...list];
      const union = all.filter((name) => both.some((held) => held === name || implies(held, name)));
      states.set(union.join('\n'), union);
    }
    if (states.size > MAX_STATES) {
      throw new Unsupported(
        `would need more than ${MAX_STATES} combinations of variants for one property`,
        'Choose between some of these classes with conditions in JavaScript.',
      );
    }
  }
  return [...states.values()].sort((a, b) => a.length - b.length);
}
