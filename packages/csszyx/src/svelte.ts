import type { SzValue } from '@csszyx/core';
import type {} from 'svelte/elements';

declare module 'svelte/elements' {
  // The attributes of HTML and of SVG both extend it.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merges with Svelte's own declaration
  interface DOMAttributes<T extends EventTarget> {
    /** Tailwind CSS as an object: `{ p: 4, hover: { bg: 'blue-500' } }`. Compiled to `class`. */
    sz?: SzValue;
  }
}
