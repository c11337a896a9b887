import type { SzValue } from '@csszyx/core';

interface SzAttributes {
  /** Tailwind CSS as an object: `{ p: 4, hover: { bg: 'blue-500' } }`. Compiled to `class`. */
  sz?: SzValue;
}

declare global {
  /* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- merges with Astro's own declarations */
  namespace astroHTML.JSX {
    interface HTMLAttributes extends SzAttributes {}
    interface SVGAttributes extends SzAttributes {}
    // For components.
    interface IntrinsicAttributes extends SzAttributes {}
  }
}
