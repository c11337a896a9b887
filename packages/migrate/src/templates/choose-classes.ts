import { classesOf } from '@csszyx/core';
import type { DesignSystem } from '@csszyx/tailwind';
import { joinObjects, type Sz } from '../classes/assemble';
import { convertClasses } from '../classes/convert-classes';
import { lexiconOf, mayCompete } from '../classes/lexicon';

export interface Choice {
  /** What joins the element's `sz`. */
  readonly sz: Sz;
  readonly moved: ReadonlySet<string>;
}

interface Setting {
  /** All of the `class` attribute. */
  readonly names: readonly string[];
  readonly existing: Sz;
  readonly system: DesignSystem;
}

/** Those of `free` that can leave `class`, so that no merge with what stays drops a class. */
export function chooseClasses(free: readonly string[], setting: Setting): Choice {
  const { names, existing, system } = setting;
  const { factsOf, prefix } = lexiconOf(system);
  // A newer name has another place in the stylesheet, against a class that a parent passes down.
  const open = free.filter((name) => {
    const { sz, compiled } = factsOf(name);
    return sz && compiled === name && joinObjects(existing, sz);
  });
  const { sz = {}, kept } = convertClasses(open.join(' '), { system });
  const taken = open.filter((name) => !kept.includes(name));
  const others = [...names.filter((name) => !taken.includes(name)), ...classesOf(existing, prefix)];
  const safe = taken.filter((name) =>
    others.every((other) => !mayCompete(factsOf(name), factsOf(other))),
  );
  return safe.length < taken.length ? chooseClasses(safe, setting) : { sz, moved: new Set(taken) };
}
