import { classPrefixOf, type Prefixed } from '@csszyx/core/class-prefix';

export interface ClassParts {
  /** `'tw:'`, or empty if the project has no prefix. */
  readonly prefix: string;
  readonly variants: readonly string[];
  readonly utility: string;
}

/** `tw:md:[&:hover]:p-4` → `tw:`, `md` and `[&:hover]`, `p-4`. */
export function splitClass(className: string, theme: Prefixed): ClassParts {
  const prefix = classPrefixOf(theme);
  const variants: string[] = [];
  let start = className.startsWith(prefix) ? prefix.length : 0;
  let depth = 0;
  const marks = /\\.|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[:[\]()]/g;
  for (const { 0: mark, index } of className.matchAll(marks)) {
    if (mark === '[' || mark === '(') depth++;
    else if (mark === ']' || mark === ')') depth--;
    else if (mark === ':' && depth === 0 && index >= start) {
      variants.push(className.slice(start, index));
      start = index + 1;
    }
  }
  return { prefix, variants, utility: className.slice(start) };
}
