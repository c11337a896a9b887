import { MAX_DEPTH } from '../limits';
import { wordsOf } from './escape';
import { tableName } from './names';
import { isObject, objectValueClasses } from './object-value';
import { KEYWORD_ROOT, NAME } from '../tables.generated';
import { classOf } from './value';
import { isVariant, variantPrefix } from './variant';

type Entry = [key: string, value: unknown];

/** -1 for `touch: 'none'` and the like, 1 for a gesture. Opposites exclude each other. */
export const touchKind = ([key, value]: Entry): number => {
  if (!value || !/^touch(Action|Pan[XY]|PinchZoom)?$/.test(key)) return 0;
  // auto, none, manipulation
  return /^[anm]/.test(value as string) ? -1 : 1;
};

/**
 * An sz object without its keys: the list of its values, in key order. A variant or `css` is a list
 * again, and any other value is its classes, with spaces between them.
 *
 * `{ p: 4, hover: { bg: 'black' } }` → `['p-4', ['hover:bg-black']]`
 */
export type Outline = string | readonly Outline[];

/** `path` holds the keys that lead to the object. */
export const outlineObject = (sz: object, prefix: string, path: readonly string[]): Outline[] => {
  if (path.length >= MAX_DEPTH)
    throw TypeError('sz is nested over ' + MAX_DEPTH + ' levels, or in itself');
  const variants = variantPrefix(path);
  // Directly under `data` or `group`, even `color` is an argument.
  const isArgument = /-:$/.test(variants);

  return Object.entries(sz).map(([key, value]: Entry, index, entries) => {
    const name = tableName(key);

    const touch = touchKind([key, value]);
    if (touch && entries.slice(index).some((entry) => touchKind(entry) === -touch)) return '';

    let before = variants;
    let classes: string[] | false;
    if (isObject(value)) {
      classes = !isArgument && objectValueClasses(name, value);
      if (!classes) return outlineObject(value, prefix, [...path, key]);
    } else if (
      typeof value === 'string' &&
      value !== '!' &&
      (isArgument || (!NAME.test(name) && !KEYWORD_ROOT.test(name) && isVariant(key)))
    ) {
      // A class string. The tests of `name` leave out `group: 'card'` and `proseSize: 'lg'`.
      before = variantPrefix([...path, key]);
      classes = wordsOf(value);
    } else {
      classes = [classOf(/^--/.test(key) ? 'css' : name, value, name ? undefined : key)];
    }
    // Whatever a key or a value holds, it stays one class.
    classes = classes.map((text) =>
      wordsOf(text)[0] ? prefix + wordsOf(before + text).join('_') : '',
    );
    return name === 'css' && isObject(value) ? classes : classes.join(' ');
  });
};

/**
 * The classes of an sz object, in key order. `prefix` goes before each: `'hover:'`, `'tw:'`.
 *
 * @throws If objects nest past `MAX_DEPTH`, as they do in a cycle.
 */
export const classesOf = (sz: object, prefix = ''): string[] =>
  // In a list of its own, since the shape of what `map` gives changes, and undoes optimised callers.
  wordsOf([outlineObject(sz, prefix, []) as unknown].flat(MAX_DEPTH + 1).join(' '));
