export interface ParsedClass {
  /** The variants in a canonical order, and the importance. Only classes of one scope conflict. */
  readonly scope: string;
  /** `-mt-2`, `bg-[red]` or `[display:grid]`. */
  readonly utility: string;
  /** Whether `/…` followed the utility: an opacity, a line height, a name or a denominator. */
  readonly hasModifier: boolean;
}

/** Variants that move to another element: `hover:*:` and `*:hover:` hover over different ones. */
const ORDER_SENSITIVE =
  /^([*[]|prose-|(before|after|file|first-letter|first-line|marker|selection|placeholder|backdrop|details-content):)/;

/** Takes a class apart. One with an open bracket or quote has no utility. */
export function parseClass(className: string): ParsedClass {
  let scope = '';
  let unordered: string[] = [];
  let start = 0;
  let slash = 0;
  let depth = 0;
  let quote = '';

  for (let index = 0; index < className.length; index++) {
    const char = className[index];
    if (char === '\\') index++;
    else if (quote) quote = char === quote ? '' : quote;
    else if (char === '"' || char === "'") quote = char;
    else if (char === '[' || char === '(') depth++;
    else if (char === ']' || char === ')') depth--;
    else if (!depth && char === '/') slash = index;
    else if (!depth && char === ':') {
      const variant = className.slice(start, index + 1);
      if (ORDER_SENSITIVE.test(variant)) {
        scope += unordered.sort().join('') + variant;
        unordered = [];
      } else unordered.push(variant);
      start = index + 1;
      slash = 0;
    }
  }

  const isImportant = /^!|!$|!important/.test(className.slice(start));
  return {
    scope: scope + unordered.sort().join('') + (isImportant ? '! ' : ' '),
    utility: depth ? '' : className.slice(start, slash || undefined).replace(/^!|!$/, ''),
    hasModifier: slash > 0,
  };
}
