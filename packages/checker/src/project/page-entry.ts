import type { SourceFile } from '@csszyx/core';
import { mayHoldSzAttribute } from '@csszyx/templates';
import { loadsTailwind3 } from '../disk/old-tailwind';

const TAILWIND_STYLE = /<style\b[^<>]*text\/tailwindcss[^<>]*>([^]*?)<\/style/gi;
const TAILWIND_SCRIPT = /<script\b[^<>]*(tailwindcss\/browser|csszyx)/i;

/**
 * The stylesheet of a page that has Tailwind run in the browser, or that `csszyx build` would give
 * the stock theme.
 */
export function entryOfPage(
  { filename, source }: SourceFile,
  hasEntry: boolean,
): string | undefined {
  if (!/\.html?$/i.test(filename) || loadsTailwind3(source)) return undefined;
  const css = Array.from(source.matchAll(TAILWIND_STYLE), ([, text]) => text).join('\n');
  if (!css && (hasEntry || !(TAILWIND_SCRIPT.test(source) || mayHoldSzAttribute(source)))) {
    return undefined;
  }
  return /@import\s*['"]tailwindcss/.test(css) ? css : `@import 'tailwindcss';\n${css}`;
}
