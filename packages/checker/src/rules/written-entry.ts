import type { ClassUse } from '@csszyx/compiler';
import { classesOf, classToSz, type Place, type Span } from '@csszyx/core';
import type { ClassAuthority, Correction } from '@csszyx/tailwind';
import type { Edit, Fix } from '../result';
import { replacing, type Written } from './context';

/** What needs no escape in a string, nor in the attribute around it. */
const PLAIN_TEXT = /^[^'"`\\<>&{}$@\n]*$/;

export const textAt = ({ file, start, end }: Place): string => file.source.slice(start, end);

/** From its key to its value, if an entry is written `key: value` and the value is a literal. */
export function spanOfEntry(use: ClassUse): Span | undefined {
  const { valuePlace } = use;
  const keyPlace = use.keyPlaces.at(-1);
  if (keyPlace?.file !== valuePlace.file || !isWrittenOut(valuePlace, use.value)) return undefined;
  const between = textAt({ ...valuePlace, start: keyPlace.end, end: valuePlace.start });
  return /^\s*:\s*$/.test(between) ? { start: keyPlace.start, end: valuePlace.end } : undefined;
}

function isWrittenOut(place: Place, value: unknown): boolean {
  const text = textAt(place);
  if (typeof value === 'string') return /^['"`]/.test(text) && text.slice(1, -1) === value;
  return typeof value === 'number' ? Number(text) === value : text === 'true' && value === true;
}

/** The edit that a verdict's help suggests, if the key or the value is there to be edited. */
export function fixOf(correction: Correction, use: ClassUse): Fix | undefined {
  const edit =
    correction.kind === 'key'
      ? editOfKey(use, correction.keyIndex, correction.key)
      : editOfValue(use, correction.value);
  const replacement = correction.kind === 'key' ? correction.key : String(correction.value);
  return edit && replacing(replacement, [edit]);
}

function editOfKey({ keys, keyPlaces }: ClassUse, index: number, key: string): Edit | undefined {
  const place = keyPlaces[index];
  if (!place) return undefined;
  const { file, start, end } = place;
  const isQuoted = isWrittenOut(place, keys[index]);
  if (!isQuoted && textAt(place) !== keys[index]) return undefined;
  const isBare = !isQuoted && /^[a-z]\w*$/i.test(key);
  const text = isBare ? key : quoted(key, place);
  if (text === undefined) return undefined;
  const after = file.source.slice(end, end + 40);
  // `{ paddin }` also names a variable.
  if (/^\s*[,}]/.test(after) && !isQuoted) return { start, end, text: `${text}: ${textAt(place)}` };
  return /^\s*:/.test(after) ? { start, end, text } : undefined;
}

function editOfValue({ value: old, valuePlace }: ClassUse, value: unknown): Edit | undefined {
  if (!isWrittenOut(valuePlace, old) || typeof value === 'object') return undefined;
  const text = typeof value === 'string' ? quoted(value, valuePlace) : JSON.stringify(value);
  return text === undefined ? undefined : { start: valuePlace.start, end: valuePlace.end, text };
}

function quoted(text: string, place: Place): string | undefined {
  if (!PLAIN_TEXT.test(text.replace(/^@/, ''))) return undefined;
  const { file, start } = place;
  const isInSingleQuotes = /sz\s*=\s*'[^']*$/.test(
    file.source.slice(Math.max(start - 2000, 0), start),
  );
  const mark = /^['"`]/.exec(textAt(place))?.[0] ?? (isInSingleQuotes ? '"' : "'");
  return mark + text + mark;
}

/** An entry that is written out in full. Its variants are keys, which no respelling touches. */
export function writtenEntry(use: ClassUse, span: Span, authority: ClassAuthority): Written {
  const { className: name, keys, valuePlace } = use;
  const place = { file: valuePlace.file, ...span };

  function gives(value: unknown, className: string): boolean {
    const sz = keys.reduceRight((inner, key) => ({ [key]: inner }), value);
    return classesOf(sz as object, authority.prefix).join(' ') === className;
  }

  function respell(other: string): Fix | undefined {
    const { utility } = authority.split(other);
    const spelled = classToSz(authority.prefix + utility, authority.system?.theme)?.sz ?? {};
    const words = utility.split('-');
    const tails = words.map((_, index) => words.slice(index).join('-'));
    // Another key could collide with one that the object, or a spread of it, already has.
    const value = [...Object.values(spelled), ...tails].find((each) => gives(each, other));
    const edit = value === undefined ? undefined : editOfValue(use, value);
    if (!edit) return undefined;
    const start = textAt({ ...place, end: edit.start });
    return replacing(start + edit.text, [edit]);
  }

  const isNumber = typeof use.value === 'number';
  return {
    name,
    place,
    original: textAt(place),
    inSz: true,
    mayBeMerged: false,
    isNumber,
    respell,
  };
}
