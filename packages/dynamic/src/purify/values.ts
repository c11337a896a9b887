import { classesOf, takesObjectValue, type KeyRow } from '@csszyx/core';
import { rowsByKey } from '@csszyx/core/vocabulary/rows-by-key';
import { isSafeText, segmentsOf } from './text';

export type Fields = Readonly<Record<string, unknown>>;

const PROPERTY = /^(--[\w-]+|-?[a-zA-Z][a-zA-Z\d-]*)$/;
/** The fields of `{ color, op }`, of a gradient and of a mask. */
const FIELD = /^(color|op|gradient|dir|in|from|to|at|angle|size|shape|[trblxy])$/;
/** As in `maskLinear: { b: { from: { at } } }`. */
const MAX_FIELD_DEPTH = 3;
const MAX_FIELDS = 8;

export function isProperty(name: string): boolean {
  return PROPERTY.test(name);
}

/** Whether this is what `JSON.parse` or an object literal gives. */
export function isPlainObject(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether an object is the value of its key, as in `bg: { color, op }`, and no variant's styles. */
export function isObjectValue(key: string): boolean {
  return rowsByKey().has(key) && takesObjectValue(key);
}

/** A copy of a value that is safe in each of its parts, or else `undefined`. */
export function safeCopy(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return isSafeText(value) ? value : undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'boolean' || value === null) return value;
  if (!isPlainObject(value) || depth >= MAX_FIELD_DEPTH) return undefined;
  const names = Object.keys(value).filter((name) => value[name] !== undefined);
  if (names.length > MAX_FIELDS || !names.every((name) => FIELD.test(name))) return undefined;
  const copy = Object.fromEntries(names.map((name) => [name, safeCopy(value[name], depth + 1)]));
  const isGradientKnown = !copy.gradient || /^(linear|radial|conic)$/.test(copy.gradient as string);
  return isGradientKnown && !Object.values(copy).includes(undefined) ? copy : undefined;
}

/** Whether each class of a key is one closed utility of that key's own. */
export function hasSafeClasses(key: string, value: unknown): boolean {
  const row = rowsByKey().get(key);
  const isSafe = (name: string): boolean =>
    segmentsOf(name)?.length === 1 && (!row || belongsTo(row, name.replace(/!$/, '')));
  return classesOf({ [key]: value }).every(isSafe);
}

/** Where keywords are whole classes, `display: 'admin'` would give any class of the page's. */
function belongsTo(row: KeyRow, className: string): boolean {
  if (className.startsWith('[')) return true;
  const listed = [...Object.values(row.keywords), ...Object.values(row.synonyms)];
  if (listed.includes(className)) return true;
  if (className === row.root) return row.accepts.includes('flag');
  const name = className.replace(/^-/, '');
  const roots = [row, ...row.parts].flatMap(({ root, arbitraryRoot }) => [root, arbitraryRoot]);
  return roots.some(
    (root) => root && name.startsWith(root) && /^([/-]|$)/.test(name.slice(root.length)),
  );
}
