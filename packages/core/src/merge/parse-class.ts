/** Variants that move to another element: `hover:*:` and `*:hover:` hover over different ones. */
const ORDER_SENSITIVE =
  /^([*[]|prose-|before|after|file|first-l|marker|selection|placeholder:|backdrop|details)/;

/**
 * Takes a class apart, into:
 * - its scope: the importance, and the variants in a canonical order. Only classes of one scope
 *   conflict.
 * - its utility: `mt-2`, `bg-[red]` or `[display:grid]`; nothing if a bracket is left open. A minus
 *   sign is dropped only before a root with a value, as `-hidden` is someone else's class.
 * - whether a modifier follows: an opacity, a line height, a name or a denominator.
 */
export function parseClass(
  className: string,
): [scope: string, utility: string, isModified: boolean] {
  let scope = '';
  let unordered: string[] = [];
  let start = 0;
  let slash = 0;
  let depth = 0;

  for (let index = 0; index < className.length; index++) {
    const char = className[index];
    if (char === '[' || char === '(') depth++;
    if (char === ']' || char === ')') depth--;
    if (!depth && char === '/') slash = index;
    if (!depth && char === ':') {
      const variant = className.slice(start, (start = index + 1));
      if (ORDER_SENSITIVE.test(variant)) {
        scope += unordered.sort().join('') + variant;
        unordered = [];
      } else unordered.push(variant);
      slash = 0;
    }
  }

  return [
    scope + unordered.sort().join('') + (/^!|!$/.test(className.slice(start)) ? '!' : ''),
    depth ? '' : className.slice(start, slash || undefined).replace(/^!?(-(?=.+-))?|!$/g, ''),
    slash > 0,
  ];
}
