import type { KeySpec, KeySpecs } from '../define';
import { CONTAINER_SIZES, spacing } from '../families';

const ALIGNMENTS = 'start end center stretch end-safe center-safe';
const DISTRIBUTIONS = 'between around evenly baseline';

function gridLine(property: string, aliases?: string): KeySpec {
  return {
    accepts: ['integer', 'signed', 'arbitrary'],
    keywords: 'auto',
    namespaces: property,
    properties: property,
    aliases,
  };
}

function template(property: string, aliases: string): KeySpec {
  return {
    accepts: ['integer', 'arbitrary'],
    keywords: 'none subgrid',
    namespaces: property,
    properties: property,
    aliases,
  };
}

function autoTrack(property: string, aliases: string): KeySpec {
  return {
    accepts: ['spacing', 'arbitrary'],
    keywords: 'auto min max fr',
    namespaces: property,
    properties: property,
    aliases,
  };
}

export function flexGridKeys(): KeySpecs {
  return {
    basis: {
      accepts: ['spacing', 'fraction', 'arbitrary'],
      keywords: `px full auto ${CONTAINER_SIZES}`,
      namespaces: 'flex-basis spacing container',
      properties: 'flex-basis',
      aliases: 'flexBasis',
    },
    // `flex: true` is the class `flex`, which belongs to `display`.
    flex: {
      accepts: ['flag', 'integer', 'decimal', 'fraction', 'arbitrary'],
      keywords: 'auto initial none',
    },
    flexDir: {
      root: 'flex',
      keywords: 'row row-reverse col col-reverse',
      properties: 'flex-direction',
      aliases: 'flexDirection',
    },
    flexWrap: {
      root: 'flex',
      keywords: 'wrap wrap-reverse nowrap',
      shorthands: 'wrap-reverse nowrap',
    },
    grow: {
      accepts: ['flag', 'integer', 'decimal', 'arbitrary'],
      properties: 'flex-grow',
      aliases: 'flexGrow',
    },
    shrink: {
      accepts: ['flag', 'integer', 'decimal', 'arbitrary'],
      properties: 'flex-shrink',
      aliases: 'flexShrink',
    },
    order: {
      accepts: ['integer', 'signed', 'arbitrary'],
      keywords: 'first last none',
      namespaces: 'order',
    },
    gridCols: template('grid-template-columns', 'gridTemplateColumns'),
    gridRows: template('grid-template-rows', 'gridTemplateRows'),
    col: gridLine('grid-column', 'gridColumn'),
    colSpan: { accepts: ['integer', 'arbitrary'], keywords: 'full', properties: 'grid-column' },
    colStart: gridLine('grid-column-start'),
    colEnd: gridLine('grid-column-end'),
    row: gridLine('grid-row', 'gridRow'),
    rowSpan: { accepts: ['integer', 'arbitrary'], keywords: 'full', properties: 'grid-row' },
    rowStart: gridLine('grid-row-start'),
    rowEnd: gridLine('grid-row-end'),
    gridFlow: {
      keywords: 'row col dense row-dense col-dense',
      properties: 'grid-auto-flow',
      aliases: 'gridAutoFlow',
    },
    autoCols: autoTrack('grid-auto-columns', 'gridAutoColumns'),
    autoRows: autoTrack('grid-auto-rows', 'gridAutoRows'),
    gap: spacing('gap', 'gap'),
    gapX: spacing('column-gap', 'gap'),
    gapY: spacing('row-gap', 'gap'),
    justify: {
      keywords: `${ALIGNMENTS} ${DISTRIBUTIONS} normal`,
      properties: 'justify-content',
      aliases: 'justifyContent',
    },
    justifyItems: { keywords: `${ALIGNMENTS} normal` },
    justifySelf: { keywords: `${ALIGNMENTS} auto` },
    alignContent: { root: 'content', keywords: `${ALIGNMENTS} ${DISTRIBUTIONS} normal` },
    items: {
      keywords: `${ALIGNMENTS} baseline baseline-last`,
      properties: 'align-items',
      aliases: 'alignItems',
    },
    self: {
      keywords: `${ALIGNMENTS} auto baseline baseline-last`,
      properties: 'align-self',
      aliases: 'alignSelf',
    },
    placeContent: { keywords: `${ALIGNMENTS} ${DISTRIBUTIONS}` },
    placeItems: { keywords: `${ALIGNMENTS} baseline` },
    placeSelf: { keywords: `${ALIGNMENTS} auto` },
  };
}
