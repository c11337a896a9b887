/**
 * Takes a class apart, into:
 * - its scope: the importance, and the variants in a canonical order. Only classes of one scope
 *   conflict.
 * - its utility: `mt-2`, `bg-[red]` or `[display:grid]`; nothing if a bracket is left open. A minus
 *   sign is dropped only before a root with a value, as `-hidden` is someone else's class.
 * - whether a modifier follows: an opacity, a line height, a name or a denominator.
 */
export const parseClass = (
  className: string,
): [scope: string, utility: string, isModified: boolean] => {
  const variants: string[] = [];
  let piece = '';
  let unmodified = '';
  let depth = 0;
  let element = 0;

  for (const char of className) {
    if (char === '[' || char === '(') depth++;
    if (char === ']' || char === ')') depth--;
    if (!depth && char === '/') unmodified = piece;
    piece += char;
    if (!depth && char === ':') {
      // These move to another element: `hover:*:` and `*:hover:` hover over different ones.
      if (
        /^([*[]|prose-|before|after|marker|selection|file|backdrop|placeholder:|first-l|details)/.test(
          piece,
        )
      ) {
        element++;
      }
      // Sorting then frees the order of variants only on one element.
      variants.push(element + '/' + piece);
      piece = unmodified = '';
    }
  }

  return [
    variants.sort().join('') + (/^!|!$/.test(piece) ? '!' : ''),
    depth ? '' : (unmodified || piece).replace(/^!?(-(?=.+-))?|!$/g, ''),
    !!unmodified,
  ];
};
