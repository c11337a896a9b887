import { type KeySpec, type KeySpecs, words } from '../define';
import { color, POSITIONS, repeat } from '../families';

const BOXES = 'border padding content fill stroke view';

function stopPosition(root: string, properties: string): KeySpec {
  return { root, accepts: ['spacing', 'percent', 'arbitrary'], dataTypes: 'any', properties };
}

/** The position and colour of both stops of one gradient, which sets the variables of `edges`. */
function stops(name: string, edges = name, path = ''): KeySpecs {
  const parts: Record<string, KeySpec> = {};
  for (const stop of ['from', 'to']) {
    const root = `mask-${name}-${stop}`;
    const variables = (field: string): string =>
      words(edges)
        .map((edge) => `--tw-mask-${edge}-${stop}-${field}`)
        .join(' ');
    parts[`${path}${stop}.at`] = stopPosition(root, variables('position'));
    parts[`${path}${stop}.color`] = color(root, variables('color'), {
      hint: 'color',
      dataTypes: 'color',
    });
  }
  return parts;
}

function angle(name: string): KeySpec {
  return {
    root: `mask-${name}`,
    accepts: ['degrees', 'signed', 'arbitrary'],
    properties: `--tw-mask-${name}-position`,
  };
}

export function maskKeys(): KeySpecs {
  const gradient: KeySpec = { accepts: ['mask'], properties: 'mask-image' };
  const shape = { root: 'mask', keywords: 'circle ellipse', properties: '--tw-mask-radial-shape' };
  return {
    mask: {
      accepts: ['arbitrary'],
      keywords: 'none',
      synonyms: {
        radial: 'mask-radial-from-0%',
        'linear-to-t': 'mask-linear-[to_top]',
        'linear-to-tr': 'mask-linear-[to_top_right]',
        'linear-to-tl': 'mask-linear-[to_top_left]',
        'linear-to-b': 'mask-linear-[to_bottom]',
        'linear-to-br': 'mask-linear-[to_bottom_right]',
        'linear-to-bl': 'mask-linear-[to_bottom_left]',
        'linear-to-r': 'mask-linear-[to_right]',
        'linear-to-l': 'mask-linear-[to_left]',
      },
      properties: 'mask-image',
      dataTypes: 'image url any',
    },
    maskLinear: {
      ...gradient,
      parts: {
        angle: angle('linear'),
        ...stops('linear'),
        ...stops('t', 'top', 't.'),
        ...stops('r', 'right', 'r.'),
        ...stops('b', 'bottom', 'b.'),
        ...stops('l', 'left', 'l.'),
        ...stops('x', 'left right', 'x.'),
        ...stops('y', 'top bottom', 'y.'),
      },
    },
    maskRadial: {
      ...gradient,
      parts: {
        at: {
          root: 'mask-radial-at',
          accepts: ['arbitrary'],
          keywords: POSITIONS,
          properties: '--tw-mask-radial-position',
        },
        shape,
        size: {
          root: 'mask-radial',
          accepts: ['arbitrary'],
          keywords: 'closest-side closest-corner farthest-side farthest-corner',
          properties: '--tw-mask-radial-size',
        },
        ...stops('radial'),
      },
    },
    maskConic: { ...gradient, parts: { angle: angle('conic'), ...stops('conic') } },
    maskSize: {
      root: 'mask',
      arbitraryRoot: 'mask-size',
      accepts: ['arbitrary'],
      keywords: 'auto cover contain',
      dataTypes: 'bg-size length size',
    },
    maskPos: {
      root: 'mask',
      arbitraryRoot: 'mask-position',
      accepts: ['arbitrary'],
      keywords: POSITIONS,
      properties: 'mask-position',
      dataTypes: 'position percentage',
    },
    maskRepeat: repeat('mask'),
    maskOrigin: { keywords: BOXES },
    maskClip: { keywords: BOXES, classes: { 'no-clip': 'mask-no-clip' } },
    maskMode: {
      root: 'mask',
      keywords: 'alpha luminance',
      classes: { 'match-source': 'mask-match' },
    },
    maskType: { keywords: 'alpha luminance' },
    maskComposite: { root: 'mask', keywords: 'add subtract intersect exclude' },
    maskShape: { ...shape, legacy: true },
    maskFrom: {
      ...stopPosition('mask-linear-from', '--tw-mask-linear-from-position'),
      legacy: true,
    },
    maskTo: { ...stopPosition('mask-linear-to', '--tw-mask-linear-to-position'), legacy: true },
    maskVia: { root: null, properties: '', legacy: true },
  };
}
