/* eslint-disable @typescript-eslint/no-namespace */

// Each package bundles its own copy of these types, and only a global reaches them all.
declare global {
  /** What a project's stylesheets add to Tailwind. The plugin writes a file that fills it. */
  namespace Csszyx {
    /** Each key with the type of its value: `tabActive: true`, `tile: string | number`. */
    interface Utilities {}
    /** Each key with `true`. */
    interface Variants {}
    /** Each theme namespace with its tokens: `color: 'primary' | 'mint-500'`. */
    interface Tokens {}
  }
}

export type ProjectUtilities = Csszyx.Utilities;

export type ProjectVariant = keyof Csszyx.Variants;

/** The project's tokens in these theme namespaces. */
export type Token<Namespace> = Csszyx.Tokens[Namespace & keyof Csszyx.Tokens];
