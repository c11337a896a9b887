import { camelCase } from '../camel-case';
import type { KeySpec, KeySpecs } from '../define';
import { color } from '../families';

const BLEND_MODES =
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity';

function shadow(root: string, sizes: string, more?: KeySpec): KeySpec {
  return {
    accepts: ['modifier', 'arbitrary'],
    keywords: `none ${sizes}`,
    namespaces: root,
    properties: `--tw-${root}`,
    hint: 'shadow',
    dataTypes: 'any',
    ...more,
  };
}

function shadowColor(root: string, more: KeySpec): KeySpec {
  return color(root, `--tw-${root}-color`, { hint: 'color', dataTypes: 'color', ...more });
}

export function effectKeys(): KeySpecs {
  return {
    shadow: shadow('shadow', '2xs xs sm md lg xl 2xl inner', {
      accepts: ['flag', 'modifier', 'arbitrary'],
      aliases: 'boxShadow',
    }),
    shadowColor: shadowColor('shadow', { keywords: 'initial', namespaces: 'box-shadow-color' }),
    insetShadow: shadow('inset-shadow', '2xs xs sm'),
    insetShadowColor: shadowColor('inset-shadow', {
      keywords: 'initial',
      namespaces: 'box-shadow-color',
    }),
    textShadow: shadow('text-shadow', '2xs xs sm md lg', { properties: 'text-shadow' }),
    textShadowColor: shadowColor('text-shadow', {
      keywords: 'initial',
      namespaces: 'text-shadow-color',
    }),
    dropShadow: shadow('drop-shadow', 'xs sm md lg xl 2xl', {
      accepts: ['flag', 'modifier', 'arbitrary'],
    }),
    dropShadowColor: shadowColor('drop-shadow', { namespaces: 'drop-shadow-color' }),
    opacity: { accepts: ['percentage', 'factor', 'arbitrary'], namespaces: 'opacity' },
    mixBlend: {
      keywords: `${BLEND_MODES} plus-darker plus-lighter`,
      properties: 'mix-blend-mode',
      aliases: 'mixBlendMode',
    },
    bgBlend: {
      keywords: BLEND_MODES,
      properties: 'background-blend-mode',
      aliases: 'backgroundBlendMode',
    },
  };
}

/** The functions that `filter` and `backdrop-filter` share. */
function filterFunctions(prefix: '' | 'backdrop-'): KeySpecs {
  const amount: KeySpec = { accepts: ['percentage', 'factor', 'arbitrary'] };
  const toggle: KeySpec = { accepts: ['flag', 'percentage', 'factor', 'arbitrary'] };
  const functions: KeySpecs = {
    blur: { accepts: ['flag', 'arbitrary'], keywords: 'none xs sm md lg xl 2xl 3xl' },
    brightness: amount,
    contrast: amount,
    saturate: amount,
    grayscale: toggle,
    invert: toggle,
    sepia: toggle,
    'hue-rotate': { accepts: ['degrees', 'signed', 'arbitrary'] },
    ...(prefix && { opacity: amount }),
  };
  return Object.fromEntries(
    Object.entries(functions).map(([name, spec]) => [
      camelCase(prefix + name),
      {
        ...spec,
        namespaces: prefix ? `${prefix}${name} ${name}` : name,
        properties: `--tw-${prefix}${name}`,
      },
    ]),
  );
}

export function filterKeys(): KeySpecs {
  return {
    filter: { accepts: ['flag', 'arbitrary'], keywords: 'none' },
    ...filterFunctions(''),
    backdropFilter: { accepts: ['flag', 'arbitrary'], keywords: 'none' },
    ...filterFunctions('backdrop-'),
  };
}
