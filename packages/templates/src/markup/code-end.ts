import { endOf, matchAt } from './tag';

const TOKEN =
  /[\p{ID_Continue}$]+|\/\/.*|\/\*|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|\+\+|--|\S/gu;
const TEMPLATE_TOKEN = /\\[^]|`|\$\{/g;
const REGEXP = /\/(?:[^/[\\\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;

/** After these, a `/` starts a regular expression and a `<` starts markup. */
const BEFORE_OPERAND = /^([([{,;:?=&|+*%~^>-]|return|typeof|case|in|of|else|void|await|yield)$/;

export interface CodeReading {
  /** Reads the markup at a `<` that stands where an operand does. Gives its end, if it is markup. */
  readonly readMarkup?: (at: number) => number | undefined;
  /** Whether the code ends at this token, which is outside all brackets. */
  readonly stopsAt?: (token: string, at: number) => boolean;
}

/**
 * Where the JavaScript at `from` ends: at the first closing bracket that it did not open, or else
 * with the source. Brackets in strings, comments and regular expressions do not count.
 */
export function codeEnd(source: string, from: number, reading: CodeReading = {}): number {
  const tokens = new RegExp(TOKEN);
  tokens.lastIndex = from;
  const open: string[] = [];
  let expectsOperand = true;
  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    const { 0: token, index } = match;
    if (token === '/*') tokens.lastIndex = endOf(source, '*/', index + 2);
    if (token === '/*' || token.startsWith('//')) continue;
    if (open.length === 0 && reading.stopsAt?.(token, index)) return index;
    const isOperand: boolean = expectsOperand;
    // A `!` is a negation or TypeScript's assertion, and changes nothing either way.
    if (token !== '!') expectsOperand = BEFORE_OPERAND.test(token);

    let opener: string | undefined;
    if (/^[([{]$/.test(token)) open.push(token);
    else if (/^[)\]}]$/.test(token) && !(opener = open.pop())) return index;
    if (token === '`' || opener === '${') {
      tokens.lastIndex = templateTextEnd(source, index + 1);
      expectsOperand = source[tokens.lastIndex - 1] === '{';
      if (expectsOperand) open.push('${');
    } else if (isOperand && token === '/') {
      tokens.lastIndex = index + (matchAt(REGEXP, source, index).length || 1);
    } else if (isOperand && token === '<') {
      tokens.lastIndex = reading.readMarkup?.(index) ?? index + 1;
    }
  }
  return source.length;
}

/** After the closing backtick, or the next `${`. */
export function templateTextEnd(source: string, from: number): number {
  const tokens = new RegExp(TEMPLATE_TOKEN);
  tokens.lastIndex = from;
  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    if (!match[0].startsWith('\\')) return tokens.lastIndex;
  }
  return source.length;
}
