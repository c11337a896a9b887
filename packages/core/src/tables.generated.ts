// Written by `pnpm generate`. Do not edit.

// Tables, rows and words stand in the order that compresses best.

/** `name-value` and its class where that is irregular, or `name-` and its root. */
export const CLASS_PAIRS =
  'mask-from-|mask-linear-from|nums-normal|normal-nums|num-figure-lining|lining-nums|num-spacing-proportional|proportional-nums|num-fraction-diagonal|diagonal-fractions|mask-radial|mask-radial-from-0%|num-fraction-stacked|stacked-fractions|mask-repeat-space|mask-repeat-space|mask-mode-match-source|mask-match|mask-clip-no-clip|mask-no-clip|mask-to-|mask-linear-to|mask-linear-to-l|mask-linear-[to_left]|mask-linear-to-bl|mask-linear-[to_bottom_left]|mask-linear-to-br|mask-linear-[to_bottom_right]|mask-linear-to-r|mask-linear-[to_right]|mask-linear-to-tr|mask-linear-[to_top_right]|mask-linear-to-t|mask-linear-[to_top]|mask-linear-to-tl|mask-linear-[to_top_left]|mask-linear-to-b|mask-linear-[to_bottom]|num-spacing-tabular|tabular-nums|num-figure-oldstyle|oldstyle-nums|font-style-normal|not-italic|font-smoothing-grayscale|antialiased|text-transform-none|normal-case|mask-repeat-round|mask-repeat-round|bg-repeat-round|bg-repeat-round|bg-repeat-space|bg-repeat-space|visibility-hidden|invisible|text-decoration-none|no-underline|snap-align-none|snap-align-none|ring-none|ring-0|display-none|hidden|isolation-isolate|isolate|container-type-|@container|font-smoothing-subpixel|subpixel-antialiased|text-overflow-truncate|truncate|list-img-|list-image|color-|text';

/** An alias, the name that it stands for, the next alias… */
export const ALIAS_PAIRS =
  'weight|font-weight|flex-direction|flex-dir|transition-timing-function|ease|mask-pos|mask-position|bg-attachment|bg-attach|decoration|text-decoration|animation|animate|background-repeat|bg-repeat|background-position|bg-position|bg-pos|bg-position|object-position|object-pos|list-position|list-pos|background-size|bg-size|font-size|text|background-blend-mode|bg-blend|list-image|list-img|list-style-image|list-img|list-style-position|list-pos|background-image|bg-image|bg-img|bg-image|border-radius|rounded|max-height|max-h|max-width|max-w|border-bottom-right-radius|rounded-br|min-height|min-h|border-bottom-left-radius|rounded-bl|border-top-left-radius|rounded-tl|letter-spacing|tracking|line-height|leading|scroll-padding|scroll-p|list-style-type|list|background-color|bg|scrollbar-color|scrollbar-thumb|grid-column|col|grid-template-columns|grid-cols|grid-template-rows|grid-rows|grid-auto-columns|auto-cols|grid-auto-flow|grid-flow|align-content|content-align|scroll-margin|scroll-m|border-top-right-radius|rounded-tr|min-width|min-w';

/** Aliases whose initials are a name. */
export const SPELLED_OUT = /^(height|width|(padding|margin)(-(x|y|top|right|bottom|left))?)$/;

/** The keys that accept the kind of value `factor`. */
export const FACTOR =
  /^(saturate|contrast|brightness|opacity|invert|grayscale|sepia|leading|zoom|backdrop-(saturate|contrast|brightness|opacity|invert|grayscale|sepia)|scale(-(x|y|z))?)$/;

/** A keyword is the whole class. */
export const NO_ROOT =
  /^(text-(decoration|transform)|num-(spacing|fraction|figure)|display|visibility|position|nums|font-(style|smoothing|variant))$/;

export const STOCK_COLOR =
  /^(transparent|current|white|black|inherit|(eme|blu|gra|pin|sky|ind|mau|sla|tau|sto|ora|pur|mis|ros|lim|yel|neu|zin|amb|gre|vio|cya|oli|red|tea|fuc)[a-z]*-([1-9]00|9?50))$/;

