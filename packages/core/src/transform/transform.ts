import { MAX_DEPTH } from '../limits';
import { classesOf } from './classes-of';
import { wordsOf } from './escape';

export interface TransformResult {
  readonly className: string;
  /** Other attributes that the element needs. A literal object needs none. */
  readonly attributes: Record<string, string>;
  /** The class string. */
  toString(): string;
}

/** Says why a value cannot be lowered, if it cannot. `path` holds the keys that lead to it. */
function findFault(value: unknown, path: string[]): string | undefined {
  const type = Array.isArray(value) ? 'array' : typeof value;
  if (!value || type === 'string' || type === 'number' || type === 'boolean') return undefined;
  const place = (): string => ['sz', ...path].join('.');
  if (type !== 'object') {
    return `\`${place()}\` is of type ${type}. Write a string, a number, a boolean or an object.`;
  }
  if (path.length >= MAX_DEPTH) {
    return `sz is nested over ${MAX_DEPTH} levels, or in itself, at \`${place()}\`. Flatten it.`;
  }
  for (const [key, inner] of Object.entries(value)) {
    path.push(key);
    const fault = findFault(inner, path);
    if (fault) return fault;
    path.pop();
  }
  return undefined;
}

/**
 * Lowers an sz object to its class string.
 *
 * @param prefix Goes before each class: `'hover:'`, `'tw:'`.
 * @param mangleMap New names for classes, prefix included. A class that it lacks keeps its name.
 * @throws If objects nest past `MAX_DEPTH` or in a cycle, or a value is an array or a function.
 */
export function transform(
  sz: object | null | undefined,
  prefix?: string,
  mangleMap?: Readonly<Record<string, string>>,
): TransformResult {
  const fault = findFault(sz, []);
  if (fault) throw new TypeError(fault);
  // Under the empty key, a class string from untyped code stays a class string.
  let classes = classesOf(sz && typeof sz === 'object' ? sz : { '': sz }, prefix);
  if (mangleMap) {
    classes = classes.map((name) => (Object.hasOwn(mangleMap, name) && mangleMap[name]) || name);
  }
  const className = classes.join(' ');
  // Not enumerable, so that the result still compares, spreads and clones as plain data.
  return Object.defineProperty({ className, attributes: {} }, 'toString', {
    value: () => className,
  });
}

/** Whether this is an object that `transform` can lower. Only Tailwind can judge its classes. */
export function isValidSzProp(sz: unknown): boolean {
  return typeof sz === 'object' && sz !== null && !findFault(sz, []);
}

/** Leaves one space between classes, and none at the ends. */
export function normalizeClassName(className: string): string {
  return wordsOf(className).join(' ');
}
