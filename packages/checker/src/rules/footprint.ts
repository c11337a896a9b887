import type { ClassAuthority, Declaration } from '@csszyx/tailwind';
import { memoize, oncePer } from '../memoize';

/** One property, under one selector, set of conditions and importance. */
type Slot = string;

/** What a class does, read from its CSS. */
export interface Footprint {
  /** Every declaration. */
  readonly values: ReadonlyMap<Slot, string>;
  /** What the class is for: neither a default that comes along, nor what only joins variables. */
  readonly purpose: readonly Slot[];
  /** Where it joins its `--tw-*` variable with others, as `ring-2` does in `box-shadow`. */
  readonly joins: readonly Slot[];
}

export const footprintsOf = oncePer((authority: ClassAuthority) =>
  memoize((name) =>
    footprintOf(name, authority.hasCss(name) ? authority.declarationsOf(name) : []),
  ),
);

export function propertyOf(slot: Slot): string {
  return slot.slice(slot.lastIndexOf('\n') + 1);
}

/** Tailwind repeats a colour under these, for the browsers that can mix one. */
const ENHANCEMENT = /^@supports \((color: color-mix\(|background-image: linear-gradient\(in )/;

function slotOf({ atRules, selector, important, property }: Declaration): Slot {
  const conditions = atRules.filter((rule) => !ENHANCEMENT.test(rule));
  // The order of pseudo-classes means nothing.
  const target = /^&(:[\w-]+)+$/.test(selector) ? selector.split(':').sort().join(':') : selector;
  return [...conditions, target, important, property].join('\n');
}

function footprintOf(name: string, declarations: readonly Declaration[]): Footprint {
  const values = new Map(declarations.map((each) => [slotOf(each), each.value]));
  const own = [...values].filter(([, value]) => !onlyJoins(value));
  // A line height that is asked for, as in `text-sm/6`, is no default.
  const setsSize = !/\/[^:]+$/.test(name) && own.some(([slot]) => propertyOf(slot) === 'font-size');

  function isDefault(property: string): boolean {
    if (setsSize && /^(line-height|letter-spacing|font-weight)$/.test(property)) return true;
    // `--tw-space-x-reverse: 0` is there for another class to change.
    const isRead = own.some(([, value]) => value.includes(`var(${property}`));
    return isRead && /^--tw-.*-(reverse|opacity)$/.test(property);
  }

  const purpose = own.map(([slot]) => slot).filter((slot) => !isDefault(propertyOf(slot)));
  const isComposed = purpose.every((slot) => propertyOf(slot).startsWith('--tw-'));
  const joins = [...values.keys()].filter(
    // Every `before:` class has `content: var(--tw-content)`.
    (slot) => isComposed && !purpose.includes(slot) && !/^(--|content$)/.test(propertyOf(slot)),
  );
  return { values, purpose, joins: purpose.length > 0 ? joins : [] };
}

/** Whether a value holds `--tw-*` variables, and nothing of its own but their fallbacks. */
function onlyJoins(value: string): boolean {
  if (!value.includes('var(--tw-')) return false;
  let depth = 0;
  for (const [part] of value.matchAll(/var\(--tw-|[\w-]*\(|\)|[^\s(),]+/g)) {
    if (depth > 0) depth += part.endsWith('(') || part === 'var(--tw-' ? 1 : part === ')' ? -1 : 0;
    else if (part === 'var(--tw-') depth = 1;
    else if (!part.endsWith('(') && part !== ')') return false;
  }
  return true;
}

/** The slot in which `winner` undoes all that `loser` is for, if it does. */
export function overriddenSlot(loser: Footprint, winner: Footprint): Slot | undefined {
  const setsOutright = ({ purpose, values }: Footprint, slot: Slot): boolean =>
    purpose.includes(slot) && !values.get(slot)?.includes('var(--tw-');
  const isOverridden = (slot: Slot): boolean =>
    winner.purpose.includes(slot) || (winner.joins.includes(slot) && setsOutright(loser, slot));

  if (loser.purpose.every(isOverridden)) {
    const differing = loser.purpose.filter(
      (slot) => loser.values.get(slot) !== winner.values.get(slot),
    );
    return differing.find((slot) => !propertyOf(slot).startsWith('--')) ?? differing[0];
  }
  return loser.joins.every((slot) => setsOutright(winner, slot)) ? loser.joins[0] : undefined;
}

/** Whether `winner` sets again every single thing that `loser` sets. */
export function coversWholly(winner: Footprint, loser: Footprint): boolean {
  return [...loser.values.keys()].every((slot) => winner.values.has(slot));
}

export function isSameCss(a: Footprint, b: Footprint): boolean {
  const { size } = a.values;
  if (size === 0 || size !== b.values.size) return false;
  return [...a.values].every(([slot, value]) => b.values.get(slot) === value);
}
