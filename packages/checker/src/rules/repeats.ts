import type { Finding } from '@csszyx/core';
import { quote, type ClassAuthority } from '@csszyx/tailwind';
import type { CheckFinding } from '../result';
import { forReview, isOn, report, type AnyContext, type Context } from './context';
import { coversWholly, footprintsOf, isSameCss, overriddenSlot, propertyOf } from './footprint';
import { MAX_RIVALS, type Group } from './group';
import { isSelected } from './keeps-look';

export function findDuplicates<Item>(group: Group<Item>, { settings }: AnyContext): CheckFinding[] {
  if (!isOn(settings, 'duplicate-class')) return [];
  const earlier = new Map<string, Item[]>();
  return group.items.flatMap((item) => {
    const name = group.nameOf(item);
    const same = earlier.get(name) ?? [];
    const first = same.find((other) => group.together(other, item));
    if (!first) {
      earlier.set(name, [...same.slice(-MAX_RIVALS), item]);
      return [];
    }
    const finding: Finding = {
      code: 'duplicate-class',
      message: `${quote(name)} is given twice.`,
      help: 'Remove one.',
    };
    const fix = group.removalOfRepeat(first, item);
    const suggestions = fix ? [] : [group.removalOf(item)];
    return report(group.writtenOf(item), { ...finding, fix, suggestions }, settings);
  });
}

/** Each class that another leaves with no effect. One that is only refined, `p-4 px-2`, has some. */
export function findConflicts<Item>(group: Group<Item>, context: Context): CheckFinding[] {
  const { authority, settings } = context;
  const { items, nameOf } = group;
  if (items.length < 2) return [];
  if (!isOn(settings, 'conflicting-class') && !isOn(settings, 'duplicate-class')) return [];
  const footprintOf = footprintsOf(authority);
  const slotsOf = (item: Item): string[] => {
    const { purpose, joins } = footprintOf(nameOf(item));
    return [...purpose, ...joins];
  };
  const bySlot = new Map<string, Item[]>();
  for (const item of items) {
    for (const slot of slotsOf(item)) {
      const rivals = bySlot.get(slot) ?? [];
      if (rivals.length < MAX_RIVALS) rivals.push(item);
      bySlot.set(slot, rivals);
    }
  }
  // On most elements, no two classes set the same property.
  if (![...bySlot.values()].some((rivals) => rivals.length > 1)) return [];

  let ranks: Map<string, number> | undefined;
  function rankOf(item: Item): number {
    ranks ??= new Map(authority.inStylesheetOrder(items.map(nameOf)).map((name, at) => [name, at]));
    return ranks.get(nameOf(item)) ?? -1;
  }

  return items.flatMap((item) => {
    const own = footprintOf(nameOf(item));
    const winners = [...new Set(slotsOf(item).flatMap((slot) => bySlot.get(slot) ?? []))].filter(
      (other) => {
        if (nameOf(other) === nameOf(item) || !group.together(item, other)) return false;
        const theirs = footprintOf(nameOf(other));
        if (!overriddenSlot(own, theirs) && !isSameCss(own, theirs)) return false;
        // A merger lets the later win, but only one that it takes for the same kind of class.
        const isMerged = group.isMerged(item) && overriddenSlot(theirs, own) !== undefined;
        const loses = isMerged
          ? items.indexOf(item) < items.indexOf(other)
          : rankOf(item) < rankOf(other);
        return loses && group.implies(item, other);
      },
    );
    const [winner] = winners.sort((a, b) => rankOf(b) - rankOf(a));
    if (winner === undefined) return [];
    const isIdle =
      rankOf(item) < rankOf(winner) &&
      coversWholly(footprintOf(nameOf(winner)), own) &&
      isSurelyValid(nameOf(winner), authority) &&
      !isSelected(nameOf(item), context) &&
      group.isIdle(item, winner);
    return reportConflict({ loser: item, winner, isIdle }, group, context);
  });
}

/** A browser drops a declaration that it cannot parse, and the loser then shows. */
function isSurelyValid(className: string, authority: ClassAuthority): boolean {
  const { utility } = authority.split(className);
  // `h-screen h-svh` is written for the browsers that lack the unit.
  if (/-[dsl]v[hw]!?$/.test(utility)) return false;
  return (
    !utility.includes('[') || /^!?[\w-]+-\[([\d.]+(px|r?em)|#([\da-f]{3}){1,2})\]!?$/i.test(utility)
  );
}

function reportConflict<Item>(
  { loser, winner, isIdle }: { loser: Item; winner: Item; isIdle: boolean },
  group: Group<Item>,
  { authority, settings }: Context,
): CheckFinding[] {
  const [lost, won] = [group.writtenOf(loser), group.writtenOf(winner)];
  const [a, b] = [quote(lost.original), quote(won.original)];
  const footprintOf = footprintsOf(authority);
  const slot = overriddenSlot(footprintOf(lost.name), footprintOf(won.name));
  const why = group.isMerged(loser) ? '' : ', as it comes later in the stylesheet';
  const finding: Finding = slot
    ? {
        code: 'conflicting-class',
        message: `${a} conflicts with ${b}: both set ${quote(propertyOf(slot))}.`,
        help: `Remove one of them. As it is, ${b} wins${why}.`,
      }
    : { code: 'duplicate-class', message: `${a} has the same CSS as ${b}.`, help: 'Remove one.' };
  const removal = group.removalOf(loser);
  // The loser may be what shows.
  const offer = isSurelyValid(won.name, authority) ? removal : removal && forReview(removal);
  const suggestions = [isIdle ? undefined : offer, slot ? group.removalOf(winner) : undefined];
  const reported = report(
    lost,
    { ...finding, fix: isIdle ? removal : undefined, suggestions },
    settings,
  );
  const conflict = slot && { winner: won.original, property: propertyOf(slot) };
  return conflict ? reported.map((each) => ({ ...each, conflict })) : reported;
}
