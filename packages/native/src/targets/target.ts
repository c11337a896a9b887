import type { Longhands } from '../css/longhands';
import type { Sheet } from '../css/sheet';

/** Plain data, as it is printed. */
export type StyleValue = string | number | null | readonly StyleValue[] | Style;
export interface Style {
  readonly [key: string]: StyleValue;
}

/** A value for one combination of conditions, when these hold and no other does. */
export interface Case {
  readonly holding: readonly string[];
  readonly value: StyleValue;
}

/** The other properties of the element, in the state that is being converted. */
export type Lookup = (property: string) => string | undefined;

/** One library on one platform. Its functions throw `Unsupported` for what it cannot express. */
export interface Target {
  /** As diagnostics name it. */
  readonly name: string;
  /** Whether it passes CSS variables on to the page. */
  readonly hasVariables: boolean;
  /** The target's name for an at-rule or a pseudo-class, or whether it always holds. */
  conditionOf(condition: string): string | boolean;
  checkPseudoElement(
    pseudoElement: string,
    declaration: { readonly property: string; readonly value: string },
    conditions: readonly string[],
  ): void;
  /** The declarations that stand for one. Its value may still hold variables. */
  longhandsOf(property: string, value: string, sheet: Sheet): Longhands;
  /** Properties of one group are converted together. */
  groupOf(property: string): string;
  /** The other properties that converting this text may look up. */
  readsOf(property: string, value: string): readonly string[];
  convert(declarations: ReadonlyMap<string, string>, lookup: Lookup, sheet: Sheet): Style;
  /** One value that is right in every case. The cases come with fewer conditions first. */
  branch(cases: readonly Case[]): StyleValue;
}
