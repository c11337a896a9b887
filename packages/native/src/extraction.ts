import type { Finding } from '@csszyx/core';

const KEY = Symbol.for('csszyx.native.extracted');

/**
 * React Strict DOM's PostCSS plugin makes the CSS from the files on disk, with a Babel of its own.
 * These are the paths that our Babel plugin has compiled for it, in any copy of this module.
 */
export function extractedFiles(): Set<string> {
  return ((globalThis as { [KEY]?: Set<string> })[KEY] ??= new Set());
}

export function unextracted(help: string): Finding {
  const message =
    "React Strict DOM's PostCSS plugin does not compile this file's `tw()` calls, so they have no CSS.";
  return { code: 'unextracted-styles', message, help };
}
