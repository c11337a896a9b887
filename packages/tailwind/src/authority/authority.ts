import type { ClassParts } from '../class-parts';
import type { DesignSystem } from '../design-system';
import type { Declaration } from './declarations';

export interface ThemeToken {
  /** As Tailwind 4 names it, in both versions: `color`, `spacing`, `text`, `font-weight`. */
  readonly namespace: string;
  /** `red-500`. Empty for the namespace's own value, such as `--spacing`. */
  readonly name: string;
  readonly value: string;
  /** The CSS variable, with the project's prefix. Tailwind 3 has none. */
  readonly variable: string | undefined;
  /** Whether the project adds it, or gives it another value than Tailwind does. */
  readonly isOwn: boolean;
}

/** How a project has set Tailwind up, beyond its theme. */
export interface Setup {
  readonly tailwindVersion: string;
  /** In version 3, it may be a selector. */
  readonly important: boolean | string;
  /** The globs that it names for Tailwind to scan. */
  readonly content: readonly string[];
  /** By the name that each is imported with. */
  readonly plugins: readonly string[];
  readonly disabledCorePlugins: readonly string[];
}

/**
 * What a project's own Tailwind, 3 or 4, says of classes. Classes go in and come out as they are
 * written, prefix included. Answers are cached: load anew after an edit.
 */
export interface ClassAuthority {
  readonly version: 3 | 4;
  /** The entry stylesheet, or the Tailwind 3 config. */
  readonly path: string;
  /** As written: `tw:` before the variants in version 4, `tw-` after them in 3. Or empty. */
  readonly prefix: string;
  /** What follows each variant. */
  readonly separator: string;
  /** What judges `sz`, which only version 4 can. */
  readonly system: DesignSystem | undefined;
  hasCss(className: string): boolean;
  cssOf(className: string): string | undefined;
  /** Whether the class only marks an element for the selectors of others: `group`, `peer/tip`. */
  isMarker(className: string): boolean;
  hasVariant(variant: string): boolean;
  /** Without keyframes and registered properties. Empty if the class has no CSS. */
  declarationsOf(className: string): readonly Declaration[];
  /** Those that have CSS, in the stylesheet's order: of two that conflict, the later wins. */
  inStylesheetOrder(classes: readonly string[]): string[];
  /** In version 3, `prefix` is empty and the utility holds it: `md:-tw-m-1` → `md`, `-tw-m-1`. */
  split(className: string): ClassParts;
  /** The inverse of `split`. */
  join(variants: readonly string[], utility: string): string;
  /** The class with the project's prefix in its place: `md:-m-1` → `tw:md:-m-1`, `md:-tw-m-1`. */
  withPrefix(className: string): string;
  /** Every utility that Tailwind can list, as `split` gives one. The first call is slow. */
  listClasses(): readonly string[];
  listVariants(): readonly string[];
  listTokens(): readonly ThemeToken[];
  describe(): Promise<Setup>;
}
