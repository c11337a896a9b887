import type { SzValue } from '@csszyx/core';
import type {} from 'react';

declare module 'react' {
  interface Attributes {
    /** Tailwind CSS as an object, compiled to `className`. */
    sz?: SzValue;
  }
}
