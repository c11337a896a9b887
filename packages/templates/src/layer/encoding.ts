import { replace, type Code, type Edit } from '@csszyx/compiler/syntax';
import { countBelow } from '@csszyx/core';
import { decodeHTMLAttribute } from 'entities/decode';
import type { CodePart } from '../template';

/** Text that HTML reads back unchanged from between double quotes. */
export function encodeAttribute(text: string): string {
  return text.replace(/&(?=[#\w])/g, '&amp;').replaceAll('"', '&quot;');
}

/** Changes the text that we wrote, and leaves the user's expressions as they are. */
export function mapText(code: Code, change: (text: string) => string): Code {
  return code.map((part) => (typeof part === 'string' ? change(part) : part));
}

/** Makes the edits that lie in encoded code safe there, between either quotes or in `{{ }}`. */
export function encodeEdits(edits: Edit[], parts: readonly CodePart[]): void {
  const encode = (text: string): string =>
    encodeAttribute(text).replace(/['}]/g, (char) => `&#${char.charCodeAt(0)};`);
  edits.forEach((edit, index) => {
    const { start } = edit.first;
    const part = parts[countBelow(parts, start + 1, (each) => each.start) - 1];
    if (part?.isEncoded && start < part.end) {
      edits[index] = { ...edit, code: mapText(edit.code, encode) };
    }
  });
}

/** For encoded code that moves from between single quotes to between double ones. */
export function requote(source: string, { start, end, isEncoded }: CodePart): Edit[] {
  if (!isEncoded) return [];
  return Array.from(source.slice(start, end).matchAll(/"/g), ({ index }) =>
    replace({ start: start + index, end: start + index + 1 }, ['&quot;']),
  );
}

export interface Decoded {
  readonly text: string;
  /** Where an offset in `text` lies in what was written. */
  readonly writtenOffset: (offset: number) => number;
}

export function decode(written: string): Decoded {
  const shifts: { from: number; by: number }[] = [];
  const text = written.replace(/&#?\w+[;=]?/g, (reference, index: number) => {
    const decoded = decodeHTMLAttribute(reference);
    const saved = shifts.at(-1)?.by ?? 0;
    shifts.push({ from: index - saved, by: saved + reference.length - decoded.length });
    return decoded;
  });
  const writtenOffset = (offset: number): number =>
    offset + (shifts[countBelow(shifts, offset, ({ from }) => from) - 1]?.by ?? 0);
  return { text, writtenOffset };
}
