import { camelCase } from '@csszyx/core';
import { CORNERS, SIDES } from '../css/longhands';
import { split } from '../css/values';
import * as read from './native-values';

/** How one CSS longhand is written on native. */
export interface Property {
  readonly key: string;
  readonly read: read.Reader;
}

const { either, keywords } = read;
type Rows = Readonly<Record<string, read.Reader>>;

/** Each row names its longhands, with spaces between. */
function table(rows: Rows, keys: Readonly<Record<string, string>> = {}): Map<string, Property> {
  return new Map(
    Object.entries(rows).flatMap(([names, reader]) =>
      names.split(' ').map((name) => [name, { key: keys[name] ?? camelCase(name), read: reader }]),
    ),
  );
}

const EDGES = [...SIDES, 'inline-start', 'inline-end'];
const LOGICAL_CORNERS = ['start-start', 'start-end', 'end-start', 'end-end'];
const ALIGN = 'flex-start flex-end center stretch baseline';
const SPREAD = 'flex-start flex-end center space-between space-around space-evenly';
const NUMERALS = /^((oldstyle|lining|tabular|proportional)-nums\s*)+$/;

const each = (parts: readonly string[], pattern: string): string =>
  parts.map((part) => pattern.replace('*', part)).join(' ');

/** `start` differs from `flex-start` only in a reversed container, and Yoga has just the latter. */
const alignment = (list: string): read.Reader => {
  return (value) => keywords(list)(/^(start|end)$/.test(value) ? `flex-${value}` : value);
};

function shared(length: read.Reader): Rows {
  const size = either(length, read.percentage);
  const sizeOrAuto = either(size, keywords('auto'));
  return {
    [each(EDGES, 'padding-*')]: size,
    [each(EDGES, 'margin-*')]: sizeOrAuto,
    [`${SIDES.join(' ')} inset-inline-start inset-inline-end`]: sizeOrAuto,
    'width height min-width min-height flex-basis': sizeOrAuto,
    'max-width max-height': (value) => (value === 'none' ? null : size(value)),
    'row-gap column-gap': size,
    [each(EDGES, 'border-*-width')]: length,
    [each(EDGES, 'border-*-color')]: read.color,
    [each([...CORNERS, ...LOGICAL_CORNERS], 'border-*-radius')]: size,
    'border-style': keywords('solid dotted dashed'),
    'color background-color text-decoration-color': read.color,
    'flex-grow flex-shrink': read.number,
    'z-index': (value) => (value === 'auto' ? null : read.number(value)),
    'flex-direction': keywords('row column row-reverse column-reverse'),
    'flex-wrap': keywords('wrap nowrap wrap-reverse'),
    'align-items': alignment(ALIGN),
    'align-self': alignment(`auto ${ALIGN}`),
    'align-content': alignment(`stretch ${SPREAD}`),
    'justify-content': alignment(SPREAD),
    position: keywords('absolute relative static'),
    overflow: keywords('visible hidden scroll'),
    'box-sizing': keywords('border-box content-box'),
    'aspect-ratio': (value) => (value === 'auto' ? null : read.ratio(value)),
    opacity: read.factor,
    'box-shadow': read.boxShadow,
    filter: read.filter,
    isolation: keywords('auto isolate'),
    'mix-blend-mode': keywords(
      'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity',
    ),
    'backface-visibility': keywords('visible hidden'),
    'transform-origin': read.transformOrigin,
    'object-fit': keywords('cover contain fill scale-down none'),
    'pointer-events': keywords('none auto'),
    cursor: keywords('auto pointer'),
    'user-select': keywords('auto none text contain all'),
    'font-family': read.fontFamily,
    'font-size': length,
    'letter-spacing': (value) => (value === 'normal' ? 0 : length(value)),
    'font-style': keywords('normal italic'),
    'font-weight': keywords('normal bold 100 200 300 400 500 600 700 800 900'),
    'text-align': keywords('left right center justify'),
    'text-transform': keywords('none capitalize uppercase lowercase'),
    'text-decoration-line': keywords('none underline line-through'),
    'text-decoration-style': keywords('solid double dotted dashed'),
    'vertical-align': keywords('top bottom middle'),
  };
}

const logicalKeys = (pattern: string, key: string): [string, string][] => [
  [pattern.replace('*', 'inline-start'), camelCase(key.replace('*', 'start'))],
  [pattern.replace('*', 'inline-end'), camelCase(key.replace('*', 'end'))],
];

/** What React Native's `ViewStyle`, `TextStyle` and `ImageStyle` have. */
export const REACT_NATIVE_PROPERTIES = table(
  {
    ...shared(read.pixels),
    display: keywords('flex none contents'),
    'line-height': read.pixels,
    'outline-width outline-offset': read.pixels,
    'outline-color': read.color,
    'outline-style': keywords('solid dotted dashed'),
    'font-variant-numeric': (value) => (NUMERALS.test(value) ? split(value) : undefined),
  },
  Object.fromEntries([
    ...['padding-*', 'margin-*', 'border-*-width', 'border-*-color'].flatMap((p) =>
      logicalKeys(p, p),
    ),
    ...logicalKeys('inset-*', '*'),
    ['font-variant-numeric', 'fontVariant'],
  ]),
);

/** React Strict DOM works these units out when it renders. A window has no bars that come and go. */
const relativeLength: read.Reader = (value) => {
  const [, amount = '', unit] = /^(.*\d)(?:[dsl](?=v))?(em|vh|vw|vmin|vmax)$/.exec(value) ?? [];
  return read.number(amount) === undefined ? undefined : `${Number(amount)}${unit}`;
};

const strictShared = shared(either(read.pixels, relativeLength));

const STRICT_ROWS: Rows = {
  ...strictShared,
  display: keywords('flex none block'),
  // A number would be a factor.
  'line-height': either(read.number, read.factor, relativeLength, (value) =>
    read.pixels(value) === undefined ? undefined : `${read.pixels(value)}px`,
  ),
  'text-align': keywords('left right center justify start end'),
  'font-variant-numeric': (value) => (NUMERALS.test(value) ? split(value).join(' ') : undefined),
  color: either(read.color, keywords('inherit')),
  'caret-color': read.color,
  visibility: keywords('visible hidden collapse'),
  direction: keywords('ltr rtl'),
  'line-clamp': read.number,
  'will-change': (value) => value,
  'background-image': (value) =>
    /^linear-gradient\([^()]*\)$/.test(value) && !/\bin \w+|currentcolor/.test(value)
      ? value
      : undefined,
  'transition-duration transition-delay': (value) => /^[\d.]+m?s$/.exec(value)?.[0],
  'transition-timing-function': (value) =>
    /^(linear|ease(-in)?(-out)?|cubic-bezier\([^()]*\))$/.exec(value)?.[0],
  'transition-property': (value) => {
    const names = split(value, ',').filter((name) => !name.startsWith('-'));
    const keys = names.map((n) =>
      /^(translate|scale|rotate)$/.test(n) ? 'transform' : camelCase(n),
    );
    return [...new Set(keys)].join(', ');
  },
};

/** What the native build of React Strict DOM passes on to React Native, or fills in itself. */
export const STRICT_NATIVE_PROPERTIES = table(STRICT_ROWS, {
  'font-variant-numeric': 'fontVariant',
});
