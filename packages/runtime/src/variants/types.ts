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
export interface SzvFunction<Options, Slot = never> {
  (
    selection?: VariantSelection<Options> | null,
  ): [Slot] extends [never] ? SzObject : { readonly [Name in Slot & PropertyKey]: SzObject };
  /** Only for types: it does not exist at run time. */
  readonly __types?: { readonly options: Options; readonly slot: Slot };
}

/** The props that select the variants of a definition: `VariantProps<typeof button>`. */
export type VariantProps<Definition extends (selection: never) => unknown> = NonNullable<
  Parameters<Definition>[0]
>;

type Part<Whole, Key> = Key extends keyof Whole ? NonNullable<Whole[Key]> : unknown;

/** The `options` or the `slot` of the definition that a config extends. */
type Inherited<Config, Key> = Part<Part<Part<Config, 'extend'>, '__types'>, Key>;

type Choices<Variants, InheritedOptions> = {
  [Name in keyof Variants | keyof InheritedOptions]:
    | Choice<keyof Part<Variants, Name>>
    | (Name extends keyof InheritedOptions ? InheritedOptions[Name] : never);
};

type OptionsOf<Config> = Choices<Part<Config, 'variants'>, Inherited<Config, 'options'>>;

/** The slot `base`, if the config has one of these parts. */
type BaseSlot<Config, Parts> = Parts extends keyof Config ? 'base' : never;

/** Layers that name no slot go to `base`. */
type SlotsOf<
  Config,
  Extended = Extract<Inherited<Config, 'slot'>, PropertyKey>,
> = 'slots' extends keyof Config
  ? | keyof Part<Config, 'slots'>
    | Extended
    | BaseSlot<Config, [Extended] extends [never] ? 'base' | 'extend' : 'base'>
  : [Extended] extends [never]
    ? never
    : Extended | BaseSlot<Config, 'base' | 'variants' | 'compoundVariants'>;

type LayersOf<Config> = 'slots' extends keyof Config
  ? { readonly [Name in SlotsOf<Config> & PropertyKey]?: SzLayer } | false | null | undefined
  : SzLayer;

interface SzvConfig<Config, Variants = Part<Config, 'variants'>, Options = OptionsOf<Config>> {
  readonly extend?: (selection: never) => object;
  readonly base?: SzLayer;
  readonly slots?: Readonly<Record<string, SzLayer>>;
  readonly variants?: {
    readonly [Name in keyof Variants]: { readonly [_ in keyof Variants[Name]]: LayersOf<Config> };
  };
  readonly defaultVariants?: { readonly [Name in keyof Options]?: Options[Name] | null };
  readonly compoundVariants?: readonly (Conditions<Options> & { readonly sz: LayersOf<Config> })[];
  readonly compoundSlots?: readonly (Conditions<Options> & {
    readonly slots: readonly SlotsOf<Config>[];
    readonly sz: SzLayer;
  })[];
  /** The breakpoints to make CSS for, where the build cannot see them in a call. */
  readonly responsive?:
    readonly Breakpoint[] | { readonly [Name in keyof Options]?: readonly Breakpoint[] };
}

/**
 * The first branch is never taken: it is there to infer the names from. The argument is then checked
 * against the second, where layers have their declared type, so a misspelt key is an error.
 */
export type Szv = <const Config>(
  config: [Config] extends [never] ? Config : NoInfer<SzvConfig<Config>>,
) => SzvFunction<OptionsOf<Config>, SlotsOf<Config>>;
