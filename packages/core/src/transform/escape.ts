/** Only ASCII whitespace separates classes: a no-break space in `content` is text. */
export function wordsOf(text: string): string[] {
  return text.match(/[^\t\n\f\r ]+/g) ?? [];
}

/** Writes every kind of whitespace as a space, and drops it from both ends. */
export function tidy(text: string): string {
  return text.replace(/[\t\n\f\r]/g, ' ').replace(/^ +|(?<! ) +$/g, '');
}

// In order: a URL, a variable's name, quoted text, an escaped underscore, an underscore, spaces.
// No closing mark is required, so that a missing one cannot make the search start over.
const PIECES =
  /url\( *((?:"[^"]*"|'[^']*'|[^)])*)|var\( *(--[\w-]+)|(["'])(?:\\.|(?!\3).)*\3?|\\_|_| +/g;

/**
 * Spells tidy CSS for the inside of brackets, where Tailwind reads `_` as a space.
 * A value with no real space may already use `_` that way, so its underscores stay.
 * In a selector, the spaces around a combinator go.
 */
export function escapeCss(css: string, isSelector?: boolean): string {
  const underscore = css.includes(' ') ? '\\_' : '_';
  return css.replace(
    PIECES,
    (piece, url?: string, variable?: string, quote?: string, at = 0): string => {
      if (url) return `url(${tidy(url).replaceAll(' ', '%20')}`;
      if (variable) return `var(${variable}`;
      if (quote) return piece.replace(/\\?_/g, '\\_').replaceAll(' ', '_');
      if (piece === '_') return underscore;
      if (piece[0] !== ' ') return piece;
      const start = at as number;
      const isIdle =
        /[[>+~]$/.test(css[start - 1] ?? '') || /[\]>+~]/.test(css[start + piece.length] ?? '');
      return isSelector && isIdle ? '' : '_';
    },
  );
}
