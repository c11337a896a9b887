/** Only ASCII whitespace separates classes: a no-break space in `content` is text. */
export const wordsOf = (text: string): string[] => text.match(/[^\t-\r ]+/g) ?? [];

/**
 * Spells CSS for the inside of brackets, where Tailwind reads `_` as a space everywhere but in a
 * URL or a variable's name. CSS with no real space may already use `_` that way, so there it stays.
 */
export const escapeCss = (css: string): string => {
  const hasSpace = / /.test(css);
  return css.replace(
    /(url\((?:"[^"]*"|'[^']*'|[^)])*|var\(--[\w-]+)|"[^"]*"|'[^']*'|\\?_| /g,
    (piece, literal?: string) => {
      if (literal) return piece.replace(/ /g, '%20');
      return hasSpace || piece !== '_' ? piece.replace(/\\?_/g, '\\_').replace(/ /g, '_') : piece;
    },
  );
};
