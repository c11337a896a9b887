import { dirname, extname } from 'node:path';
import { isHtml } from '../files/is-html';
import { detectBundler } from '../init/bundlers';
import { vite } from '../init/bundlers/plugin-lists';

export const TEMPLATE_EXTENSIONS = ['vue', 'svelte', 'astro'];

/**
 * - `page`: HTML that needs the browser script
 * - `entry`: HTML beside Vite's config, which the plugin compiles
 */
export type FileKind = 'script' | 'template' | 'page' | 'entry';

export function kindOf(path: string): FileKind {
  if (!isHtml(path)) {
    const isTemplate = TEMPLATE_EXTENSIONS.includes(extname(path).slice(1).toLowerCase());
    return isTemplate ? 'template' : 'script';
  }
  const found = detectBundler(dirname(path));
  return found?.configPath && found.bundler === vite ? 'entry' : 'page';
}
