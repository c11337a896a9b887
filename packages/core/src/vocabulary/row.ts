/** A kind of value that a key accepts beside its keywords. */
export type ValueKind =
  /** `true` gives the root alone: `border`. */
  | 'flag'
  /** A multiple of 0.25 on the spacing scale: `p-1.5`. */
  | 'spacing'
  | 'integer'
  /** A number with a fractional part goes in brackets: `grow-[2.5]`. */
  | 'decimal'
  /** Every number goes in brackets: `font-[600]`. */
  | 'unitless'
  /** A number counts hundredths: `opacity-50`. */
  | 'percentage'
  /** A string with a decimal point goes in brackets: `'1.5'` gives `scale-[1.5]`. */
  | 'factor'
  /** A whole percentage needs no brackets: `from-30%`. */
  | 'percent'
  | 'degrees'
  | 'milliseconds'
  | 'fraction'
  /** A leading minus moves before the root: `-mt-2`. */
  | 'signed'
  /** A colour token, or `{ color, op }`. */
  | 'color'
  /** A token may go on after a slash: `text-lg/7`, `shadow-sm/20`. */
  | 'modifier'
  /** Plain CSS or a `--variable`. */
  | 'arbitrary'
  /** A word that is not one of the keywords is plain CSS: `list-[upper-roman]`. */
  | 'word'
  /** Quoted text, whose outer double quotes become single. */
  | 'text'
  /** A name, written after a slash: `group/card`. */
  | 'name'
  /** `{ gradient, dir, in }`. */
  | 'gradient'
  /** An object whose fields are the row's `parts`. */
  | 'mask'
  /** An object of CSS properties. */
  | 'declarations';

/** All that is known about one key. */
export interface KeyRow {
  readonly key: string;
  /** The heading that the key stands under in the reference. */
  readonly topic: string;
  /** What comes before a value in the class. Absent where keywords are whole classes (`display`). */
  readonly root?: string;
  /** The root for plain CSS and variables, where it differs: `bg-size-[50%]` beside `bg-cover`. */
  readonly arbitraryRoot?: string;
  readonly accepts: readonly ValueKind[];
  /** Fixed values and the stock theme's tokens (the palette aside), each with its class. */
  readonly keywords: Readonly<Record<string, string>>;
  /** More values with their classes. Each class has its usual spelling elsewhere. */
  readonly synonyms: Readonly<Record<string, string>>;
  /** The theme namespaces whose tokens are values: `text` for `--text-fine`. */
  readonly namespaces: readonly string[];
  /**
   * What the key's classes are for, without defaults that come along. Classes that compose are for
   * their `--tw-*` variable: `blur` is for `--tw-blur`, not `filter`.
   */
  readonly properties: readonly string[];
  /** What the properties are set on, if not the element itself. */
  readonly target?: 'children' | 'placeholder';
  /** The data type that is written before plain CSS which Tailwind would give to another key. */
  readonly hint?: string;
  /** On a shared root, the data types that Tailwind gives to this key. `any` takes what is left. */
  readonly dataTypes: readonly string[];
  /** The unit that a number gains. */
  readonly unit?: '%' | 'ms';
  /** Other names for the key. */
  readonly aliases: readonly string[];
  /** Keys that take `true`, each with the keyword that it stands for: `hidden` is `'none'`. */
  readonly shorthands: Readonly<Record<string, string>>;
  /** The utilities behind an object value, keyed by field path (`b.from.at`) or kind of gradient. */
  readonly parts: readonly KeyRow[];
  /** An older key that still works. Its classes, if it has any, belong to other rows. */
  readonly legacy: boolean;
}

/** One way to write a variant. */
export interface VariantRow {
  readonly key: string;
  /** Tailwind's name for it. */
  readonly name: string;
  readonly kind:
    | 'state'
    | 'pseudo-element'
    | 'media'
    | 'breakpoint'
    | 'container'
    | 'children'
    | 'typography'
    | 'parametric';
  /** Whether CSS has a pseudo-class of this name: `has: { checked }` is `has-[:checked]`. */
  readonly pseudoClass: boolean;
  /** What the keys directly under a parametric variant are. */
  readonly takes?: 'variant' | 'selector' | 'attribute' | 'condition' | 'index' | 'size';
  /** The arguments that need no brackets: `aria-checked`. */
  readonly keywords: readonly string[];
  /** Whether a name may stand under it: `group: { card: … }`, `'@md': { sidebar: … }`. */
  readonly named: boolean;
  readonly aliases: readonly string[];
}
