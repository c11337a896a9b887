/** `object` is an sz value with no element around it. */
export type Language = 'object' | 'jsx' | 'html';

const OBJECT = /^\s*(?:\/\/.*\n\s*)*[{[]/;
const JSX_ATTRIBUTE = /\w=\{|\sclassName=/;
// In JSX, `sz="hover:p-4"` is a class string.
const HTML_ATTRIBUTE = /\sclass=|\ssz=["']\s*(?:\{|[\w'"@-]+:[\s\d'"{])/;

export function languageOf(source: string): Language {
  if (OBJECT.test(source)) return 'object';
  const isHtml = /^\s*</.test(source) && HTML_ATTRIBUTE.test(source);
  return isHtml && !JSX_ATTRIBUTE.test(source) ? 'html' : 'jsx';
}
