import type { SzValue } from '@csszyx/core';
import type {} from 'preact';

interface SzAttributes {
  /** Tailwind CSS as an object: `{ p: 4, hover: { bg: 'blue-500' } }`. Compiled to `className`. */
  sz?: SzValue;
}

declare module 'preact' {
  /* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- merges with Preact's own declarations */
  interface Attributes extends SzAttributes {}
  namespace JSX {
    interface IntrinsicAttributes extends SzAttributes {}
  }
}