/** Read by `createRules`. */
export const MERGE_RULES =
  ':display,flow-root|contents|grid|flex|table|block|inline-(grid|flex|table|block)|table-(row|column|caption|cell)|table-(row|column|header|footer)-group|list-item|hidden|inline;\
object,1|top|bottom-left|right|bottom|left|top-right|center|bottom-right|top-left|right-bottom|left-bottom|left-top|right-top,;\
mask-radial-at|whitespace|break-(before|after|inside)|mix-blend|list-image|justify-items|(gap|overflow|overscroll|space)-(x|y)|border-spacing-x|pointer-events|field-sizing|line-clamp:overflow:display:i|cursor|scrollbar-gutter|inset-(s|e|be|bs|x|y)|border-spacing:border-spacing-x:border-spacing-y|font-stretch|mask-type|appearance|ease|m(in|ax)-(block|inline|w|h)|scheme|border-spacing-y|forced-color-adjust|(mask|perspective|bg)-origin|scroll-(m|p)(s|e|be|bs|b|t|l|r||x|y)|basis|row-span:row|col-span:col|row-start|will-change|justify-self|place-(content|self|items)|translate-x:n.x|col-start|underline-offset|mask-clip|perspective|bg-linear:bg-gradient|bg-(blend|gradient|clip)|translate-z:n.|backdrop-filter:b|translate-y:n.y|backface|hyphens|auto-cols|grid-(rows|cols|flow)|row-end|overscroll|auto-rows|col-end,*;\
object,none|cover|contain|scale-down|fill,;\
touch-pan:u.,down|y|up,;\
m(s|e|be|bs|b|t|l|r||x|y),1|0|$spacing|px|auto;\
hue-rotate:o.|backdrop-hue-rotate:b.|delay|rotate-(x|y|z):s.|opacity|mask-linear|zoom|backdrop-(saturate|contrast|brightness|opacity):b.|(saturate|contrast|brightness):o.|outline-offset|mask-conic|tab|skew-x:s.x|skew-y:s.y|scale-x:l.x|skew:s.x:s.y|scale-y:l.y|scale-z:l.z,1|0;\
scale:l.x:l.y:l.z,0;\
touch:u,none|manipulation|auto;\
:g.,proportional-nums|tabular-nums,;\
row|col|z,1|0|auto;\
:g.,lining-nums|oldstyle-nums,;\
break,keep|all;\
flex-grow|backdrop-(invert|grayscale|sepia):b.|divide-y|grow:flex-grow|shrink:flex-shrink|flex-shrink|(invert|grayscale|sepia):o.|divide-x|bg-conic:bg-gradient,1|0|;\
rotate,none|1|0;\
translate:n.x:n.y,1|0|$spacing|px|full;\
flex,none|1|initial|0|auto;\
:g.,stacked-fractions|diagonal-fractions,;\
mask-size|bg-size|font-features|mask-position|bg-position,1;\
origin,1|top|bottom-left|right|bottom|left|top-right|center|bottom-right|top-left|right-bottom|left-bottom|left-top|right-top;\
transform,3d|flat,;\
snap,proximity|mandatory,;\
transform:s.,gpu||cpu;\
container,,;\
contain:a,none|1|content|strict;\
contain:a.,inline-size|size;\
contain-(style|paint|layout):a.|normal-nums:g|ring-inset|truncate:overflow:f:whitespace|break-normal:c:break|ordinal:g.|slashed-zero:g.|touch-pinch-zoom:u.|translate-none:n|scale-3d:l.|translate-3d:n.|backdrop-filter:b.|divide-y-reverse|space-y-reverse|filter:o.|divide-x-reverse|space-x-reverse,;\
ring|inset-ring,|5|0|:le,;\
mask,circle|ellipse,;\
via,none|1|$color,;\
transform:s|filter:o|content|scale:l,none|1;\
flex,row|col-reverse|col|row-reverse,;\
ring|inset-ring|decoration|divide|outline|ring-offset|from|to|border-(s|e|be|bs|b|t|l|r|x|y)|border,1|$color,;\
order,first|last|none|1|0;\
outline,|5|0|:(le|pe|nu),;\
snap,align-none|start|end|center,;\
mask:mask-size|bg:bg-size,cover|contain|4|:(le|si|bg)|auto;\
self:align-self|items:align-items,end|center-safe|start|end-safe|stretch|center|baseline-last|baseline|auto;\
rounded-l:rounded-tl:rounded-bl|rounded-b:rounded-br:rounded-bl|rounded-r:rounded-tr:rounded-br|rounded-s:rounded-ss:rounded-es|rounded-t:rounded-tl:rounded-tr|backdrop-blur:b.|rounded-e:rounded-se:rounded-ee|rounded-(ee|br|se|ss|tr|bl|es|tl),|*;\
border-(s|e|be|bs|b|t|l|r|x|y)|border,:li||5|0|:le,;\
border,separate|collapse,;\
via|from|to,:pe|5|0|:le,;\
bg:bg-position,:pe|5|:po|top|bottom-left|right|bottom|left|top-right|center|bottom-right|top-left|right-bottom|left-bottom|left-top|right-top;\
transform,view|border|content|stroke|fill,;\
stroke|fill,none|1|$color;\
mask:mask-clip,no-clip;\
mask:mask-position,:pe|5|:po|top|bottom-left|right|bottom|left|top-right|center|bottom-right|top-left;\
touch-pan:u.,x|right|left,;\
box,border|content;\
font,semibold|1|$font-weight|extrabold|thin|bold|black|light|extralight|medium|normal,;\
bg:background-color|text:color|scrollbar-thumb|caret|scrollbar-track|placeholder,1|$color;\
accent,auto|1|$color;\
mask,none|1,;\
bg|mask,no-repeat|repeat|repeat-(space|round|x|y),;\
blur:o.,none|1|sm|xs|2xl||md|lg|xl|3xl|$blur;\
rounded,none|1|sm|xs|2xl||md|lg|xl|3xl|4xl|$radius|full;\
flex,nowrap|wrap|wrap-reverse,;\
divide|outline|border,none|hidden|solid|dashed|dotted|double,;\
text,justify|right|left|start|end|center,;\
inset|start:inset-s|end:inset-e|right|bottom|left|top,1|0|$spacing|px|full|auto;\
select,none|text|all|auto;\
scrollbar,none|thin|auto;\
scroll,smooth|auto;\
drop-shadow:o.,none|1|sm|xs|2xl||md|lg|xl|$drop-shadow;\
inline|w:width,1|0|$spacing|px|full|auto|fit|screen|svh|sm|xs|2xs|2xl|5xl|4xl|6xl|3xs|md|lg|xl|7xl|3xl|$container|dvw|lvh|min|max|dvh|svw|lvw;\
,invisible|visible|collapse,;\
animate,ping|pulse|spin|bounce|none|1;\
float|clear,none|both|right|left|start|end;\
font,serif|3|6|:fa|4|:ge|sans|mono|2|7|$font,;\
stroke,5|0|:(le|pe|nu),;\
snap,always|normal,;\
overflow,scroll|auto|hidden|visible|clip;\
mask-(linear|conic|radial|b|t|l|r|x|y)-(from|to),1|0,;\
snap,x|y|none|both,;\
mask-radial,1,;\
bg-radial:bg-gradient,1|;\
columns,1|0|auto|sm|xs|2xs|2xl|5xl|4xl|6xl|3xs|md|lg|xl|7xl|3xl|$container;\
text:font-size:/line-height,9xl|5xl|4xl|6xl|8xl|5|sm|xs|2xl|:(le|pe|ab|si|re)|lg|xl|7xl|3xl|$text|base;\
@container:e:/t,1||normal|size;\
:f,overflow-ellipsis|text-ellipsis|text-clip;\
mask-(linear|conic|radial|b|t|l|r|x|y)-(from|to)|drop-shadow,3|6|:co|$color,;\
decoration,:pe|5|0|:le|auto|from-font,;\
ring-offset,5|0|:le,;\
mask,alpha|match|luminance,;\
,subpixel-antialiased|antialiased,;\
inset-shadow,sm|xs|2xs|none|1|$inset-shadow,;\
text-shadow,sm|md|lg|xs|2xs|none|1;\
duration,1|initial|0;\
text-shadow|shadow|inset-shadow,initial|3|6|:co|$color,;\
decoration,wavy|solid|dashed|dotted|double,;\
text,nowrap|wrap|pretty|balance,;\
,not-italic|italic,;\
,normal-case|uppercase|lowercase|capitalize,;\
aspect,1|0|auto|square|video;\
shadow,sm|xs|2xs|none|1|2xl||md|lg|xl|$shadow|inner,;\
transition,1||none|colors|opacity|all|shadow|transform,;\
,decoration-clone|box-decoration-clone|box-decoration-slice|decoration-slice,;\
,no-underline|underline|overline|line-through,;\
mask-radial,closest-side|closest-corner|farthest-corner|farthest-side,;\
justify:justify-content|content:align-content,normal|evenly|around|between|end|center-safe|start|end-safe|stretch|center|baseline;\
mask,add|subtract|intersect|exclude,;\
align,1|top|middle|text-top|bottom|sub|text-bottom|super|baseline;\
size:width:height|block|h:height,1|0|$spacing|px|full|auto|fit|screen|svh|lh|dvw|lvh|min|max|dvh|svw|lvw;\
,isolate|isolation-auto,;\
transition,discrete|normal,;\
bg:bg-gradient,:ur|none|:im|2;\
tracking,1|tight|wide|tighter|widest|wider|normal;\
:position,fixed|absolute|static|relative|sticky;\
list,none|1|disc|decimal,;\
bg,scroll|fixed|local,;\
caption,top|bottom;\
list,inside|outside,;\
leading:line-height,relaxed|loose|tight|0|$spacing|px|none|1|$leading|snug|normal;\
:c,break-words|wrap-anywhere|wrap-break-word|wrap-normal;\
table,fixed|auto;\
resize,x|y|none|;\
,not-sr-only|sr-only,;\
indent|gap|p(s|e|be|bs|b|t|l|r||x|y),1|0|$spacing|px';

