import { oncePer } from '../memoize';
import { propertyOf, type Footprint } from './footprint';

const SIDES = ['top', 'right', 'bottom', 'left'];
/** As in horizontal writing. */
const AXES: Readonly<Record<string, string[]>> = {
  inline: ['left', 'right'],
  block: ['top', 'bottom'],
};
const SIDED =
  /^(padding|margin|scroll-padding|scroll-margin|inset|border)(?:-(inline|block|top|right|bottom|left))?(-width|-color)?$/;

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
export const sidesOf = oncePer(({ purpose }: Footprint): readonly string[] => {
  const bySlot = purpose.map((slot) => {
    const property = propertyOf(slot);
    return longhandsOf(property).map((longhand) => slot.slice(0, -property.length) + longhand);
  });
  return bySlot.every(({ length }) => length > 0) ? bySlot.flat() : [];
});
