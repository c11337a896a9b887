import type { StockKeys } from './keys.generated';
import type { ContainerQuery, SzNested } from './nesting';
import type { ProjectUtilities, ProjectVariant } from './project';
import type { Falsy, Flag, Scalar } from './values';
import type { OpenVariant, PlainVariants } from './variants.generated';

interface Stock extends StockKeys, PlainVariants {}

type ProjectKey = keyof ProjectUtilities | ProjectVariant;

type UtilityValue<Declared> = Declared extends true ? Flag : Declared | Falsy;

/** A name may have several meanings at once, as `touch` has after `@custom-variant touch`. */
type ProjectKeys = {
  [Key in ProjectKey]?:
    | UtilityValue<ProjectUtilities[Key & keyof ProjectUtilities]>
    | (Key extends ProjectVariant ? (Key extends `@${string}` ? ContainerQuery : SzNested) : never)
    | Stock[Key & keyof Stock];
};

/** `Omit` makes each of a thousand keys anew, so it is for a project that takes one of their names. */
type KeptStock = ProjectKey & keyof Stock extends never ? Stock : Omit<Stock, ProjectKey>;

/** One style object: `{ p: 4, hover: { bg: 'blue-500' } }`. */
export interface SzObject extends KeptStock, ProjectKeys {
  [customProperty: `--${string}`]: Scalar;
  // A project's utility may look like a variant: `in-view`.
  [variant: OpenVariant]: SzNested | ProjectKeys[ProjectKey & OpenVariant];
  // `'[&>p]': { … }`, `'min-[9rem]': { … }`, `'group/card': true`
  [tailwindSyntax: `[${string}` | `${string}${'-[' | '/'}${string}`]: SzNested | true;
  [containerSize: `@[${string}`]: ContainerQuery;
}

/**
 * Any plain object. TypeScript checks the keys and values of a literal against a whole union before
 * it looks for a member that fits. This one then fits at once, where `SzObject` would take a walk
 * through its thousand keys. It also lets in a constant whose `'!'` or `false` has been widened.
 */
interface SzInferred {
  [customProperty: `--${string}`]: Scalar;
}

/** Members are tried in the order that TypeScript first met them, so this has a name of its own. */
interface SzLiteral extends SzObject {}

/** All that `sz` takes. In an array, the later item wins for each CSS property. */
export type SzValue = SzInferred | SzLiteral | string | Falsy | readonly SzValue[];
