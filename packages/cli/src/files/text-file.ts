import { readFileSync } from 'node:fs';
import { nameFrom } from '@csszyx/checker/disk';
import { Failure, messageOf } from '../failure';
import { unifiedDiff } from './diff';
import { decode, type Decoded } from './encoding';
import { isHtml } from './is-html';
import type { SafeWriter } from './safe-write';

export interface TextFile extends Decoded {
  readonly path: string;
  readonly bytes: Buffer;
}

/** New text for one file. */
export interface Change {
  readonly path: string;
  /** Missing for a new file. */
  readonly file: TextFile | undefined;
  readonly text: string;
}

export function readTextFile(path: string): TextFile {
  const bytes = readFileSync(path);
  return { path, bytes, ...decode(bytes, { isHtml: isHtml(path) }) };
}

export function diffOf({ path, file, text }: Change, cwd: string): string {
  return unifiedDiff(nameFrom(cwd, path), file?.text, text);
}

export function applyChange({ path, file, text }: Change, writer: SafeWriter): void {
  writer.write({ path, before: file?.bytes, after: file?.encode(text) ?? Buffer.from(text) });
}

/** Does something to one file, and puts the file's name before any error. */
export function naming<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new Failure(`${name}: ${messageOf(error)}`, { cause: error });
  }
}

/** The white space that starts the line of `offset`. */
export function indentAt(text: string, offset: number): string {
  const start = Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? '';
}
