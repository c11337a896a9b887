import type { KeySpecs } from '../define';
import { color, flag, lineWidth, signedSpacing } from '../families';

const PROSE_SIZES = 'sm base lg xl 2xl';
const PROSE_COLORS =
  'slate gray zinc neutral stone red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose';

export function textKeys(): KeySpecs {
  return {
    color: color('text', 'color', { namespaces: 'text-color' }),
    placeholderColor: color('placeholder', 'color', {
      namespaces: 'placeholder-color',
      target: 'placeholder',
    }),
    leading: {
      accepts: ['spacing', 'factor', 'arbitrary'],
      keywords: 'none tight snug normal relaxed loose px',
      namespaces: 'leading spacing',
      properties: 'line-height',
      aliases: 'lineHeight',
    },
    tracking: {
      accepts: ['signed', 'arbitrary'],
      keywords: 'tighter tight normal wide wider widest',
      namespaces: 'tracking',
      properties: 'letter-spacing',
      aliases: 'letterSpacing',
    },
    textAlign: { root: 'text', keywords: 'left center right justify start end' },
    decoration: {
      root: null,
      keywords: 'underline overline line-through',
      classes: { none: 'no-underline' },
      properties: 'text-decoration-line',
      aliases: 'textDecoration',
      shorthands: 'underline overline line-through none',
    },
    decorationStyle: {
      root: 'decoration',
      keywords: 'solid double dotted dashed wavy',
      properties: 'text-decoration-style',
      aliases: 'textDecorationStyle',
    },
    decorationThickness: lineWidth('text-decoration-thickness', {
      root: 'decoration',
      accepts: ['integer', 'arbitrary'],
      keywords: 'auto from-font',
      namespaces: 'text-decoration-thickness',
      dataTypes: 'length percentage',
      aliases: 'textDecorationThickness',
    }),
    decorationColor: color('decoration', 'text-decoration-color', {
      namespaces: 'text-decoration-color',
      aliases: 'textDecorationColor',
    }),
    underlineOffset: {
      accepts: ['integer', 'signed', 'arbitrary'],
      keywords: 'auto',
      namespaces: 'text-underline-offset',
      properties: 'text-underline-offset',
      aliases: 'textUnderlineOffset',
    },
    textTransform: {
      root: null,
      keywords: 'uppercase lowercase capitalize',
      classes: { none: 'normal-case' },
      shorthands: 'uppercase lowercase capitalize none',
    },
    truncate: flag('overflow text-overflow white-space'),
    textOverflow: {
      root: 'text',
      keywords: 'ellipsis clip',
      synonyms: { truncate: 'truncate' },
      shorthands: 'ellipsis clip',
    },
    textWrap: { root: 'text', keywords: 'wrap nowrap balance pretty' },
    indent: signedSpacing('text-indent', 'text-indent', { aliases: 'textIndent' }),
    align: {
      accepts: ['arbitrary'],
      keywords: 'baseline top middle bottom text-top text-bottom sub super',
      properties: 'vertical-align',
      aliases: 'verticalAlign',
    },
    whitespace: {
      keywords: 'normal nowrap pre pre-line pre-wrap break-spaces',
      properties: 'white-space',
    },
    break: { keywords: 'normal all keep', properties: 'word-break', aliases: 'wordBreak' },
    wrap: {
      keywords: 'normal break-word anywhere',
      properties: 'overflow-wrap',
      aliases: 'overflowWrap',
    },
    breakWords: flag('overflow-wrap'),
    hyphens: { keywords: 'none manual auto' },
    tabSize: { root: 'tab', accepts: ['integer', 'arbitrary'] },
    content: { accepts: ['text', 'arbitrary'], keywords: 'none', namespaces: 'content' },
    lineClamp: {
      accepts: ['integer', 'arbitrary'],
      keywords: 'none',
      namespaces: 'line-clamp',
      properties: 'overflow display -webkit-box-orient -webkit-line-clamp',
    },
    list: {
      accepts: ['word', 'arbitrary'],
      keywords: 'none disc decimal',
      properties: 'list-style-type',
      aliases: 'listStyle listStyleType',
    },
    listPos: {
      root: 'list',
      keywords: 'inside outside',
      properties: 'list-style-position',
      aliases: 'listPosition listStylePosition',
    },
    listImg: {
      root: 'list-image',
      accepts: ['arbitrary'],
      keywords: 'none',
      namespaces: 'list-style-image',
      properties: 'list-style-image',
      aliases: 'listImage listStyleImage',
    },
    // The typography plugin styles a whole subtree, so these name no property of the element.
    prose: { accepts: ['flag'], keywords: `${PROSE_SIZES} ${PROSE_COLORS}`, properties: '' },
    proseSize: { root: 'prose', keywords: PROSE_SIZES, properties: '' },
    proseTheme: { root: 'prose', keywords: PROSE_COLORS, properties: '' },
    proseInvert: flag(''),
  };
}
