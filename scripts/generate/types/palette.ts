import { readStockTheme } from '../stock-theme';
import { literals, union } from './members';

/** The type of the stock theme's shaded colours, which the vocabulary leaves to Tailwind. */
export function paletteType(): string {
  const colors = [...readStockTheme().matchAll(/--color-([a-z]+)-(\d+):/g)];
  const hues = union(literals(colors.map(([, hue = '']) => hue)));
  const shades = [...new Set(colors.map(([, , shade]) => shade))].join(' | ');
  return `
    type Hue = ${hues};
    type Shade = ${shades};
    export type PaletteColor = \`\${Hue}-\${Shade}\`;
  `;
}
