import type { Replacement } from './replacements';

const BASE64 = new TextEncoder().encode(
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
);
const NEWLINE = 10;
const SPACE = 32;
const COMMA = 44;
const SEMICOLON = 59;
/** A comma, and four numbers of at most seven digits. */
const MAX_SEGMENT_BYTES = 29;

const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/\w/.test(String.fromCharCode(code))),
);

const decoder = new TextDecoder();

/**
 * The `mappings` of a source map, with a segment for each word, punctuation mark and replacement.
 * magic-string would do, but warming it up costs a quarter of a cold compile.
 */
export function mappingsOf(source: string, replacements: readonly Replacement[]): string {
  const writer = new MappingsWriter(source);
  for (const { start, end, text } of replacements) {
    writer.keepUntil(start);
    writer.replaceUntil(end, text);
  }
  writer.keepUntil(source.length);
  return writer.text();
}

class MappingsWriter {
  readonly #source: string;
  #bytes: Uint8Array;
  #length = 0;
  /** The place that has been reached in the source, and in the output's line. */
  #offset = 0;
  #lineStart = 0;
  #outputColumn = 0;
  /** A segment is written as its distance from the last one. */
  #linesPassed = 0;
  #lastColumn = 0;
  #lastOutputColumn = 0;

  constructor(source: string) {
    this.#source = source;
    this.#bytes = new Uint8Array(source.length * 2 + MAX_SEGMENT_BYTES);
  }

  keepUntil(end: number): void {
    const source = this.#source;
    let isInWord = false;
    for (; this.#offset < end; this.#offset++) {
      const code = source.charCodeAt(this.#offset);
      const isWord = code >= IS_WORD.length || IS_WORD[code] === 1;
      if (isWord ? !isInWord : code > SPACE) this.#writeSegment();
      isInWord = isWord;
      this.#outputColumn++;
      if (code === NEWLINE) {
        this.#endOutputLine();
        this.#passLine(this.#offset);
      }
    }
  }

  /** Each line of `text` leads to the start of what it replaces. */
  replaceUntil(end: number, text: string): void {
    for (let from = 0; from < text.length;) {
      const newline = text.indexOf('\n', from);
      this.#writeSegment();
      if (newline < 0) {
        this.#outputColumn += text.length - from;
        break;
      }
      this.#endOutputLine();
      from = newline + 1;
    }
    const replaced = this.#source.slice(this.#offset, end);
    for (let at = replaced.indexOf('\n'); at >= 0; at = replaced.indexOf('\n', at + 1)) {
      this.#passLine(this.#offset + at);
    }
    this.#offset = end;
  }

  text(): string {
    return decoder.decode(this.#bytes.subarray(0, this.#length));
  }

  #passLine(newline: number): void {
    this.#linesPassed++;
    this.#lineStart = newline + 1;
  }

  #endOutputLine(): void {
    this.#reserve();
    this.#bytes[this.#length++] = SEMICOLON;
    this.#outputColumn = this.#lastOutputColumn = 0;
  }

  #writeSegment(): void {
    this.#reserve();
    const isFirst = this.#length === 0 || this.#bytes[this.#length - 1] === SEMICOLON;
    if (!isFirst) this.#bytes[this.#length++] = COMMA;
    const column = this.#offset - this.#lineStart;
    this.#writeNumber(this.#outputColumn - this.#lastOutputColumn);
    // The one source.
    this.#writeNumber(0);
    this.#writeNumber(this.#linesPassed);
    this.#writeNumber(column - this.#lastColumn);
    this.#linesPassed = 0;
    this.#lastColumn = column;
    this.#lastOutputColumn = this.#outputColumn;
  }

  /** Base64 VLQ: the sign, then five bits a digit, lowest first. The sixth bit says that more follow. */
  #writeNumber(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    do {
      this.#bytes[this.#length++] = BASE64[(rest & 31) | (rest > 31 ? 32 : 0)] ?? 0;
      rest >>>= 5;
    } while (rest > 0);
  }

  #reserve(): void {
    if (this.#length + MAX_SEGMENT_BYTES <= this.#bytes.length) return;
    const larger = new Uint8Array(this.#bytes.length * 2);
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}
