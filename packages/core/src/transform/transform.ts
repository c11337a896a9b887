import { classesOf } from './classes-of';
import { wordsOf } from './escape';
import { isObject } from './object-value';

export interface TransformResult {
  readonly className: string;
  /** Other attributes that the element needs. A literal object needs none. */
  readonly attributes: Record<string, string>;
  /** The class string. */
  toString(): string;
}

/**
 * Lowers an sz object to its class string.
 *
 * @param prefix Goes before each class: `'hover:'`, `'tw:'`.
 * @param mangleMap New names for classes, prefix included. A class that it lacks keeps its name.
 */
export function transform(
  sz: object | null | undefined,
  prefix?: string,
  mangleMap?: Readonly<Record<string, string>>,
): TransformResult {
  if (sz && !isObject(sz)) throw new TypeError('transform() takes one sz object.');
  let classes = sz ? classesOf(sz, prefix) : [];
  if (mangleMap) {
    classes = classes.map((name) => (Object.hasOwn(mangleMap, name) && mangleMap[name]) || name);
  }
  const className = classes.join(' ');
  // Not enumerable, so that the result still compares, spreads and clones as plain data.
  return Object.defineProperty({ className, attributes: {} }, 'toString', {
    value: () => className,
  });
}

/** Whether `transform` can lower this object. Only Tailwind can tell if its classes give CSS. */
export function isValidSzProp(sz: unknown): boolean {
  if (!isObject(sz)) return false;
  try {
    classesOf(sz);
    return true;
  } catch {
    return false;
  }
}

/** Leaves one space between classes, and none at the ends. */
export function normalizeClassName(className: string): string {
  return wordsOf(className).join(' ');
}
