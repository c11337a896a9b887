import { logicalTwinOf } from './longhands';
import type { Rule } from './rules';
import { Unsupported } from './unsupported';

/** The shorthands that `longhandsOf` may leave whole, as the start of one of their longhands. */
const WHOLE_SHORTHAND =
  /^(text-decoration|transition|mask|list-style|font|grid-(column|row))(?=-)|^flex(?=-(grow|shrink|basis)$)/;

/**
 * The classes that set what another sets under another name. A target has a fixed winner between
 * two such names, which need not be the stylesheet's.
 */
export function overlapsIn(rules: readonly Rule[]): Map<string, Unsupported> {
  const overlaps = new Map<string, Unsupported>();
  for (const { className, pseudoElement, property, value } of rules) {
    const twin = logicalTwinOf(property);
    const shorthand = WHOLE_SHORTHAND.exec(property)?.[0];
    for (const other of twin || shorthand ? rules : []) {
      if (other.className === className || other.pseudoElement !== pseudoElement) continue;
      if (other.property === twin && other.value !== value) {
        const help = `Name the side as \`${other.className}\` does, by start and end.`;
        overlaps.set(className, cannotOrder(property, twin, help));
      } else if (other.property === shorthand) {
        overlaps.set(other.className, cannotOrder(shorthand, property, 'Set its longhands.'));
      }
    }
  }
  return overlaps;
}

function cannotOrder(one: string, other: string, help: string): Unsupported {
  return new Unsupported(`cannot keep the order of \`${one}\` and \`${other}\``, help);
}
