import { mayHoldSz } from '@csszyx/compiler';
import { isTemplate, mayHoldSzAttribute, TEMPLATE_EXTENSIONS } from '@csszyx/templates/file-kinds';

export const SCRIPT = /\.(m?[jt]s|[jt]sx)$/;
export const STYLESHEET = /\.(p|post)?css$/;
export const TEMPLATE = new RegExp(`\\.(${TEMPLATE_EXTENSIONS.join('|')})(\\?|$)`);

/** Under Vite and Rollup: one block of a template, which its framework cut from the compiled file. */
export function isBlock(id: string): boolean {
  return /\?(vue|svelte|astro)(&|$)/.test(id);
}

export function isScript(path: string): boolean {
  return /(?<!\.d)\.(m?[jt]s|[jt]sx)$/.test(path);
}

export function isPage(path: string): boolean {
  return /\.html?$/.test(path);
}

/** A quick look at the text of a script, a template or a page. */
export function mayNeedCompiling(path: string, source: string): boolean {
  return isPage(path) ? mayHoldSzAttribute(source) : mayHoldSz(source);
}

/** A script, a template or a page. */
export function isCompilable(path: string): boolean {
  return isScript(path) || isTemplate(path) || isPage(path);
}

export function isStylesheet(path: string): boolean {
  return STYLESHEET.test(path);
}
