import { fileURLToPath } from 'node:url';
import { loadDesignSystem } from '@csszyx/tailwind';

/** The stock theme under `prefix(tw)`. */
export const prefixed = await loadDesignSystem(
  fileURLToPath(new URL('prefixed.css', import.meta.url)),
  { root: fileURLToPath(new URL('../..', import.meta.url)) },
);
