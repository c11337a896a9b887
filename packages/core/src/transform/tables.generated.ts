// Written by `pnpm generate`. Do not edit.

/** An alias, the name that it stands for, the next alias… */
export const ALIAS_PAIRS =
  'object-position|object-pos|min-width|min-w|max-width|max-w|min-height|min-h|max-height|max-h|flex-direction|flex-dir|grid-template-columns|grid-cols|grid-template-rows|grid-rows|grid-column|col|grid-auto-flow|grid-flow|grid-auto-columns|auto-cols|align-content|content-align|font-size|text|weight|font-weight|line-height|leading|letter-spacing|tracking|decoration|text-decoration|list-style-type|list|list-position|list-pos|list-style-position|list-pos|list-image|list-img|list-style-image|list-img|background-color|bg|bg-img|bg-image|background-image|bg-image|bg-pos|bg-position|background-position|bg-position|background-size|bg-size|bg-attachment|bg-attach|background-repeat|bg-repeat|border-radius|rounded|border-top-left-radius|rounded-tl|border-top-right-radius|rounded-tr|border-bottom-right-radius|rounded-br|border-bottom-left-radius|rounded-bl|background-blend-mode|bg-blend|mask-pos|mask-position|transition-timing-function|ease|animation|animate|scroll-margin|scroll-m|scroll-padding|scroll-p|scrollbar-color|scrollbar-thumb';

// Aliases that are a name with one more word.
export const EXTRA_FIRST_WORD =
  /^(flex-(basis|grow|shrink)|grid-(row|auto-rows)|align-(items|self)|num-(ordinal|slashed-zero)|text-(decoration-(style|thickness|color)|underline-offset|indent)|vertical-align|word-break|overflow-wrap|box-shadow|transform-origin|transition-(duration|delay)|user-select|scroll-snap-(align|stop|type))$/;
export const EXTRA_LAST_WORD =
  /^(z-index|aspect-ratio|box-(decoration-break|sizing)|justify-content|list-style|(border|scrollbar)-width|mix-blend-mode|transition-property|(accent|caret)-color|touch-action|scroll-behavior|caption-side)$/;

/** Aliases whose initials are a name. */
export const SPELLED_OUT = /^((padding|margin)(-(x|y|top|right|bottom|left))?|width|height)$/;

/** `name-value` and its class where that is irregular, or `name-` and its root. */
export const CLASS_PAIRS =
  'display-none|hidden|visibility-hidden|invisible|isolation-isolate|isolate|container-type-|@container|font-style-normal|not-italic|font-smoothing-grayscale|antialiased|font-smoothing-subpixel|subpixel-antialiased|nums-normal|normal-nums|num-figure-lining|lining-nums|num-figure-oldstyle|oldstyle-nums|num-spacing-proportional|proportional-nums|num-spacing-tabular|tabular-nums|num-fraction-diagonal|diagonal-fractions|num-fraction-stacked|stacked-fractions|color-|text|text-decoration-none|no-underline|text-transform-none|normal-case|text-overflow-truncate|truncate|list-img-|list-image|bg-repeat-round|bg-repeat-round|bg-repeat-space|bg-repeat-space|ring-none|ring-0|mask-radial|mask-radial-from-0%|mask-linear-to-t|mask-linear-[to_top]|mask-linear-to-tr|mask-linear-[to_top_right]|mask-linear-to-tl|mask-linear-[to_top_left]|mask-linear-to-b|mask-linear-[to_bottom]|mask-linear-to-br|mask-linear-[to_bottom_right]|mask-linear-to-bl|mask-linear-[to_bottom_left]|mask-linear-to-r|mask-linear-[to_right]|mask-linear-to-l|mask-linear-[to_left]|mask-repeat-round|mask-repeat-round|mask-repeat-space|mask-repeat-space|mask-clip-no-clip|mask-no-clip|mask-mode-match-source|mask-match|mask-from-|mask-linear-from|mask-to-|mask-linear-to|snap-align-none|snap-align-none';

