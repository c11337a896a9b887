import { mayCancelOthers, type Place, type SourceFile } from '@csszyx/core';
import type { Spelling } from '../api';
import { classesAt, keyPathBelow, rememberEntry, type Entry, type KeyPath } from './leaf-classes';

/** A string with no escapes. */
export const PLAIN_STRING = String.raw`'[^'\\\r\n]*'|"[^"\\\r\n]*"`;
const PRIMITIVE = String.raw`${PLAIN_STRING}|-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false`;

/** `p: 4, ` or `hover: `, before its brace. The groups are `p: `, `p` and `4`. */
export const ENTRY = new RegExp(
  String.raw`(([A-Za-z_$][\w$]*|${PLAIN_STRING})\s*:\s*)(?:(?=\{)|(${PRIMITIVE})\s*(?:,\s*|(?=\})))`,
  'y',
);

/** What a match of `ENTRY` means under `parent`. Nothing if it cannot be lowered by itself. */
export function entryOf(text: string, parent: KeyPath): Entry | undefined {
  // V8 keeps the whole source alive for a slice of it, so what is remembered is cut from a copy.
  return parent.byText.get(text) ?? readEntry(` ${text}`.slice(1), parent);
}

function readEntry(text: string, parent: KeyPath): Entry | undefined {
  // The pattern looks at the brace that follows.
  const { key, written } = partsOf(text + (/:\s*$/.test(text) ? '{' : '}'), 0);
  const name = isQuoted(key) ? key.slice(1, -1) : key;
  const path = keyPathBelow(parent, name);
  if (mayCancelOthers(name)) return undefined;
  if (!written) {
    if (!path.isBranch) return undefined;
    return rememberEntry(parent, text, { path, classes: '', spellings: undefined });
  }
  const value = primitiveOf(written);
  const classes = classesAt(path, value);
  if (!classes) return undefined;
  const spellings = classes.map((className): Spelling => ({ className, keys: path.keys, value }));
  return rememberEntry(parent, text, { path, classes: classes.join(' '), spellings });
}

export function placesOfEntry(file: SourceFile, start: number): { key: Place; value: Place } {
  const { head, key, written } = partsOf(file.source, start);
  return {
    key: { file, start, end: start + key.length },
    value: { file, start: start + head.length, end: start + head.length + written.length },
  };
}

function partsOf(source: string, start: number): Record<'head' | 'key' | 'written', string> {
  ENTRY.lastIndex = start;
  const [, head = '', key = '', written = ''] = ENTRY.exec(source) ?? [];
  return { head, key, written };
}

function isQuoted(text: string): boolean {
  return text[0] === "'" || text[0] === '"';
}

function primitiveOf(text: string): string | number | boolean {
  if (isQuoted(text)) return text.slice(1, -1);
  return text === 'true' || (text !== 'false' && Number(text));
}
