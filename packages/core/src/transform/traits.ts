// The letters that stand for a key's traits in the generated table.

export const COLOR = 'c';
export const GRADIENT = 'g';
export const MASK = 'm';
/** The value is a name, after a slash. */
export const NAMED = 'n';
/** Every number is plain CSS. */
export const UNITLESS = 'u';
/** A number with a fractional part is plain CSS. */
export const DECIMAL = 'd';
/** A string with a decimal point is plain CSS. */
export const FACTOR = 'f';
/** Every word but the listed ones is plain CSS. */
export const WORDS = 'w';
export const QUOTED = 'q';
/** A whole percentage needs no brackets. */
export const PERCENT = '%';
/** A number gains `%`. */
export const STOP = 's';
/** A number gains `ms`. */
export const TIME = 't';
/** Keywords are whole classes. */
export const NO_ROOT = '-';
/** The root is the key without its last word: `borderColor` has `border`. */
export const SHORT_ROOT = '<';
/** Plain CSS would reach another key through the root, so it is written `[property:value]`. */
export const PROPERTY = 'p';
/** The same, where no single property will do. */
export const KEYWORDS_ONLY = 'k';
/** The hint goes into the root: `bg-size-[50%]`. */
export const HINT_IN_ROOT = 'r';
export const TOUCH = 'o';
export const NO_CLASS = 'x';
