import { camelCase } from '../camel-case';
import { type KeySpec, type KeySpecs, words } from '../define';
import { color, flag, lineWidth } from '../families';

const STYLES = 'solid dashed dotted double none';

function radius(corners: string, aliases?: string): KeySpec {
  return {
    accepts: ['flag', 'arbitrary'],
    keywords: 'none xs sm md lg xl 2xl 3xl 4xl full',
    namespaces: 'radius',
    properties: words(corners)
      .map((corner) => `border-${corner}-radius`)
      .join(' '),
    aliases,
  };
}

function borderWidth(properties: string, more?: KeySpec): KeySpec {
  return lineWidth(properties, {
    namespaces: 'border-width',
    dataTypes: 'length line-width',
    ...more,
  });
}

/** `borderT` and `borderTColor`, and so on for each side. */
function borderSides(): KeySpecs {
  const sides = {
    x: 'inline',
    y: 'block',
    t: 'top',
    r: 'right',
    b: 'bottom',
    l: 'left',
    s: 'inline-start',
    e: 'inline-end',
    bs: 'block-start',
    be: 'block-end',
  };
  const specs: Record<string, KeySpec> = {};
  for (const [suffix, side] of Object.entries(sides)) {
    const root = `border-${suffix}`;
    specs[camelCase(root)] = borderWidth(`border-${side}-width`);
    specs[`${camelCase(root)}Color`] = color(root, `border-${side}-color`, {
      namespaces: 'border-color',
    });
  }
  return specs;
}

function divide(properties: string): KeySpec {
  return {
    accepts: ['flag', 'integer', 'arbitrary'],
    namespaces: 'divide-width border-width',
    properties,
    target: 'children',
  };
}

export function borderKeys(): KeySpecs {
  return {
    rounded: { ...radius('', 'borderRadius'), properties: 'border-radius' },
    roundedT: radius('top-left top-right'),
    roundedR: radius('top-right bottom-right'),
    roundedB: radius('bottom-right bottom-left'),
    roundedL: radius('top-left bottom-left'),
    roundedS: radius('start-start end-start'),
    roundedE: radius('start-end end-end'),
    roundedTl: radius('top-left', 'borderTopLeftRadius'),
    roundedTr: radius('top-right', 'borderTopRightRadius'),
    roundedBr: radius('bottom-right', 'borderBottomRightRadius'),
    roundedBl: radius('bottom-left', 'borderBottomLeftRadius'),
    roundedSs: radius('start-start'),
    roundedSe: radius('start-end'),
    roundedEs: radius('end-start'),
    roundedEe: radius('end-end'),
    border: borderWidth('border-width', { aliases: 'borderWidth' }),
    borderColor: color('border', 'border-color', { namespaces: 'border-color' }),
    borderStyle: { root: 'border', keywords: `${STYLES} hidden` },
    ...borderSides(),
    divideX: divide('border-inline-start-width border-inline-end-width'),
    divideY: divide('border-top-width border-bottom-width'),
    divideXReverse: flag('--tw-divide-x-reverse', { target: 'children' }),
    divideYReverse: flag('--tw-divide-y-reverse', { target: 'children' }),
    divideColor: color('divide', 'border-color', {
      namespaces: 'divide-color border-color',
      target: 'children',
    }),
    divideStyle: {
      root: 'divide',
      keywords: STYLES,
      properties: 'border-style',
      target: 'children',
    },
    outline: lineWidth('outline-width', {
      synonyms: { none: 'outline-none' },
      namespaces: 'outline-width',
      dataTypes: 'length number percentage',
    }),
    outlineColor: color('outline', 'outline-color', { namespaces: 'outline-color' }),
    outlineStyle: { root: 'outline', keywords: `${STYLES} hidden` },
    outlineOffset: { accepts: ['integer', 'signed', 'arbitrary'], namespaces: 'outline-offset' },
    ring: lineWidth('--tw-ring-shadow', { synonyms: { none: 'ring-0' }, namespaces: 'ring-width' }),
    ringColor: color('ring', '--tw-ring-color', { namespaces: 'ring-color' }),
    ringInset: flag('--tw-ring-inset'),
    ringOffset: lineWidth('--tw-ring-offset-width', {
      accepts: ['integer', 'arbitrary'],
      namespaces: 'ring-offset-width',
    }),
    ringOffsetColor: color('ring-offset', '--tw-ring-offset-color', {
      namespaces: 'ring-offset-color',
    }),
    insetRing: lineWidth('--tw-inset-ring-shadow', { namespaces: 'ring-width' }),
    insetRingColor: color('inset-ring', '--tw-inset-ring-color', { namespaces: 'ring-color' }),
  };
}
