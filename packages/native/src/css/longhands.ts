import { Unsupported } from './unsupported';
import { foldMath, split } from './values';

export type Longhands = readonly (readonly [property: string, value: string])[];

export const SIDES = ['top', 'right', 'bottom', 'left'];
export const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

const BOX =
  /^(padding|margin|inset|border|scroll-padding|scroll-margin)(?:-(inline|block)(?:-(start|end))?)?(-width|-style|-color)?$/;
const LINE = /^(outline|border(-(top|right|bottom|left|(inline|block)(-start|-end)?))?)$/;
const LINE_STYLE = /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/;

const NUMBER = /^[\d.]+$/;
const CSS_WIDE = /^(inherit|initial|unset|revert(-layer)?)$/;

const PAIRS = new Map([
  ['gap', ['row-gap', 'column-gap']],
  ['overflow', ['overflow-x', 'overflow-y']],
  ['overscroll-behavior', ['overscroll-behavior-x', 'overscroll-behavior-y']],
  ['place-content', ['align-content', 'justify-content']],
  ['place-items', ['align-items', 'justify-items']],
  ['place-self', ['align-self', 'justify-self']],
]);

/**
 * Neither target lets a later shorthand override a longhand, so the cascade runs on longhands.
 * The block axis is taken to be vertical.
 */
export function longhandsOf(property: string, value: string): Longhands {
  const parts = split(value);
  const [first = value, second = first, third = first, fourth = second] = parts;
  const spread = (names: readonly string[]): Longhands =>
    names.map((name, at) => [name, [first, second, third, fourth][at] ?? value]);

  if (LINE.test(property)) return lineParts(property, parts);
  if (property === 'flex') return flexParts(parts.map(foldNumber));
  if (/^grid-(column|row)$/.test(property)) return gridParts(property, value);
  if (property === 'border-radius' && !parts.some((part) => /\/(?![^(]*\))/.test(part))) {
    return spread(CORNERS.map((corner) => `border-${corner}-radius`));
  }
  const pair = PAIRS.get(property);
  if (pair) return /^(un)?safe$/.test(first) ? pair.map((name) => [name, value]) : spread(pair);

  const [, box, axis, edge, suffix = ''] = BOX.exec(property) ?? [];
  if (!box || (axis === 'inline' && edge)) return [[property, value]];
  const named = (sides: readonly string[]): string[] =>
    sides.map((side) => (box === 'inset' ? side : `${box}-${side}${suffix}`));
  if (!axis) return spread(named(SIDES));
  if (edge) return spread(named([edge === 'start' ? 'top' : 'bottom']));
  if (axis === 'block') return spread(named(['top', 'bottom']));
  return first === second
    ? spread(named(['left', 'right']))
    : spread(['start', 'end'].map((end) => `${box}-inline-${end}${suffix}`));
}

function lineParts(property: string, parts: readonly string[]): Longhands {
  const [first = ''] = parts;
  if (CSS_WIDE.test(first)) {
    return ['width', 'style', 'color'].flatMap((part) => longhandsOf(`${property}-${part}`, first));
  }
  const isWidth = (part: string): boolean =>
    /^([\d.]|(calc|min|max|clamp|round)\(|thin$|medium$|thick$)/.test(part);
  const [color, other] = parts.filter((part) => !isWidth(part) && !LINE_STYLE.test(part));
  // A variable is known to be the colour only where the width and the style are written out.
  if (other || (color?.startsWith('var(') && parts.length < 3)) throw unclearParts(property);
  return [
    ...longhandsOf(`${property}-width`, parts.find(isWidth) ?? 'medium'),
    ...longhandsOf(`${property}-style`, parts.find((part) => LINE_STYLE.test(part)) ?? 'none'),
    ...longhandsOf(`${property}-color`, color ?? 'currentcolor'),
  ];
}

/** `calc(1 + 2)` → `3`. */
function foldNumber(part: string): string {
  const folded = foldMath(part);
  return NUMBER.test(folded) ? folded : part;
}

/** `var(--a)` or `calc(var(--a) * 2)`, which may be a number or a length. */
function hasOpenType(part: string): boolean {
  if (part.startsWith('var(')) return true;
  return part.includes('(') && !/(?<![\w-])-?[\d.]+[a-z%]|^fit-content/i.test(part);
}

function flexParts(parts: readonly string[]): Longhands {
  if (parts[0] === 'none') return flexParts(['0', '0', 'auto']);
  if (parts[0] === 'initial') return flexParts(['0', 'auto']);
  if (parts.length === 1 && parts[0] && hasOpenType(parts[0])) return [['flex', parts[0]]];
  const factors = parts.filter((part) => NUMBER.test(part));
  const [size, other] = parts.filter((part) => !factors.includes(part));
  if (size && CSS_WIDE.test(size)) {
    return ['grow', 'shrink', 'basis'].map((part) => [`flex-${part}`, size]);
  }
  if (other || (size && hasOpenType(size) && parts.indexOf(size) < 2)) throw unclearParts('flex');
  const basis = size ?? factors[2] ?? '0%';
  return [
    ['flex-grow', factors[0] ?? '1'],
    ['flex-shrink', factors[1] ?? '1'],
    ['flex-basis', basis],
  ];
}

function gridParts(property: string, value: string): Longhands {
  const [start = value, end] = value.split(/\s*\/\s*(?![^(]*\))/);
  if (end === undefined && start.startsWith('var(')) return [[property, value]];
  // A name alone stands for both ends.
  const isName = /^[a-z_][\w-]*$/i.test(start);
  return [
    [`${property}-start`, start],
    [`${property}-end`, end ?? (isName ? start : 'auto')],
  ];
}

function unclearParts(property: string): Unsupported {
  return new Unsupported(
    `needs the parts of \`${property}\` apart, and a variable could stand for any of them`,
    'Set its longhands.',
  );
}

/** `padding-left` → `padding-inline-start`, as it is from left to right. */
export function logicalTwinOf(property: string): string | undefined {
  const corner = /^border-(top|bottom)-(left|right)-radius$/.exec(property);
  const end = (side?: string): string => (side === 'top' || side === 'left' ? 'start' : 'end');
  if (corner) return `border-${end(corner[1])}-${end(corner[2])}-radius`;
  const side = /^(?:((?:scroll-)?(?:padding|margin)|border)-)?(left|right)(-\w+)?$/.exec(property);
  return side ? `${side[1] ?? 'inset'}-inline-${end(side[2])}${side[3] ?? ''}` : undefined;
}
