import type { KeySpecs } from '../define';
import { flag } from '../families';

const FAMILIES = 'sans serif mono';
const WEIGHTS = 'thin extralight light normal medium semibold bold extrabold black';

export function fontKeys(): KeySpecs {
  return {
    text: {
      accepts: ['modifier', 'arbitrary'],
      keywords: 'xs sm base lg xl 2xl 3xl 4xl 5xl 6xl 7xl 8xl 9xl',
      namespaces: 'text',
      properties: 'font-size',
      hint: 'length',
      dataTypes: 'length percentage size absolute-size relative-size',
      aliases: 'fontSize',
    },
    fontFamily: {
      root: 'font',
      accepts: ['arbitrary'],
      keywords: FAMILIES,
      namespaces: 'font',
      hint: 'family-name',
      dataTypes: 'family-name generic-name',
    },
    weight: {
      root: 'font',
      accepts: ['unitless', 'arbitrary'],
      keywords: WEIGHTS,
      namespaces: 'font-weight',
      properties: 'font-weight',
      hint: 'weight',
      dataTypes: 'number any',
      aliases: 'fontWeight',
    },
    font: {
      accepts: ['unitless', 'arbitrary'],
      keywords: `${WEIGHTS} ${FAMILIES}`,
      namespaces: 'font font-weight',
      properties: 'font-weight font-family',
      legacy: true,
    },
    fontStyle: {
      root: null,
      keywords: 'italic',
      classes: { normal: 'not-italic' },
      shorthands: 'italic normal',
    },
    fontStretch: {
      accepts: ['percent', 'arbitrary'],
      keywords:
        'ultra-condensed extra-condensed condensed semi-condensed normal semi-expanded expanded extra-expanded ultra-expanded',
    },
    fontSmoothing: {
      root: null,
      classes: { grayscale: 'antialiased', subpixel: 'subpixel-antialiased' },
      properties: '-webkit-font-smoothing -moz-osx-font-smoothing',
      shorthands: 'grayscale subpixel',
    },
    fontFeatures: { accepts: ['word', 'arbitrary'], properties: 'font-feature-settings' },
    nums: { root: null, classes: { normal: 'normal-nums' }, properties: 'font-variant-numeric' },
    numFigure: {
      root: null,
      classes: { lining: 'lining-nums', oldstyle: 'oldstyle-nums' },
      properties: '--tw-numeric-figure',
      shorthands: 'lining oldstyle',
    },
    numSpacing: {
      root: null,
      classes: { proportional: 'proportional-nums', tabular: 'tabular-nums' },
      properties: '--tw-numeric-spacing',
      shorthands: 'proportional tabular',
    },
    numFraction: {
      root: null,
      classes: { diagonal: 'diagonal-fractions', stacked: 'stacked-fractions' },
      properties: '--tw-numeric-fraction',
      shorthands: 'diagonal stacked',
    },
    numOrdinal: flag('--tw-ordinal', { root: 'ordinal', aliases: 'ordinal' }),
    numSlashedZero: flag('--tw-slashed-zero', { root: 'slashed-zero', aliases: 'slashedZero' }),
    fontVariant: {
      root: null,
      keywords:
        'normal-nums ordinal slashed-zero lining-nums oldstyle-nums proportional-nums tabular-nums diagonal-fractions stacked-fractions',
      properties: 'font-variant-numeric',
      legacy: true,
    },
  };
}
