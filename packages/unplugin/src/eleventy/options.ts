import type { DiagnosticLevels } from '@csszyx/core';
import { refuse, resolveOptions } from '../options';

export interface Options {
  /**
   * The entry stylesheet, from the project's root.
   * @default the nearest that imports Tailwind, or else stock Tailwind
   */
  readonly css?: string;
  /**
   * Whether a page's CSS goes into a `<style>`, or into a file that the page links.
   * @default 'inline'
   */
  readonly output?: 'inline' | 'link';
  /**
   * Sets any code to `'error'`, `'warn'` or `'off'`.
   * @default each code's own severity
   */
  readonly diagnostics?: DiagnosticLevels;
}

const OUTPUTS: readonly unknown[] = ['inline', 'link', undefined];

/** Checks what the types cannot, since a config is often plain JavaScript. */
export function checkOptions(options: Options): void {
  const { css, output, diagnostics = {}, ...rest } = options;
  for (const name of Object.keys(rest)) {
    refuse(`there is no option \`${name}\` for Eleventy. Use css, output or diagnostics.`);
  }
  if (css !== undefined && (typeof css !== 'string' || css === '')) {
    refuse('`css` must be the path of one stylesheet.');
  }
  if (!OUTPUTS.includes(output)) refuse("`output` must be 'inline' or 'link'.");
  resolveOptions({ diagnostics });
}
