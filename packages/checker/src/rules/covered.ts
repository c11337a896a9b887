import type { Finding } from '@csszyx/core';
import { quote } from '@csszyx/tailwind';
import { oncePer } from '../memoize';
import type { CheckFinding } from '../result';
import { isOn, report, type Context } from './context';
import { footprintsOf, propertyOf, type Footprint } from './footprint';
import { MAX_RIVALS, type Group } from './group';

const SIDES = ['top', 'right', 'bottom', 'left'];
/** As in horizontal writing. */
const AXES: Readonly<Record<string, string[]>> = {
  inline: ['left', 'right'],
  block: ['top', 'bottom'],
};
const SIDED =
  /^(padding|margin|scroll-padding|scroll-margin|inset|border)(?:-(inline|block|top|right|bottom|left))?(-width|-color)?$/;

/**
 * Each class that several others override between them, as `px-2 py-2` do `p-4`. It gives no fix:
 * a merger that is out of sight may need the loser to drop a class of its own.
 */
export function findCovered<Item>(group: Group<Item>, context: Context): CheckFinding[] {
  const { authority, settings } = context;
  const { items, nameOf } = group;
  if (items.length < 3 || !isOn(settings, 'conflicting-class')) return [];
  const footprintOf = footprintsOf(authority);
  const sidesSetBy = (item: Item): readonly string[] => sidesOf(footprintOf(nameOf(item)));
  const sided = items.filter((item) => sidesSetBy(item).length > 0 && !group.isMerged(item));
  if (sided.length < 3 || sided.length > MAX_RIVALS) return [];

  function overrides(winner: Item, loser: Item): boolean {
    const [ours, theirs] = [nameOf(loser), nameOf(winner)];
    if (ours === theirs || !group.together(loser, winner) || !group.implies(loser, winner))
      return false;
    return authority.inStylesheetOrder([ours, theirs])[0] === ours;
  }

  return sided.flatMap((loser) => {
    const sides = sidesSetBy(loser);
    const sets = (item: Item) => (side: string) =>
      item !== loser && sidesSetBy(item).includes(side);
    const coversAll = (others: Item[]): boolean =>
      sides.every((side) => others.some((other) => sets(other)(side)));
    if (!coversAll(sided)) return [];
    const winners = sided.filter((other) => sides.some(sets(other)) && overrides(other, loser));
    // One winner alone is a plain conflict.
    if (!coversAll(winners) || winners.some((winner) => coversAll([winner]))) return [];
    const lost = group.writtenOf(loser);
    const names = winners.map((winner) => group.writtenOf(winner).original);
    const finding: Finding = {
      code: 'conflicting-class',
      message: `${quote(lost.original)} has no effect: ${names.map(quote).join(' and ')} override all of it.`,
      help: 'Remove it.',
    };
    const property = propertyOf(footprintOf(lost.name).purpose[0] ?? '');
    return report(lost, { ...finding, suggestions: [group.removalOf(loser)] }, settings).map(
      (each) => ({ ...each, conflict: { winner: names.join(' '), property } }),
    );
  });
}

function longhandsOf(property: string): string[] {
  if (SIDES.includes(property)) return [`inset-${property}`];
  if (property === 'gap') return ['row-gap', 'column-gap'];
  if (property === 'overflow') return ['overflow-x', 'overflow-y'];
  if (/^(row-gap|column-gap|overflow-[xy]|width|height)$/.test(property)) return [property];
  const [, box, part, aspect = ''] = SIDED.exec(property) ?? [];
  if (!box) return [];
  return (part ? (AXES[part] ?? [part]) : SIDES).map((side) => `${box}-${side}${aspect}`);
}

/** The sides or axes that a class sets, if it sets nothing else. */
const sidesOf = oncePer(({ purpose }: Footprint): readonly string[] => {
  const bySlot = purpose.map((slot) => {
    const property = propertyOf(slot);
    return longhandsOf(property).map((longhand) => slot.slice(0, -property.length) + longhand);
  });
  return bySlot.every(({ length }) => length > 0) ? bySlot.flat() : [];
});
