import type { Theme } from '@csszyx/core';
import { themeWithPlainClasses, type ClassAuthority, type DesignSystem } from '@csszyx/tailwind';
import type { Entry } from './load-entry';
import type { PlainCss } from './plain-css';

/** What judges a file. It is one object for as long as nothing that it came from has changed. */
export interface Styles {
  readonly authority: ClassAuthority;
  /** The entry stylesheet or the Tailwind 3 config. */
  readonly path: string;
  /** Tailwind 4, which `sz` needs. */
  readonly system: DesignSystem | undefined;
  /** What the build gives to the compiler. */
  readonly theme: Theme | undefined;
  /** The classes of plain CSS rules, each with a file that has it. */
  readonly plainClasses: ReadonlyMap<string, string>;
  readonly dependencies: readonly string[];
}

export function createStyles({ authority, dependencies }: Entry, plain: PlainCss): Styles {
  const { path, system } = authority;
  const selectors = Array.from(plain.classes.keys(), (name) => `.${name}`);
  return {
    authority,
    path,
    system,
    theme: system && themeWithPlainClasses(system, selectors),
    plainClasses: plain.classes,
    dependencies: [...new Set([...dependencies, ...plain.files])],
  };
}
