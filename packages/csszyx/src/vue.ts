import type { SzValue } from '@csszyx/core';
import type {} from 'vue';

interface SzAttributes {
  /** Tailwind CSS as an object: `{ p: 4, hover: { bg: 'blue-500' } }`. Compiled to `class`. */
  sz?: SzValue;
}

declare module 'vue' {
  /* eslint-disable @typescript-eslint/no-empty-object-type -- merges with Vue's own declarations */
  interface HTMLAttributes extends SzAttributes {}
  interface SVGAttributes extends SzAttributes {}
  interface ComponentCustomProps extends SzAttributes {}
}
