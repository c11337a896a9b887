import { isDirective } from './lit';

/** The classes, and after them those that Solid's `classList` turns on. */
export function __szClassList(classes: string, list?: Record<string, unknown> | null): string {
  // `{ [props.class]: true }` is a common way to pass on a class that may be missing.
  for (const name in list)
    if (list[name] && name !== 'undefined') classes += (classes && ' ') + name;
  return classes;
}

/** Reads a template's own class value: strings, `{ name: isOn }` objects, and lists of them. */
export function __szClasses(...items: unknown[]): string {
  return items
    .flatMap((item) => {
      if (typeof item === 'string' || typeof item === 'number') return item ? `${item}` : [];
      if (!item || typeof item !== 'object') return [];
      if (isDirective(item)) return __szClasses(item.values[0]) || [];
      return Symbol.iterator in item
        ? __szClasses(...(item as Iterable<unknown>))
        : Object.keys(item).filter((name) => item[name as keyof object]);
    })
    .join(' ');
}
