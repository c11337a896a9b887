import { classesOf, MAX_DEPTH, takesObjectValue } from '@csszyx/core';
import { isRecord } from '@csszyx/core/is-record';
import type { ClassAuthority } from '@csszyx/tailwind';
import type { Entry } from './spots';

/** The classes of a value under some keys. Only Tailwind 4 has sz. */
export function classesAt(
  tailwind: ClassAuthority,
  keys: readonly string[],
  value: unknown,
): string[] {
  if (!tailwind.system || keys.length + depthOf(value) > MAX_DEPTH) return [];
  const sz = keys.reduceRight((inner, key) => ({ [key]: inner }), value);
  return classesOf(sz as object, tailwind.prefix);
}

function depthOf(value: unknown): number {
  return isRecord(value) ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;
}

/** Whether a string under these keys is a class string, as it is under a variant. */
export function takesClasses(tailwind: ClassAuthority, keys: readonly string[]): boolean {
  return classesAt(tailwind, keys, 'a b').length === 2;
}

/** The entry whose object value this one is a field of: `bg`, for the `op` of `bg: { color, op }`. */
export function holderOf({ parent }: Entry): Entry | undefined {
  if (!parent) return undefined;
  return holderOf(parent) ?? (takesObjectValue(parent.keys.at(-1) ?? '') ? parent : undefined);
}

/** The classes that an entry gives if it holds `value`. A field is read with those beside it. */
export function classesOfEntry(tailwind: ClassAuthority, entry: Entry, value: unknown): string[] {
  const { parent, keys } = entry;
  if (!parent || !holderOf(entry)) return classesAt(tailwind, keys, value);
  const fields = { ...parent.values.find(isRecord), [keys.at(-1) ?? '']: value };
  return classesOfEntry(tailwind, parent, fields);
}
