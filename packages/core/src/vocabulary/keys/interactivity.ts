import type { KeySpecs } from '../define';
import { color, flag, signedSpacing, spacing } from '../families';
import { sides } from './spacing';

const CURSORS =
  'auto default pointer wait text move help not-allowed none context-menu progress cell crosshair vertical-text alias copy no-drop grab grabbing all-scroll col-resize row-resize n-resize e-resize s-resize w-resize ne-resize nw-resize se-resize sw-resize ew-resize ns-resize nesw-resize nwse-resize zoom-in zoom-out';

export function interactivityKeys(): KeySpecs {
  return {
    accent: color('accent', 'accent-color', {
      keywords: 'auto',
      namespaces: 'accent-color',
      aliases: 'accentColor',
    }),
    caret: color('caret', 'caret-color', { namespaces: 'caret-color', aliases: 'caretColor' }),
    appearance: { keywords: 'none auto' },
    scheme: {
      keywords: 'normal light dark light-dark only-light only-dark',
      properties: 'color-scheme',
    },
    forcedColorAdjust: { keywords: 'auto none' },
    cursor: { accepts: ['arbitrary'], keywords: CURSORS, namespaces: 'cursor' },
    fieldSizing: { keywords: 'fixed content' },
    pointerEvents: { keywords: 'none auto' },
    resize: { accepts: ['flag'], keywords: 'none x y' },
    select: { keywords: 'none text all auto', properties: 'user-select', aliases: 'userSelect' },
    touch: {
      keywords: 'auto none manipulation',
      synonyms: {
        'pan-x': 'touch-pan-x',
        'pan-left': 'touch-pan-left',
        'pan-right': 'touch-pan-right',
        'pan-y': 'touch-pan-y',
        'pan-up': 'touch-pan-up',
        'pan-down': 'touch-pan-down',
        'pinch-zoom': 'touch-pinch-zoom',
      },
      properties: 'touch-action',
      aliases: 'touchAction',
    },
    touchPanX: { root: 'touch-pan', keywords: 'x left right', properties: '--tw-pan-x' },
    touchPanY: { root: 'touch-pan', keywords: 'y up down', properties: '--tw-pan-y' },
    touchPinchZoom: flag('--tw-pinch-zoom'),
    willChange: { accepts: ['word', 'arbitrary'], keywords: 'auto scroll contents transform' },
  };
}

export function scrollKeys(): KeySpecs {
  return {
    scroll: { keywords: 'auto smooth', properties: 'scroll-behavior', aliases: 'scrollBehavior' },
    ...sides('scrollM', (side) => signedSpacing(`scroll-margin${side}`, 'scroll-margin'), {
      '': 'scrollMargin',
    }),
    ...sides('scrollP', (side) => spacing(`scroll-padding${side}`, 'scroll-padding'), {
      '': 'scrollPadding',
    }),
    snapAlign: {
      root: 'snap',
      keywords: 'start end center',
      classes: { none: 'snap-align-none' },
      properties: 'scroll-snap-align',
      aliases: 'scrollSnapAlign',
    },
    snapStop: {
      root: 'snap',
      keywords: 'normal always',
      properties: 'scroll-snap-stop',
      aliases: 'scrollSnapStop',
    },
    snapType: {
      root: 'snap',
      keywords: 'none x y both',
      properties: 'scroll-snap-type',
      aliases: 'scrollSnapType',
    },
    snapStrictness: {
      root: 'snap',
      keywords: 'mandatory proximity',
      properties: '--tw-scroll-snap-strictness',
    },
    scrollbar: {
      keywords: 'auto thin none',
      properties: 'scrollbar-width',
      aliases: 'scrollbarWidth',
    },
    scrollbarGutter: { keywords: 'auto stable both' },
    scrollbarThumb: color('scrollbar-thumb', '--tw-scrollbar-thumb', { aliases: 'scrollbarColor' }),
    scrollbarTrack: color('scrollbar-track', '--tw-scrollbar-track'),
  };
}
