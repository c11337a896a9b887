import { defineKeys, type KeySpecs } from './define';
import { backgroundKeys } from './keys/backgrounds';
import { borderKeys } from './keys/borders';
import { effectKeys, filterKeys } from './keys/effects';
import { svgKeys, tableKeys } from './keys/elements';
import { flexGridKeys } from './keys/flex-grid';
import { fontKeys } from './keys/fonts';
import { interactivityKeys, scrollKeys } from './keys/interactivity';
import { layoutKeys } from './keys/layout';
import { maskKeys } from './keys/masks';
import { transformKeys, transitionKeys } from './keys/motion';
import { sizingKeys } from './keys/sizing';
import { spacingKeys } from './keys/spacing';
import { textKeys } from './keys/text';
import type { KeyRow } from './row';

function allKeys(): KeyRow[] {
  const topics: Record<string, KeySpecs> = {
    Layout: layoutKeys(),
    Spacing: spacingKeys(),
    Sizing: sizingKeys(),
    'Flexbox and grid': flexGridKeys(),
    Fonts: fontKeys(),
    Text: textKeys(),
    Backgrounds: backgroundKeys(),
    Borders: borderKeys(),
    Effects: effectKeys(),
    Filters: filterKeys(),
    Masks: maskKeys(),
    Transforms: transformKeys(),
    Transitions: transitionKeys(),
    Interactivity: interactivityKeys(),
    Scrolling: scrollKeys(),
    Tables: tableKeys(),
    SVG: svgKeys(),
    'Any property': { css: { root: null, accepts: ['declarations'], properties: '' } },
  };
  return Object.entries(topics).flatMap(([topic, specs]) => defineKeys(topic, specs));
}

/**
 * Every key of the language, one row each. Run `pnpm generate` after a change.
 *
 * Rows are built inside functions, behind one pure call, so that bundles which never read the
 * table leave all of it out.
 */
export const VOCABULARY: readonly KeyRow[] = /* @__PURE__ */ allKeys();
