import { MAX_DEPTH } from '../limits';
import { tidy, wordsOf } from './escape';
import { isObject, objectValueClasses } from './object-value';
import { listedRule, ruleOf } from './rule';
import { TOUCH } from './traits';
import { classOf, declaration, scalar } from './value';
import { isVariant, variantPrefix } from './variant';

function lowerObject(sz: object, path: readonly string[], prefix: string): string[] {
  if (path.length >= MAX_DEPTH) {
    throw new RangeError(`An sz object is nested over ${MAX_DEPTH} levels deep, or holds itself.`);
  }
  const variants = variantPrefix(path);
  // Directly under `data` or `group`, even `color` is an argument.
  const isArgument = variants.endsWith('-:');
  const classes: string[] = [];
  const touches: number[] = [];
  let wasPanning = false;

  const add = (className: string, before = variants): void => {
    // Whatever a key or a value holds, it stays one class.
    if (className) classes.push(prefix + wordsOf(before + className).join('_'));
  };

  for (const [key, value] of Object.entries(sz) as [string, unknown][]) {
    const rule = ruleOf(key);
    if (isObject(value)) {
      const parts = isArgument ? undefined : objectValueClasses(rule, value);
      if (parts) for (const part of parts) add(part);
      else if (key === 'css' && !isArgument) {
        for (const [name, css] of Object.entries(value)) add(declared(name, css));
      } else for (const name of lowerObject(value, [...path, key], prefix)) classes.push(name);
    } else if (
      typeof value === 'string' &&
      value !== '!' &&
      (isArgument || (!listedRule(key) && !key.startsWith('--') && isVariant(key)))
    ) {
      const before = variantPrefix([...path, key]);
      for (const className of wordsOf(value)) add(className, before);
    } else {
      const className = key.startsWith('--') ? declared(key, value) : classOf(rule, value);
      if (className && rule.traits.includes(TOUCH)) {
        // `touch-none` and `touch-pan-x` exclude each other, and the later key wins.
        const isPanning = className.startsWith('touch-p');
        if (isPanning !== wasPanning) for (const at of touches.splice(0)) classes[at] = '';
        wasPanning = isPanning;
        touches.push(classes.length);
      }
      add(className);
    }
  }
  return touches.length ? classes.filter(Boolean) : classes;
}

function declared(property: string, value: unknown): string {
  return scalar(value, (css) => declaration(tidy(property), css));
}

/**
 * The classes of an sz object, in key order. `prefix` goes before each: `'hover:'`, `'tw:'`.
 *
 * @throws If objects nest past `MAX_DEPTH`, or a value is an array or a function.
 */
export function classesOf(sz: object, prefix = ''): string[] {
  return lowerObject(sz, [], prefix);
}
