import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Failure } from '../failure';
import { asDamagedUtf8 } from './damaged-utf8';

/** A file's text, and the way back to its bytes. A byte-order mark is part of the text. */
export interface Decoded {
  readonly text: string;
  /**
   * Gives what is unchanged in `text` the bytes that it had.
   * @throws If the file's encoding cannot hold a new character.
   */
  readonly encode: (text: string) => Buffer;
}

// Comments are matched only so that what they hold is passed over.
const META_CHARSET = /<!--[^]*?-->|<meta\b[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/gi;

/** Reads UTF-8, UTF-16, UTF-32, the code page that a page declares, or any other byte for byte. */
export function decode(bytes: Buffer, { isHtml = false } = {}): Decoded {
  const wide = wideEncodingOf(bytes);
  if (wide) {
    const decoded = inEncoding(bytes, wide);
    if (decoded) return decoded;
    throw new Failure(`It starts as ${wide}, but is damaged. Save it again as UTF-8.`);
  }
  const declared = isHtml ? declaredCodePage(bytes) : undefined;
  if (isUtf8(bytes) && !(declared && isAscii(bytes))) {
    return { text: bytes.toString(), encode: (text) => Buffer.from(text) };
  }
  if (declared === 'iso-2022-jp') {
    throw new Failure('In ISO-2022-JP, text cannot be told from markup. Save it as UTF-8.');
  }
  return (declared ? inEncoding(bytes, declared) : undefined) ?? inUnknownEncoding(bytes);
}

/** By its byte-order mark, or else by the zero bytes of its first characters, taken to be ASCII. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const head = bytes.toString('hex', 0, 4);
  if (/^(fffe|(?!00)..00)0000/.test(head)) return 'UTF-32LE';
  if (/^0000(feff|00(?!00))/.test(head)) return 'UTF-32BE';
  if (/^(fffe|(?!00)..00..00)/.test(head)) return 'UTF-16LE';
  return /^(feff|00(?!00)..00)/.test(head) ? 'UTF-16BE' : undefined;
}

function declaredCodePage(bytes: Buffer): string | undefined {
  const matches = [...bytes.toString('latin1', 0, 4096).matchAll(META_CHARSET)];
  const label = matches.find((match) => match[1])?.[1];
  if (!label || /^utf/i.test(label)) return undefined;
  try {
    // Browsers read `iso-8859-1` as Windows-1252, and so on.
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Nothing unless the text gives the very same bytes again. */
function inEncoding(bytes: Buffer, encoding: string): Decoded | undefined {
  if (!iconv.encodingExists(encoding)) return undefined;
  const read = (from: Buffer): string => iconv.decode(from, encoding, { stripBOM: false });
  const write = (text: string): Buffer => iconv.encode(text, encoding);
  const text = read(bytes);
  if (!write(text).equals(bytes)) return undefined;
  return {
    text,
    encode(edited) {
      const result = write(edited);
      if (read(result) === edited) return result;
      const lost = [...edited].find((char) => read(write(char)) !== char);
      throw cannotHold(lost, `its encoding, ${encoding}, cannot hold`);
    },
  };
}

/** The encoding is a guess, so only the characters that the file has are safe to write. */
function inUnknownEncoding(bytes: Buffer): Decoded {
  const { text, encode } = asDamagedUtf8(bytes) ??
    inEncoding(bytes, 'windows-1252') ?? {
      text: bytes.toString('latin1'),
      encode: (edited: string) => Buffer.from(edited, 'latin1'),
    };
  return {
    text,
    encode(edited) {
      const known = new Set(text);
      const added = edited.match(/\P{ASCII}/gu)?.find((char) => !known.has(char));
      if (added) throw cannotHold(added, 'may not be in its legacy code page');
      return encode(edited);
    },
  };
}

function cannotHold(char: string | undefined, reason: string): Failure {
  return new Failure(`The edit needs \`${char}\`, which ${reason}. Save the file as UTF-8.`);
}
