import { isUtf8 } from 'node:buffer';
import { Failure } from '../failure';
import type { Decoded } from './encoding';

// What looks like one character of UTF-8, or else one byte.
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

// A stray byte is held as a lone surrogate, which valid UTF-8 never gives.
const STRAY_BASE = 0xdc00;
const STRAY = /([\udc80-\udcff])/gu;

/** UTF-8 with a few stray bytes. Nothing if they are too many for the file to be UTF-8. */
export function asDamagedUtf8(bytes: Buffer): Decoded | undefined {
  let characters = 0;
  const text = bytes.toString('latin1').replace(SEQUENCE, (sequence) => {
    const part = Buffer.from(sequence, 'latin1');
    if (!isUtf8(part)) return String.fromCharCode(...Array.from(part, (byte) => STRAY_BASE + byte));
    characters++;
    return part.toString();
  });
  const strays = straysOf(text);
  if (characters < strays.length && !text.startsWith('\uFEFF')) return undefined;
  return {
    text,
    encode(edited) {
      if (straysOf(edited) !== strays) {
        throw new Failure('The edit would lose a byte that is not UTF-8. Save the file as UTF-8.');
      }
      const parts = edited.split(STRAY);
      return Buffer.concat(
        parts.map((part, at) =>
          at % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part),
        ),
      );
    },
  };
}

function straysOf(text: string): string {
  return text.match(STRAY)?.join('') ?? '';
}
