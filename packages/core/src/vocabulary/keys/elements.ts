import type { KeySpecs } from '../define';
import { color, lineWidth, spacing } from '../families';

export function tableKeys(): KeySpecs {
  return {
    borderCollapse: { root: 'border', keywords: 'collapse separate' },
    borderSpacing: spacing('--tw-border-spacing-x --tw-border-spacing-y', 'border-spacing'),
    borderSpacingX: spacing('--tw-border-spacing-x', 'border-spacing'),
    borderSpacingY: spacing('--tw-border-spacing-y', 'border-spacing'),
    tableLayout: { root: 'table', keywords: 'auto fixed' },
    caption: { keywords: 'top bottom', properties: 'caption-side', aliases: 'captionSide' },
  };
}

export function svgKeys(): KeySpecs {
  return {
    fill: color('fill', 'fill', { keywords: 'none', namespaces: 'fill' }),
    stroke: color('stroke', 'stroke', { keywords: 'none', namespaces: 'stroke' }),
    strokeWidth: lineWidth('stroke-width', {
      root: 'stroke',
      accepts: ['integer', 'decimal', 'arbitrary'],
      namespaces: 'stroke-width',
      dataTypes: 'length number percentage',
    }),
  };
}
