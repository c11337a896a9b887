import type { PaletteColor } from './keys.generated';
import type { Token } from './project';

/** What `condition && …` leaves when the condition fails. */
export type Falsy = false | '' | 0 | 0n | null | undefined;

/**
 * Any text, since tokens and plain CSS are the build's to judge. Unlike `string`, it does not
 * swallow the keywords beside it, so editors still offer them.
 */
export type Text = (string & {}) | Exclude<Falsy, ''>;

export type Scalar = Text | number;

/** `'!'` is `true`, made important. */
export type Flag = true | '!' | Falsy;

export type ColorName = PaletteColor | Token<'color'> | Text;

export interface ColorWithOpacity<Name> {
  /** A colour token, plain CSS or a `--variable`. */
  color: Name;
  /** The opacity: `20` is 20%. */
  op?: Scalar;
}

export type Color<Keyword> = Keyword | ColorName | ColorWithOpacity<Keyword | ColorName>;

export interface Gradient<Kind, Direction> {
  /** The kind of gradient. */
  gradient: Kind | Text;
  /** A side, an angle in degrees, or plain CSS. */
  dir?: Direction | Scalar;
  /** The colour space, or the way round the hue wheel, that colours blend in. */
  in?: ColorSpace | HueDirection | Text;
}

type ColorSpace = 'srgb' | 'hsl' | 'oklab' | 'oklch';
type HueDirection = 'longer' | 'shorter' | 'increasing' | 'decreasing';

export interface MaskStop extends Partial<ColorWithOpacity<ColorName>> {
  /** The stop's position. */
  at?: Scalar;
}

export interface MaskStops {
  /** The first stop, or only its position. */
  from?: MaskStop | Scalar;
  /** The last stop, or only its position. */
  to?: MaskStop | Scalar;
}

/** CSS properties, in camelCase or as CSS spells them. */
export interface Declarations {
  [property: string]: Scalar;
}
