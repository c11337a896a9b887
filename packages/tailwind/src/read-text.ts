import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';

export interface Text {
  readonly text: string;
  /** Whether the file is in another encoding than UTF-8, which is all that bundlers read. */
  readonly isRecoded: boolean;
}

/** Reads UTF-8, UTF-16 with a byte-order mark, or else Windows-1252. */
export function readText(path: string): Text {
  const bytes = readFileSync(path);
  if (isUtf8(bytes)) return { text: bytes.toString(), isRecoded: false };
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'windows-1252';
  return { text: new TextDecoder(encoding).decode(bytes), isRecoded: true };
}

/** Empty for what is gone, unreadable, over `maxBytes`, or no plain file: a pipe would never end. */
export function textOrEmpty(path: string, maxBytes = Infinity): string {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= maxBytes ? readText(path).text : '';
  } catch {
    return '';
  }
}
