import type { StockKeys } from './keys.generated';
import type { ContainerQuery, SzNested } from './nesting';
import type { ProjectUtilities, ProjectVariant } from './project';
import type { Falsy, Flag, Scalar } from './values';
import type { RawVariant, StockVariants } from './variants.generated';

type Stock = StockKeys & Omit<StockVariants, keyof StockKeys>;

type ProjectKey = keyof ProjectUtilities | ProjectVariant;

type UtilityValue<Declared> = Declared extends true ? Flag : Declared | Falsy;

/** A name may have several meanings at once, as `touch` has after `@custom-variant touch`. */
type ProjectKeys = {
  [Key in ProjectKey]?:
    | UtilityValue<ProjectUtilities[Key & keyof ProjectUtilities]>
    | (Key extends ProjectVariant ? (Key extends `@${string}` ? ContainerQuery : SzNested) : never)
    | Stock[Key & keyof Stock];
};

/** One style object: `{ p: 4, hover: { bg: 'blue-500' } }`. */
export interface SzObject extends Omit<Stock, ProjectKey>, ProjectKeys {
  [customProperty: `--${string}`]: Scalar;
  // A project's utility may look like a variant: `in-view`.
  [variant: RawVariant]: SzNested | ProjectKeys[ProjectKey & RawVariant];
}

/** All that `sz` takes. In an array, the later item wins for each CSS property. */
export type SzValue = SzObject | string | Falsy | readonly SzValue[];