/** The root is the name without its last word. So it is for a COLOR that ends in `-color`. */
export const SHORT_ROOT =
  /^((object|from|via|to)-pos|(block|inline|tab)-size|(min|max)-(block|inline)-size|font-(family|weight)|decoration-thickness|bg-image|stroke-width)$/;

/** The same, for keywords only. Plain CSS keeps the whole name, so it reaches no other key. */
export const KEYWORD_ROOT =
  /^(object-fit|contain-size|flex-(dir|wrap)|content-align|text-(align|overflow|wrap)|(decoration|divide|outline)-style|list-pos|prose-(size|theme)|bg-(position|size|attach|repeat)|border-(style|collapse)|mask-(size|position|repeat|mode|composite|shape)|transform-(style|box)|transition-behavior|touch-pan-(x|y)|snap-(align|stop|type|strictness)|table-layout)$/;

/** A keyword is the whole class. */
export const NO_ROOT =
  /^(display|position|visibility|nums|font-(style|smoothing|variant)|num-(figure|spacing|fraction)|text-(decoration|transform))$/;
export const NO_CLASS = /^(mask-via|rotate-3d)$/;

// The keys that accept each kind of value.
export const COLOR =
  /^(color|bg|from|via|to|accent|caret|fill|stroke|(placeholder|decoration|divide|outline|shadow)-color|border-(color|(x|y|t|r|b|l|s|e|bs|be)-color)|ring-(color|offset-color)|inset-(ring|shadow)-color|(text|drop)-shadow-color|scrollbar-(thumb|track))$/;
export const MASK = /^mask-(linear|radial|conic)$/;
export const NAME = /^(@container|group|peer)$/;
export const UNITLESS = /^(aspect|font(-weight)?)$/;
export const DECIMAL = /^(flex|grow|shrink|stroke-width)$/;
export const FACTOR =
  /^(leading|opacity|brightness|contrast|saturate|grayscale|invert|sepia|zoom|backdrop-(brightness|contrast|saturate|grayscale|invert|sepia|opacity)|scale(-(x|y|z))?)$/;
export const PERCENT = /^(font-stretch|(from|via|to)-pos|mask-(from|to))$/;

/** `name value`, where the key takes the value for plain CSS as it is none of its keywords. */
export const CSS_WORD =
  /^(font-features |list (?!(none|disc|decimal)$)|transition (?!(none|all|colors|opacity|shadow|transform)$)|will-change (?!(auto|scroll|contents|transform)$))/;
export const GAINS_PERCENT = /^(from|via|to)-pos$/;
export const LENGTH_HINT =
  /^(text|outline|decoration-thickness|(from|via|to)-pos|border(-(x|y|t|r|b|l|s|e|bs|be))?|ring(-offset)?|inset-ring|stroke-width)$/;
export const LAST_WORD_HINT =
  /^(font-weight|bg-image|shadow-color|(inset|text|drop)-shadow-color)$/;

export const PSEUDO_CLASS =
  /^(hover|active|visited|target|empty|disabled|enabled|checked|indeterminate|default|optional|required|valid|invalid|autofill|open|focus(-(within|visible))?|(first|last|only)-of-type|user-(valid|invalid)|in-range|out-of-range|placeholder-shown|read-only)$/;
export const OTHER_VARIANT =
  /^(first(-(letter|line))?|last|only|odd|even|inert|before|after|marker|selection|file|backdrop|placeholder|dark|print|portrait|landscape|noscript|ltr|rtl|starting|details-content|motion-(safe|reduce)|contrast-(more|less)|(forced|inverted)-colors|pointer-(fine|coarse|none)|any-pointer-(fine|coarse|none))$/;
export const PARAMETRIC =
  /^(group|peer|not|in|has|data|aria|supports|min|max|@min|@max|nth(-(last(-of-type)?|of-type))?)$/;
export const ARIA_STATE =
  /^(busy|checked|disabled|expanded|hidden|pressed|readonly|required|selected|current|invalid|atomic|modal)$/;
