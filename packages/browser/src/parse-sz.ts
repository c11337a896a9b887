import { MAX_ATTRIBUTE_BYTES, MAX_DEPTH } from '@csszyx/core';

export type Sz = Record<string, unknown>;

// Spaces and comments, then one token: a string, a number, a word, any other character, or the end.
const TOKEN =
  /(?:\s|\/\/.*|\/\*[^]*?\*\/)*('(?:[^'\\\n\r]|\\\r\n|\\[^])*'|"(?:[^"\\\n\r]|\\\r\n|\\[^])*"|`(?:[^`\\$]|\$(?!\{)|\\[^])*`|\.?\d(?:[eE][+-]|[\w.])*|[\p{IDC}$]+|[^]|)/uy;

// What `Number` would take and JavaScript does not, and any `_` that is not between two digits.
const BAD_NUMBER = /^0[\d_]|(?<![\da-f])_|_(?![\da-f])|^(?!0x).*(e_|_e)|^0b_/i;

const ESCAPE = /\r\n?|\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|u{[\da-fA-F]+}|0\d|\r\n|[^])/g;

const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/**
 * Reads an `sz` attribute: an object literal of JavaScript, whose outer braces may be left out.
 *
 * @throws An error that names the cause and the position, counted from 1.
 */
export function parseSz(text: string): Sz {
  let token = '';
  let end = 0;

  const fail = (cause: string): never => {
    throw SyntaxError(`${cause} at position ${end - token.length + 1}`);
  };

  /** Moves on by one token, and gives back its argument. */
  const advance = <Value>(value?: Value): Value | undefined => {
    TOKEN.lastIndex = end;
    token = TOKEN.exec(text)?.[1] ?? '';
    end = TOKEN.lastIndex;
    return value;
  };

  const skip = (wanted: string): unknown => token === wanted && advance(true);

  const unescape = (_: string, code?: string): string => {
    // A template's own line ends are all `\n`.
    if (!code) return '\n';
    if (/^[xu]./.test(code)) {
      const point = parseInt(code.replace(/[xu{]/g, ''), 16);
      if (point < 0x110000) return String.fromCodePoint(point);
    }
    if (/^(0.|[xu1-9])/.test(code)) fail('expected a valid escape in the string');
    return '\b\f\n\r\t\v\0'['bfnrtv0'.indexOf(code)] ?? (/./.test(code) ? code : '');
  };

  const readString = (): string => {
    if (!token[1]) fail('expected a closing quote for the string');
    return token.slice(1, -1).replace(ESCAPE, unescape);
  };

  const readNumber = (what: string): number => {
    const isNumber = /^\.?\d/.test(token) && !BAD_NUMBER.test(token);
    const number = isNumber ? +token.replaceAll('_', '') : NaN;
    return number >= 0 ? number : fail('expected ' + what);
  };

  const readValue = (depth: number): unknown => {
    if (token === '{') {
      if (depth >= MAX_DEPTH) fail(`nested past the limit of ${MAX_DEPTH} levels`);
      advance();
      return advance(readEntries('}', depth + 1));
    }
    if (/^['"`]/.test(token)) return advance(readString());
    if (KEYWORDS.has(token)) return advance(KEYWORDS.get(token));
    const sign = skip('-') ? -1 : (skip('+'), 1);
    return advance(sign * readNumber('a string, a number, a boolean or an object'));
  };

  const readEntries = (close: string, depth: number): Sz => {
    const entries: [string, unknown][] = [];
    while (token !== close) {
      const key = /^['"]/.test(token)
        ? readString()
        : /^[\p{IDS}_$]/u.test(token)
          ? token
          : '' + readNumber(close ? 'a key or "}"' : 'a key');
      advance();
      if (!skip(':')) fail('expected ":"');
      entries.push([key, readValue(depth)]);
      if (!skip(',') && token !== close) fail(close ? 'expected "," or "}"' : 'expected ","');
    }
    // Unlike an assignment, this takes `__proto__` for an ordinary key.
    return Object.fromEntries(entries);
  };

  // A character is at most three bytes, so a short text needs no encoding.
  if (text.length * 3 > MAX_ATTRIBUTE_BYTES && new Blob([text]).size > MAX_ATTRIBUTE_BYTES) {
    fail('larger than the limit of 100 KB');
  }
  advance();
  const sz = /^\s*{/.test(text) ? (readValue(0) as Sz) : readEntries('', 1);
  return token ? fail('expected the end') : sz;
}
