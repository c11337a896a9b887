/** Splits at each separator that is outside brackets, parentheses and quotes. */
export function splitOutside(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  let depth = 0;
  let quote = '';
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === '\\') at++;
    else if (quote) quote = char === quote ? '' : quote;
    else if (char === '"' || char === "'") quote = char;
    else if (char === '[' || char === '(') depth++;
    else if (char === ']' || char === ')') depth--;
    else if (char === separator && depth === 0) {
      pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...pieces, text.slice(start)];
}

/** The CSS that Tailwind reads from the inside of brackets. */
export function unescapeCss(text: string): string {
  return text.replace(/url\([^)]*|var\(--[\w-]+|\\?_/g, (piece) => {
    if (piece === '_') return ' ';
    return piece === '\\_' ? '_' : piece;
  });
}

export interface Arbitrary {
  readonly hint: string | undefined;
  /** What stands between the hint and the closing bracket, still escaped. */
  readonly text: string;
  readonly isVariable: boolean;
}

/** Reads `[length:2px]` or `(--gap)`. */
export function readArbitrary(value: string): Arbitrary | undefined {
  const [, open, hint, text = ''] = /^([[(])(?:([a-z-]+):)?(.+)[\])]$/s.exec(value) ?? [];
  return open ? { hint, text, isVariable: open === '(' } : undefined;
}