/** Aliases: a word, then a name. */
export const EXTRA_FIRST_WORD =
  /^(text-(decoration-(style|color|thickness)|underline-offset|indent)|num-(slashed-zero|ordinal)|flex-(grow|shrink|basis)|word-break|grid-(row|auto-rows)|box-shadow|transform-origin|scroll-snap-(align|stop|type)|align-(self|items)|vertical-align|overflow-wrap|user-select|transition-(delay|duration))$/;

/** The keys that accept the kind of value `color`. */
export const COLOR =
  /^(via|from|to|caret|accent|stroke|fill|(((text|drop)-shadow|shadow|inset-(shadow|ring)|placeholder|decoration|divide|outline|ring(-offset)?|border(-(x|y|s|e|be|bs|b|t|l|r))?)-)?color|bg|scrollbar-(thumb|track))$/;

export const LAST_WORD_HINT =
  /^(font-weight|bg-image|(inset|text|drop)-shadow-color|shadow-color)$/;

/** Aliases: a name, then a word. */
export const EXTRA_LAST_WORD =
  /^(aspect-ratio|box-(decoration-break|sizing)|touch-action|(scrollbar|border)-width|mix-blend-mode|caption-side|justify-content|(caret|accent)-color|z-index|list-style|transition-property|scroll-behavior)$/;

