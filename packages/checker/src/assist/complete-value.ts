import { classToSz, nameOfKey, type KeyRow } from '@csszyx/core';
import { rowsByKey, type ClassAuthority } from '@csszyx/tailwind';
import { oncePer } from '../memoize';
import { classesAt, holderOf } from './lowering';
import type { Entry } from './spots';
import { OPACITIES } from './theme-values';

export type Value = string | number | true;

const BLENDS = 'oklab oklch srgb hsl longer shorter increasing decreasing'.split(' ');

const valuesByKey = oncePer<ClassAuthority, Map<string, Value[]>>(() => new Map());

/** The values that the project's theme gives an entry's key. */
export function valueChoices(entry: Entry, tailwind: ClassAuthority): Value[] {
  const key = entry.keys.at(-1) ?? '';
  const holder = holderOf(entry);
  if (holder) return fieldValues(holder, entry.keys.slice(holder.keys.length), tailwind);
  if (entry.keys.at(-2) === 'css') return [];
  return valuesOf(key, tailwind);
}

function valuesOf(key: string, tailwind: ClassAuthority): Value[] {
  const known = valuesByKey(tailwind);
  const values = known.get(key) ?? findValues(key, tailwind);
  known.set(key, values);
  return values;
}

function findValues(key: string, tailwind: ClassAuthority): Value[] {
  const row = rowsByKey().get(key);
  if (row && Object.hasOwn(row.shorthands, key)) return [true];
  if (row?.accepts.includes('mask')) return [];
  const root = row ? row.root : nameOfKey(key);
  // Keys share roots: of the `text-*` classes, `color` takes those that are spelled with it.
  const listed = listedUnder(root, tailwind).filter(
    ([className]) => !row || rowOf(className, tailwind) === row,
  );
  const values = [...Object.keys(row?.keywords ?? {}), ...listed.map(([, value]) => value)];
  const flag = !row || row.accepts.includes('flag') ? [true as const] : [];
  const typed = [...new Set(values)].map(withType);
  const isNegative = (value: Value): boolean => String(value).startsWith('-');
  const numbers = typed.filter((value) => typeof value === 'number' && value >= 0);
  const words = typed.filter((value) => typeof value === 'string' && !isNegative(value));
  return [...flag, ...numbers, ...words, ...typed.filter(isNegative)].filter((value) =>
    classesAt(tailwind, [key], value).some(
      (name) => tailwind.hasCss(name) || tailwind.isMarker(name),
    ),
  );
}

/** The classes of a root, each with its value: `-mt-2` has `-2`. */
function listedUnder(root: string | undefined, tailwind: ClassAuthority): [string, string][] {
  if (root === undefined) return [];
  const [start, negative] = [`${root}-`, `-${root}-`];
  return tailwind.listClasses().flatMap((name): [string, string][] => {
    if (name.startsWith(start)) return [[name, name.slice(start.length)]];
    return name.startsWith(negative) ? [[name, `-${name.slice(negative.length)}`]] : [];
  });
}

function rowOf(utility: string, { prefix, system }: ClassAuthority): KeyRow | undefined {
  const [key = ''] = Object.keys(classToSz(prefix + utility, system?.theme)?.sz ?? {});
  return rowsByKey().get(key);
}

function withType(value: string): Value {
  return /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
}

function fieldValues(holder: Entry, path: readonly string[], tailwind: ClassAuthority): Value[] {
  const key = holder.keys.at(-1) ?? '';
  const row = rowsByKey().get(key);
  const field = path.at(-1);
  if (field === 'op') return OPACITIES;
  if (field === 'color')
    return valuesOf(row?.accepts.includes('color') ? key : 'fill', tailwind).filter(
      (value) => value !== 'none',
    );
  if (field === 'in') return BLENDS;
  if (field === 'gradient') return (row?.parts ?? []).map((part) => part.key);
  const names = field === 'dir' ? ['linear'] : [path.join('.'), `${path.join('.')}.at`];
  const part = row?.parts.find((each) => names.includes(each.key));
  const measures = listedUnder(part?.root, tailwind)
    .map(([, value]) => value)
    .filter((value) => /^-?[\d.]+%?$/.test(value));
  return [...Object.keys(part?.keywords ?? {}), ...measures].map(withType);
}
