import type { SzObject } from '@csszyx/core';

/** An sz object, a class string, or nothing. */
export type SzLayer = SzObject | string | false | null | undefined;

/** A variant's name in Tailwind's spelling. A project's own breakpoints are allowed too. */
type Breakpoint = 'sm' | 'md' | 'lg' | 'xl' | '2xl' | (string & {});

/** What selects an option: `true` for the key `true`, and `0` or `'0'` for the key `0`. */
type Choice<Option> = Option extends 'true' | 'false'
  ? boolean | Option
  : Option extends number
    ? Option | `${Option}`
    : Option;

/** The choices of each variant. */
type Choices<Variants> = { [Name in keyof Variants]: Choice<keyof Variants[Name]> };

type Joined<Own, Inherited> = {
  [Name in keyof Own | keyof Inherited]:
    | (Name extends keyof Own ? Own[Name] : never)
    | (Name extends keyof Inherited ? Inherited[Name] : never);
};

type Conditions<Options> = {
  readonly [Name in keyof Options]?: Options[Name] | readonly Options[Name][];
};

/** An option for each variant: one for all widths, or one by breakpoint. `null` is no option. */
export type VariantSelection<Options> = {
  [Name in keyof Options]?:
    | Options[Name]
    | { readonly [At in 'base' | Breakpoint]?: Options[Name] | null | undefined }
    | null
    | undefined;
};

/** What `szv` returns. `Slot` is `never` where there are no slots. */
export interface SzvFunction<Options, Slot extends PropertyKey = never> {
  (
    selection?: VariantSelection<Options> | null,
  ): [Slot] extends [never] ? SzObject : { readonly [Name in Slot]: SzObject };
  /** Only for types: it does not exist at run time. */
  readonly __types?: { readonly options: Options; readonly slot: Slot };
}

/** The props that select the variants of a definition: `VariantProps<typeof button>`. */
export type VariantProps<Definition extends (selection?: never) => unknown> = NonNullable<
  Parameters<Definition>[0]
>;

type SlotNames<Slots, Base, Inherited, InheritedSlot> = [Slots] extends [undefined]
  ? InheritedSlot | ([InheritedSlot] extends [never] ? never : BaseSlot<Base>)
  : | keyof Slots
    | InheritedSlot
    | BaseSlot<Base>
    // The layers of a definition without slots go to `base`.
    | ([InheritedSlot] extends [never] ? BaseSlot<Inherited> : never);

type BaseSlot<Given> = [Given] extends [undefined] ? never : 'base';

type Layers<Slots, Slot extends PropertyKey> = [Slots] extends [undefined]
  ? SzLayer
  : { readonly [Name in Slot]?: SzLayer } | false | null | undefined;

/**
 * Only the names are inferred, through mapped types. The layers keep their declared type, and so
 * a misspelt key in one is an error.
 */
interface SzvConfig<Variants, Slots, Options, Slot extends PropertyKey> {
  readonly base?: SzLayer;
  readonly slots?: { readonly [Name in keyof Slots]: SzLayer };
  readonly variants?: {
    readonly [Name in keyof Variants]: {
      readonly [Option in keyof Variants[Name]]: NoInfer<Layers<Slots, Slot>>;
    };
  };
  readonly defaultVariants?: NoInfer<{ readonly [Name in keyof Options]?: Options[Name] | null }>;
  readonly compoundVariants?: NoInfer<
    readonly (Conditions<Options> & { readonly sz: Layers<Slots, Slot> })[]
  >;
  readonly compoundSlots?: NoInfer<
    readonly (Conditions<Options> & { readonly slots: readonly Slot[]; readonly sz: SzLayer })[]
  >;
  /** The breakpoints to make CSS for, where the build cannot see them in a call. */
  readonly responsive?: NoInfer<
    readonly Breakpoint[] | { readonly [Name in keyof Options]?: readonly Breakpoint[] }
  >;
}

type AllOptions<Variants, Inherited> = Joined<Choices<Variants>, NonNullable<Inherited>>;

export type Szv = <
  Variants = unknown,
  Slots = undefined,
  Base = undefined,
  Inherited = undefined,
  InheritedSlot extends PropertyKey = never,
>(
  config: SzvConfig<
    Variants,
    Slots,
    AllOptions<Variants, Inherited>,
    SlotNames<Slots, Base, Inherited, InheritedSlot>
  > & {
    readonly base?: Base | SzLayer;
    readonly extend?: Pick<SzvFunction<Inherited, InheritedSlot>, '__types'>;
  },
) => SzvFunction<AllOptions<Variants, Inherited>, SlotNames<Slots, Base, Inherited, InheritedSlot>>;