export const ARIA_STATE =
  /^(atomic|current|hidden|invalid|disabled|required|checked|expanded|modal|pressed|selected|readonly|busy)$/;

/** SHORT_ROOT for keywords only. Plain CSS keeps the whole name, so it reaches no other key. */
export const KEYWORD_ROOT =
  /^(text-(align|overflow|wrap)|flex-(dir|wrap)|snap-(align|stop|type|strictness)|touch-pan-(x|y)|border-(style|collapse)|transform-(style|box)|list-pos|mask-(repeat|position|size|shape|mode|composite)|prose-(theme|size)|object-fit|contain-size|bg-(repeat|position|size|attach)|table-layout|content-align|(decoration|divide|outline)-style|transition-behavior)$/;

/** `name value`, where the key takes the value for plain CSS as it is none of its keywords. */
export const CSS_WORD =
  /^(transition (?!(none|colors|opacity|all|shadow|transform)$)|list (?!(none|disc|decimal)$)|font-features |will-change (?!(scroll|auto|contents|transform)$))/;

export const GAINS_PERCENT = /^(via|from|to)-pos$/;

export const LENGTH_HINT =
  /^(text|inset-ring|(via|from|to)-pos|stroke-width|decoration-thickness|outline|ring(-offset)?|border(-(x|y|s|e|be|bs|b|t|l|r))?)$/;

/** The keys that accept the kind of value `decimal`. */
export const DECIMAL = /^(grow|shrink|stroke-width|flex)$/;

export const PSEUDO_CLASS =
  /^(target|indeterminate|visited|read-only|hover|autofill|(first|last|only)-of-type|empty|active|out-of-range|open|invalid|default|in-range|optional|valid|disabled|required|checked|enabled|user-(invalid|valid)|placeholder-shown|focus(-(visible|within))?)$/;

export const PARAMETRIC =
  /^(group|peer|not|in|has|data|aria|min|max|@max|@min|supports|nth(-(of-type|last(-of-type)?))?)$/;

/** The keys that accept the kind of value `percent`. */
export const PERCENT = /^((via|from|to)-pos|font-stretch|mask-(from|to))$/;

export const NO_CLASS = /^(mask-via|rotate-3d)$/;

/** The keys that accept the kind of value `mask`. */
export const MASK = /^mask-(linear|conic|radial)$/;

/** The keys that accept the kind of value `unitless`. */
export const UNITLESS = /^(aspect|font(-weight)?)$/;

/** The root is the name without its last word. So it is for a COLOR that ends in `-color`. */
export const SHORT_ROOT =
  /^((min|max)-(block|inline)-size|font-(family|weight)|bg-image|(object|via|from|to)-pos|stroke-width|decoration-thickness|(tab|block|inline)-size)$/;

/** The keys that accept the kind of value `name`. */
export const NAME = /^(group|peer|@container)$/;

export const OTHER_VARIANT =
  /^(inert|last|only|pointer-(none|coarse|fine)|any-pointer-(none|coarse|fine)|odd|dark|(inverted|forced)-colors|portrait|landscape|motion-(safe|reduce)|print|ltr|noscript|starting|before|after|marker|selection|file|backdrop|placeholder|details-content|rtl|even|contrast-(more|less)|first(-(line|letter))?)$/;
