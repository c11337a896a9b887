import type { SzValue } from '@csszyx/core';
import type {} from 'solid-js';

interface SzAttributes {
  /** Tailwind CSS as an object: `{ p: 4, hover: { bg: 'blue-500' } }`. Compiled to `class`. */
  sz?: SzValue;
}

declare module 'solid-js' {
  /* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- merges with Solid's own declarations */
  namespace JSX {
    // The first is for components, the second for HTML, SVG and MathML elements.
    interface IntrinsicAttributes extends SzAttributes {}
    interface CustomAttributes<T> extends SzAttributes {}
  }
}
