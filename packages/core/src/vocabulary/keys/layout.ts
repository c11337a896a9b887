import type { KeySpec, KeySpecs } from '../define';
import { CONTAINER_SIZES, flag, OLDER_POSITIONS, POSITIONS, signedSpacing } from '../families';

const DISPLAYS =
  'block inline-block inline inline-flex grid inline-grid contents flow-root list-item table inline-table table-caption table-cell table-column table-column-group table-footer-group table-header-group table-row-group table-row';
const BREAKS = 'auto avoid all avoid-page page left right column';
const OVERFLOWS = 'auto hidden clip visible scroll';
const SCHEMES = 'static fixed absolute relative sticky';
const SCREEN_READER = 'position width height padding margin overflow clip-path white-space';

function inset(properties: string): KeySpec {
  return signedSpacing(properties, 'inset', {
    accepts: ['spacing', 'fraction', 'signed', 'arbitrary'],
    keywords: 'px full auto',
  });
}

export function layoutKeys(): KeySpecs {
  return {
    display: {
      root: null,
      keywords: `flex ${DISPLAYS}`,
      classes: { none: 'hidden' },
      shorthands: `${DISPLAYS} none`,
    },
    position: { root: null, keywords: SCHEMES, shorthands: SCHEMES },
    inset: inset('inset'),
    insetX: inset('inset-inline'),
    insetY: inset('inset-block'),
    insetS: inset('inset-inline-start'),
    insetE: inset('inset-inline-end'),
    insetBs: inset('inset-block-start'),
    insetBe: inset('inset-block-end'),
    start: inset('inset-inline-start'),
    end: inset('inset-inline-end'),
    top: inset('top'),
    right: inset('right'),
    bottom: inset('bottom'),
    left: inset('left'),
    z: {
      accepts: ['integer', 'signed', 'arbitrary'],
      keywords: 'auto',
      namespaces: 'z-index',
      properties: 'z-index',
      aliases: 'zIndex',
    },
    visibility: {
      root: null,
      keywords: 'visible collapse',
      classes: { hidden: 'invisible' },
      shorthands: 'visible hidden collapse',
    },
    srOnly: flag(`${SCREEN_READER} border-width`),
    notSrOnly: flag(SCREEN_READER),
    aspect: {
      accepts: ['fraction', 'unitless', 'arbitrary'],
      keywords: 'auto square video',
      namespaces: 'aspect',
      properties: 'aspect-ratio',
      aliases: 'aspectRatio',
    },
    columns: {
      accepts: ['integer', 'arbitrary'],
      keywords: `auto ${CONTAINER_SIZES}`,
      namespaces: 'columns container',
    },
    breakAfter: { keywords: BREAKS },
    breakBefore: { keywords: BREAKS },
    breakInside: { keywords: 'auto avoid avoid-page avoid-column' },
    boxDecoration: {
      keywords: 'slice clone',
      properties: 'box-decoration-break',
      aliases: 'boxDecorationBreak',
    },
    box: { keywords: 'border content', properties: 'box-sizing', aliases: 'boxSizing' },
    float: { keywords: 'start end left right none' },
    clear: { keywords: 'start end left right both none' },
    isolation: { keywords: 'auto', classes: { isolate: 'isolate' }, shorthands: 'isolate' },
    objectFit: { root: 'object', keywords: 'contain cover fill none scale-down' },
    objectPos: {
      root: 'object',
      accepts: ['arbitrary'],
      keywords: `${POSITIONS} ${OLDER_POSITIONS}`,
      namespaces: 'object-position',
      properties: 'object-position',
      aliases: 'objectPosition',
    },
    overflow: { keywords: OVERFLOWS },
    overflowX: { keywords: OVERFLOWS },
    overflowY: { keywords: OVERFLOWS },
    overscroll: { keywords: 'auto contain none', properties: 'overscroll-behavior' },
    overscrollX: { keywords: 'auto contain none', properties: 'overscroll-behavior-x' },
    overscrollY: { keywords: 'auto contain none', properties: 'overscroll-behavior-y' },
    contain: { accepts: ['arbitrary'], keywords: 'none strict content' },
    containSize: { root: 'contain', keywords: 'size inline-size', properties: '--tw-contain-size' },
    containLayout: flag('--tw-contain-layout'),
    containPaint: flag('--tw-contain-paint'),
    containStyle: flag('--tw-contain-style'),
    container: flag('width max-width'),
    '@container': { accepts: ['flag', 'name'], properties: 'container-type' },
    containerType: {
      root: '@container',
      accepts: ['modifier', 'arbitrary'],
      keywords: 'size normal',
    },
    group: { accepts: ['flag', 'name'], properties: '' },
    peer: { accepts: ['flag', 'name'], properties: '' },
  };
}
