import type { ProjectVariant } from './project';
import type { SzObject } from './sz';
import type { Falsy } from './values';
import type { StockVariants } from './variants.generated';

/** What stands under a variant: an object, or classes. */
export type SzNested = SzObject | string | Falsy;

/** Under `data`, `nth` and the like, any key is the variant's argument. */
export type Arguments<Keyword extends string = never, Under = SzNested> = {
  [Key in Keyword]?: Under;
} & { [argument: string]: Under };

/** Only an object may follow a name, which is how `{ paddin: '4px' }` differs from one. */
interface Names {
  [name: string]: SzObject | Falsy;
}

/** `'@md': { p: 4 }`, or `'@md': { sidebar: { p: 4 } }` for a named container. */
export type ContainerQuery = SzNested | Names;

type Variants = StockVariants & { [Key in ProjectVariant]?: SzNested };

/**
 * Under `group`, `not` and the like, a key is a variant, a selector or the group's name. An index
 * signature binds known keys too, so `data` and its like get through by the first member.
 */
export type VariantArguments =
  Variants | (Variants & { [selectorOrName: string]: SzNested | Names });
