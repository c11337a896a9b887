import { layOut, type Doc, type Style, type Surroundings } from './layout';

type Quote = Style['quote'];

/** A JavaScript string, in the other quotes if that saves escapes. */
export function printString(text: string, preferred: Quote): string {
  if (/^[\w !#-&(-[\]-~]*$/.test(text)) return preferred + text + preferred;
  const other = preferred === '"' ? "'" : '"';
  const quote = text.split(preferred).length > text.split(other).length ? other : preferred;
  const escaped = JSON.stringify(text).slice(1, -1);
  if (quote === '"') return `"${escaped}"`;
  return `'${escaped.replace(/\\.|'/g, (piece) => ({ '\\"': '"', "'": "\\'" })[piece] ?? piece)}'`;
}

function printKey(key: string, quote: Quote): string {
  if (key === '__proto__') return `[${printString(key, quote)}]`;
  return /^([a-z_$][\w$]*|0|[1-9]\d{0,8})$/i.test(key) ? key : printString(key, quote);
}

export function entryDocs(sz: object, quote: Quote): Doc[] {
  return Object.entries(sz).map(([key, value]) => {
    const [name, doc] = [printKey(key, quote), szDoc(value, quote)];
    return typeof doc === 'string' ? `${name}: ${doc}` : [`${name}: `, doc];
  });
}

export function szDoc(value: unknown, quote: Quote): Doc {
  if (typeof value === 'string') return printString(value, quote);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value))
    return { open: '[', items: value.map((item) => szDoc(item, quote)), close: ']' };
  return { open: '{', items: entryDocs(value, quote), close: '}' };
}

/** An sz object as source, with its braces. It wraps where its line would be too long. */
export function printSz(
  sz: object,
  style: Style,
  surroundings: Surroundings = { before: '', after: '' },
): string {
  return layOut(szDoc(sz, style.quote), style, surroundings);
}

/** An sz object on one line, in single quotes. */
export function printSzLine(sz: object): string {
  return printSz(sz, { quote: "'", indent: '', eol: '\n', width: Infinity, trailingComma: false });
}
