import { classesOf, nameOfKey, type SzObject } from '@csszyx/core';
import { rowsByKey } from '@csszyx/core/vocabulary/rows-by-key';
import { segmentsOf } from './text';
import {
  hasSafeClasses,
  isObjectValue,
  isPlainObject,
  isProperty,
  safeCopy,
  type Fields,
} from './values';
import { isSafeVariant } from './variants';

export interface Dropped {
  /** The keys that lead to what was dropped. Empty for the input as a whole. */
  readonly path: readonly string[];
  readonly reason:
    'not-an-object' | 'unknown-key' | 'unsafe-value' | 'unsafe-variant' | 'too-deep' | 'too-large';
}

export interface PurifyOptions {
  /** Variants and breakpoints of your own to allow, such as `'tablet'`. */
  readonly variants?: readonly string[];
  readonly onDrop?: (dropped: Dropped) => void;
}

const MAX_KEYS = 256;
const MAX_LEVELS = 8;
const MAX_KEY_LENGTH = 64;

type Path = readonly string[];

/** Lowers to one class that has no variant, under whatever path is a whole list of variants. */
const PROBE = { key: 'p', value: 1, className: 'p-1' };

/**
 * A copy of untrusted data with only what is safe to style an element with: it loads nothing, and
 * styles nothing outside that element. Bad data never makes it throw.
 */
export function purifySz(input: unknown, { variants = [], onDrop }: PurifyOptions = {}): SzObject {
  const allowed = new Set(variants.map(nameOfKey));
  let keyCount = 0;

  function drop(path: Path, reason: Dropped['reason']): undefined {
    onDrop?.({ path, reason });
    return undefined;
  }

  /** `undefined` if nothing is left of it. */
  function filter(
    object: Fields,
    path: Path,
    purify: (key: string, value: unknown, path: Path) => unknown,
  ): Fields | undefined {
    const entries: [string, unknown][] = [];
    for (const key of Object.keys(object)) {
      // Told once, for the key at which the rest is left unread.
      if (++keyCount === MAX_KEYS + 1) drop([...path, key.slice(0, MAX_KEY_LENGTH)], 'too-large');
      if (keyCount > MAX_KEYS) break;
      const value = object[key];
      if (value === undefined || value === null) continue;
      const kept =
        key.length > MAX_KEY_LENGTH
          ? drop([...path, key.slice(0, MAX_KEY_LENGTH)], 'unknown-key')
          : purify(key, value, path);
      if (kept !== undefined) entries.push([key, kept]);
    }
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  function purifyEntry(key: string, value: unknown, parents: Path): unknown {
    const path = [...parents, key];
    const isOpen = isPlainObject(value) && !hasSafeVariants(parents);
    if (isPlainObject(value) && (isOpen || (key !== 'css' && !isObjectValue(key)))) {
      if (key in Object.prototype || !key) return drop(path, 'unknown-key');
      return path.length < MAX_LEVELS ? filter(value, path, purifyEntry) : drop(path, 'too-deep');
    }
    if (!rowsByKey().has(key) && !(key.startsWith('--') && isProperty(key)))
      return drop(path, 'unknown-key');
    if (!hasSafeVariants(parents)) return drop(path, 'unsafe-variant');
    if (key === 'css') {
      return isPlainObject(value) ? filter(value, path, purifyCss) : drop(path, 'unsafe-value');
    }
    const copy = safeCopy(value);
    return copy !== undefined && hasSafeClasses(key, copy) ? copy : drop(path, 'unsafe-value');
  }

  function purifyCss(property: string, value: unknown, parents: Path): unknown {
    const path = [...parents, property];
    if (!isProperty(property)) return drop(path, 'unknown-key');
    const copy = isPlainObject(value) ? undefined : safeCopy(value);
    const isSafe = copy !== undefined && hasSafeClasses('css', { [property]: copy });
    return isSafe ? copy : drop(path, 'unsafe-value');
  }

  /** Keys can spell a variant in many ways, so it is the class that is judged. */
  function hasSafeVariants(path: Path): boolean {
    const sz = path.reduceRight<Fields>((inner, key) => ({ [key]: inner }), {
      [PROBE.key]: PROBE.value,
    });
    const [className = '', ...others] = classesOf(sz);
    const segments = segmentsOf(className);
    return (
      others.length === 0 &&
      segments?.pop() === PROBE.className &&
      segments.every((variant) => isSafeVariant(variant, allowed))
    );
  }

  if (isPlainObject(input)) return (filter(input, [], purifyEntry) ?? {}) as SzObject;
  if (input !== undefined && input !== null) drop([], 'not-an-object');
  return {};
}
