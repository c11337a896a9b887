// Strings and URLs are matched only so that what they hold is passed over.
const COMMENT = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|url\([^'")]*\)|\\.)|\/\*[^]*?\*\//g;

export function withoutComments(css: string): string {
  return css.replace(COMMENT, '$1');
}
