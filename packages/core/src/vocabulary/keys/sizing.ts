import type { KeySpec, KeySpecs } from '../define';
import { CONTAINER_SIZES } from '../families';

const WIDTHS = 'dvw lvw svw';
const HEIGHTS = 'dvh lvh svh';

function size(properties: string, keywords: string, more: KeySpec): KeySpec {
  return {
    accepts: ['spacing', 'fraction', 'arbitrary'],
    keywords: `px full min max fit ${keywords}`,
    properties,
    ...more,
    namespaces: `${more.namespaces ?? ''} spacing`,
  };
}

export function sizingKeys(): KeySpecs {
  const inline = `screen ${WIDTHS} ${CONTAINER_SIZES}`;
  const block = `screen lh ${HEIGHTS}`;
  const screens = 'screen-sm screen-md screen-lg screen-xl screen-2xl';
  return {
    w: size('width', `auto ${inline} ${HEIGHTS}`, {
      namespaces: 'width container',
      aliases: 'width',
    }),
    minW: size('min-width', `auto ${inline} ${HEIGHTS}`, {
      namespaces: 'min-width container',
      aliases: 'minWidth',
    }),
    maxW: size('max-width', `none prose ${inline} ${HEIGHTS} ${screens}`, {
      namespaces: 'max-width container',
      aliases: 'maxWidth',
    }),
    h: size('height', `auto ${block} ${WIDTHS}`, { namespaces: 'height', aliases: 'height' }),
    minH: size('min-height', `auto ${block} ${WIDTHS}`, {
      namespaces: 'min-height height',
      aliases: 'minHeight',
    }),
    maxH: size('max-height', `none ${block} ${WIDTHS}`, {
      namespaces: 'max-height height',
      aliases: 'maxHeight',
    }),
    size: size('width height', `auto ${WIDTHS} ${HEIGHTS}`, { namespaces: 'size' }),
    blockSize: size('block-size', `auto ${block}`, { root: 'block' }),
    minBlockSize: size('min-block-size', `auto ${block}`, { root: 'min-block' }),
    maxBlockSize: size('max-block-size', `none ${block}`, { root: 'max-block' }),
    inlineSize: size('inline-size', `auto ${inline}`, { root: 'inline', namespaces: 'container' }),
    minInlineSize: size('min-inline-size', `auto ${inline}`, {
      root: 'min-inline',
      namespaces: 'container',
    }),
    maxInlineSize: size('max-inline-size', `none ${inline}`, {
      root: 'max-inline',
      namespaces: 'container',
    }),
  };
}
