/** The classes, and after them those that Solid's `classList` turns on. */
export function __szClassList(classes: string, list?: Record<string, unknown> | null): string {
  // `{ [props.class]: true }` is a common way to pass on a class that may be missing.
  for (const name in list)
    if (list[name] && name !== 'undefined') classes += (classes && ' ') + name;
  return classes;
}
