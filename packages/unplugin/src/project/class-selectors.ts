import { unescapeName } from '@csszyx/tailwind/unescape-name';

const CLASS_SELECTOR = /(?<=\.)(?:\\[\da-f]{1,6} ?|\\.|[\w\u0080-\uffff-])+/gi;

/** Loose: it also takes `png` from `url(a.png)`. */
export function classSelectors(css: string): Set<string> {
  return new Set(css.match(CLASS_SELECTOR)?.map(unescapeName));
}
