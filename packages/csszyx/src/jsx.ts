import type { SzValue } from '@csszyx/core';
import type {} from 'react';

declare module 'react' {
  // Every element's props and every component's extend this, as they do for `key`.
  interface Attributes {
    /** Tailwind CSS as an object: `{ p: 4, hover: { bg: 'blue-500' } }`. Compiled to `className`. */
    sz?: SzValue;
    /** Lets this subtree re-render on the client when the page is from another build. */
    szRecover?: 'csr' | 'dev-only';
  }
}
