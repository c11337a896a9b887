export const CSS_STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;

// Strings and URLs are matched only so that what they hold is passed over.
const COMMENT = new RegExp(String.raw`(${CSS_STRING}|url\([^'")]*\)|\\.)|/\*[^]*?\*/`, 'g');

export function withoutComments(css: string): string {
  return css.replace(COMMENT, '$1');
}
