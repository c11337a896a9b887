import { type KeySpec, type KeySpecs, words } from '../define';
import { color, OLDER_POSITIONS, POSITIONS, repeat } from '../families';

function towards(prefix: string): string {
  return words('t tr r br b bl l tl')
    .map((side) => `${prefix}to-${side}`)
    .join(' ');
}

function gradient(root: string, more: KeySpec): KeySpec {
  return { root, properties: 'background-image', ...more };
}

function stopPosition(root: string): KeySpec {
  return {
    root,
    accepts: ['percent', 'arbitrary'],
    unit: '%',
    namespaces: 'gradient-color-stop-positions',
    properties: `--tw-gradient-${root}-position`,
    hint: 'length',
    dataTypes: 'length percentage',
  };
}

export function backgroundKeys(): KeySpecs {
  const namespaces = 'background-color';
  return {
    bg: color('bg', 'background-color', { namespaces, aliases: 'backgroundColor' }),
    bgImg: {
      root: 'bg',
      accepts: ['gradient', 'arbitrary'],
      keywords: `none ${towards('gradient-')}`,
      namespaces: 'background-image',
      properties: 'background-image',
      hint: 'image',
      dataTypes: 'image url',
      aliases: 'bgImage backgroundImage',
      parts: {
        linear: gradient('bg-linear', {
          accepts: ['degrees', 'signed', 'modifier', 'arbitrary'],
          keywords: towards(''),
        }),
        radial: gradient('bg-radial', { accepts: ['flag', 'modifier', 'arbitrary'] }),
        conic: gradient('bg-conic', {
          accepts: ['flag', 'degrees', 'signed', 'modifier', 'arbitrary'],
        }),
      },
    },
    from: color('from', '--tw-gradient-from', { namespaces }),
    via: color('via', '--tw-gradient-via-stops', { namespaces, keywords: 'none' }),
    to: color('to', '--tw-gradient-to', { namespaces }),
    fromPos: stopPosition('from'),
    viaPos: stopPosition('via'),
    toPos: stopPosition('to'),
    bgPos: {
      root: 'bg',
      arbitraryRoot: 'bg-position',
      accepts: ['arbitrary'],
      keywords: `${POSITIONS} ${OLDER_POSITIONS}`,
      properties: 'background-position',
      dataTypes: 'position percentage',
      aliases: 'backgroundPosition',
    },
    bgSize: {
      root: 'bg',
      arbitraryRoot: 'bg-size',
      accepts: ['arbitrary'],
      keywords: 'auto cover contain',
      properties: 'background-size',
      dataTypes: 'bg-size length size',
      aliases: 'backgroundSize',
    },
    bgAttach: {
      root: 'bg',
      keywords: 'fixed local scroll',
      properties: 'background-attachment',
      aliases: 'bgAttachment',
    },
    bgClip: { keywords: 'border padding content text', properties: 'background-clip' },
    bgOrigin: { keywords: 'border padding content', properties: 'background-origin' },
    bgRepeat: { ...repeat('bg'), properties: 'background-repeat', aliases: 'backgroundRepeat' },
  };
}
