import { classesOf } from '@csszyx/core';
import { classPrefix, getState } from './state';

/** With this many entries a set is emptied, so that a dev server does not grow. */
const SET_LIMIT = 5000;

/** Adds to a bounded set, and tells whether the entry is new. */
function isNew(set: Set<string>, entry: string): boolean {
  if (set.has(entry)) return false;
  if (set.size >= SET_LIMIT) set.clear();
  set.add(entry);
  return true;
}

/** Turns on the checks of development, given every class that the build saw. */
export function __szDevelop(classes: readonly string[]): void {
  const state = getState();
  const reported = (state.reported ??= new Set());
  const seen = new Set(classes);
  const checked = new Set<string>();

  state.check = (classString) => {
    if (!isNew(checked, classString)) return;
    for (const name of classString.split(' ')) {
      if (!name || seen.has(name) || !isNew(reported, name)) continue;
      console.error(
        `csszyx: the build never saw the class \`${name}\`, so it may have no CSS. ` +
          'Write its object in `sz`, `_sz`, `_szMerge` or `szv`, or give it the type `SzObject`. ' +
          'For a breakpoint that is chosen at run time, declare it under `responsive` in `szv`.',
      );
    }
  };

  state.lower = (sz) => {
    const lowered = classesOf(sz, classPrefix()).join(' ');
    if (isNew(reported, `object ${lowered}`)) {
      console.warn(
        'csszyx: this object reached a place where a production build expects a class string or ' +
          'an object typed `SzObject`, and would drop it. ' +
          'Give it that type where it is written, or pass `_sz(object)`.',
        sz,
      );
    }
    return lowered;
  };

  state.refuse = (value) => {
    if (!isNew(reported, `value ${String(value)}`)) return;
    console.error(
      'csszyx: no CSS variable can stand for this runtime value, so it gives no class. ' +
        'Write it as a literal, in a condition if need be.',
      value,
    );
  };
}
