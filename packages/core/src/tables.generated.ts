// Written by `pnpm generate`. Do not edit.

// Tables, rows and words stand in the order that compresses best.

/** `name-value` and its class where that is irregular, or `name-` and its root. */
export const CLASS_PAIRS =
  'mask-from-|mask-linear-from|mask-clip-no-clip|mask-no-clip|mask-to-|mask-linear-to|nums-normal|normal-nums|num-figure-lining|lining-nums|num-spacing-tabular|tabular-nums|num-spacing-proportional|proportional-nums|num-fraction-diagonal|diagonal-fractions|num-fraction-stacked|stacked-fractions|mask-linear-to-l|mask-linear-[to_left]|mask-linear-to-bl|mask-linear-[to_bottom_left]|mask-linear-to-br|mask-linear-[to_bottom_right]|mask-linear-to-r|mask-linear-[to_right]|mask-linear-to-tr|mask-linear-[to_top_right]|mask-linear-to-t|mask-linear-[to_top]|mask-linear-to-tl|mask-linear-[to_top_left]|mask-linear-to-b|mask-linear-[to_bottom]|mask-repeat-space|mask-repeat-space|mask-mode-match-source|mask-match|mask-radial|mask-radial-from-0%|num-figure-oldstyle|oldstyle-nums|font-style-normal|not-italic|ring-none|ring-0|font-smoothing-grayscale|antialiased|text-transform-none|normal-case|mask-repeat-round|mask-repeat-round|bg-repeat-round|bg-repeat-round|bg-repeat-space|bg-repeat-space|visibility-hidden|invisible|text-decoration-none|no-underline|color-|text|snap-align-none|snap-align-none|display-none|hidden|list-img-|list-image|isolation-isolate|isolate|container-type-|@container|font-smoothing-subpixel|subpixel-antialiased|text-overflow-truncate|truncate';

/** An alias, the name that it stands for, the next alias… */
export const ALIAS_PAIRS =
  'weight|font-weight|flex-direction|flex-dir|transition-timing-function|ease|mask-pos|mask-position|bg-attachment|bg-attach|decoration|text-decoration|animation|animate|background-repeat|bg-repeat|background-position|bg-position|bg-pos|bg-position|list-position|list-pos|background-blend-mode|bg-blend|list-image|list-img|list-style-image|list-img|list-style-position|list-pos|background-size|bg-size|font-size|text|background-image|bg-image|bg-img|bg-image|border-radius|rounded|max-height|max-h|border-bottom-right-radius|rounded-br|min-height|min-h|min-width|min-w|max-width|max-w|border-bottom-left-radius|rounded-bl|border-top-left-radius|rounded-tl|border-top-right-radius|rounded-tr|letter-spacing|tracking|line-height|leading|scroll-padding|scroll-p|background-color|bg|scrollbar-color|scrollbar-thumb|grid-column|col|object-position|object-pos|grid-template-columns|grid-cols|grid-template-rows|grid-rows|grid-auto-columns|auto-cols|grid-auto-flow|grid-flow|align-content|content-align|scroll-margin|scroll-m|list-style-type|list';

/** Aliases whose initials are a name. */
export const SPELLED_OUT = /^(height|width|(padding|margin)(-(x|y|bottom|left|top|right))?)$/;

/** The keys that accept the kind of value `factor`. */
export const FACTOR =
  /^(saturate|contrast|brightness|opacity|invert|sepia|grayscale|leading|zoom|backdrop-(saturate|contrast|brightness|opacity|invert|sepia|grayscale)|scale(-(x|y|z))?)$/;

/** A keyword is the whole class. */
export const NO_ROOT =
  /^(text-(decoration|transform)|display|visibility|num-(spacing|fraction|figure)|position|nums|font-(style|smoothing|variant))$/;

export const STOCK_COLOR =
  /^((ind|blu|yel|eme|amb|gre|lim|mau|sla|tau|sto|neu|fuc|sky|vio|red|tea|gra|pin|oli|zin|ora|pur|mis|ros|cya)[a-z]*-(9?50|[1-9]00)|transparent|current|white|black|inherit)$/;

/** Read by `createRules`. */
export const MERGE_RULES =
  ':display,flow-root|contents|grid|flex|table|block|inline|hidden|list-item|inline-(grid|flex|table|block)|table-(row|column|caption|cell)|table-(row|column|header|footer)-group;\
object,1|top|right|bottom|left|top-left|top-right|bottom-right|center|bottom-left|right-bottom|left-bottom|left-top|right-top,;\
mask-radial-at|whitespace|break-(before|after|inside)|pointer-events|field-sizing|line-clamp:overflow:display:i|ease|m(in|ax)-(block|inline|h|w)|scheme|appearance|mix-blend|list-image|(gap|overflow|overscroll|space)-(x|y)|border-spacing-x|cursor|scrollbar-gutter|inset-(s|e|bs|be|x|y)|border-spacing:border-spacing-x:border-spacing-y|font-stretch|mask-type|(mask|perspective|bg)-origin|scroll-(m|p)(s|e|bs|be|r|b|t|l||x|y)|basis|row-span:row|col-span:col|row-end|border-spacing-y|forced-color-adjust|col-start|justify-items|row-start|justify-self|place-(content|self|items)|translate-x:n.x|underline-offset|mask-clip|perspective|bg-linear:bg-gradient|bg-(blend|gradient|clip)|translate-z:n.|backdrop-filter:b|hyphens|auto-cols|grid-(rows|cols|flow)|translate-y:n.y|backface|will-change|overscroll|auto-rows|col-end,*;\
object,none|cover|contain|scale-down|fill,;\
touch-pan:u.,y|down|up,;\
m(s|e|bs|be|r|b|t|l||x|y),1|0|$spacing|px|auto;\
:g.,proportional-nums|tabular-nums,;\
row|col|z,1|0|auto;\
:g.,oldstyle-nums|lining-nums,;\
rotate-(x|y|z):s.|backdrop-hue-rotate:b.|hue-rotate:o.|opacity|mask-linear|tab|zoom|backdrop-(saturate|contrast|brightness|opacity):b.|delay|(saturate|contrast|brightness):o.|outline-offset|mask-conic|skew-x:s.x|skew-y:s.y|scale-x:l.x|skew:s.x:s.y|scale-y:l.y|scale-z:l.z,1|0;\
scale:l.x:l.y:l.z,0;\
flex-grow|grow:flex-grow|shrink:flex-shrink|backdrop-(invert|sepia|grayscale):b.|divide-y|flex-shrink|(invert|sepia|grayscale):o.|divide-x|bg-conic:bg-gradient,1|0|;\
rotate,none|1|0;\
translate:n.x:n.y,1|0|$spacing|px|full;\
flex,none|1|initial|0|auto;\
:g.,stacked-fractions|diagonal-fractions,;\
mask-size|bg-size|font-features|mask-position|bg-position,1;\
origin,1|top|right|bottom|left|top-left|top-right|bottom-right|center|bottom-left|right-bottom|left-bottom|left-top|right-top;\
transform,3d|flat,;\
snap,proximity|mandatory,;\
container,,;\
contain:a,none|1|content|strict;\
contain:a.,inline-size|size;\
contain-(style|paint|layout):a.|normal-nums:g|truncate:overflow:f:whitespace|break-normal:c:break|ring-inset|slashed-zero:g.|ordinal:g.|touch-pinch-zoom:u.|translate-none:n|scale-3d:l.|translate-3d:n.|backdrop-filter:b.|divide-y-reverse|space-y-reverse|filter:o.|divide-x-reverse|space-x-reverse,;\
ring|inset-ring,|5|0|:le,;\
mask,circle|ellipse,;\
via,none|1|$color,;\
transform:s|filter:o|content|scale:l,none|1;\
flex,row|col-reverse|col|row-reverse,;\
ring|inset-ring|decoration|divide|outline|ring-offset|from|to|border-(s|e|bs|be|r|b|t|l|x|y)|border,1|$color,;\
transform:s.,|gpu|cpu;\
order,first|last|none|1|0;\
outline,|5|0|:(le|pe|nu),;\
snap,align-none|start|end|center,;\
mask:mask-size|bg:bg-size,cover|contain|4|:(le|si|bg)|auto;\
self:align-self|items:align-items,end|center-safe|start|end-safe|stretch|center|baseline-last|baseline|auto;\
rounded-l:rounded-tl:rounded-bl|rounded-b:rounded-br:rounded-bl|rounded-r:rounded-tr:rounded-br|rounded-s:rounded-ss:rounded-es|rounded-t:rounded-tl:rounded-tr|backdrop-blur:b.|rounded-e:rounded-se:rounded-ee|rounded-(es|ee|br|tr|bl|se|ss|tl),*|;\
border-(s|e|bs|be|r|b|t|l|x|y)|border,:li||5|0|:le,;\
border,separate|collapse,;\
via|from|to,:pe|5|0|:le,;\
bg:bg-position,:pe|5|:po|top|right|bottom|left|top-left|top-right|bottom-right|center|bottom-left|right-bottom|left-bottom|left-top|right-top;\
transform,view|border|content|stroke|fill,;\
stroke|fill,none|1|$color;\
mask:mask-clip,no-clip;\
mask:mask-position,:pe|5|:po|top|right|bottom|left|top-left|top-right|bottom-right|center|bottom-left;\
drop-shadow:o.,none|1|sm|xs|2xl||md|lg|xl|$drop-shadow;\
touch-pan:u.,x|left|right,;\
box,border|content;\
touch:u,none|manipulation|auto;\
accent,auto|1|$color;\
mask,none|1,;\
bg|mask,no-repeat|repeat|repeat-(space|round|x|y),;\
font,semibold|1|$font-weight|extrabold|thin|black|bold|light|extralight|medium|normal,;\
bg:bg-gradient,:ur|none|2|:im;\
blur:o.,none|1|sm|xs|2xl||md|lg|xl|3xl|$blur;\
table,fixed|auto;\
rounded,none|1|sm|xs|2xl||md|lg|xl|3xl|4xl|$radius|full;\
flex,nowrap|wrap|wrap-reverse,;\
divide|outline|border,none|hidden|solid|dashed|dotted|double,;\
text,justify|left|right|start|end|center,;\
list,inside|outside,;\
inset|right|start:inset-s|end:inset-e|bottom|left|top,1|0|$spacing|px|full|auto;\
select,none|text|all|auto;\
scrollbar,none|thin|auto;\
scroll,smooth|auto;\
break,all|keep;\
inline|w:width,1|0|$spacing|px|full|auto|fit|screen|svh|sm|xs|2xs|2xl|5xl|3xl|6xl|3xs|md|lg|xl|7xl|4xl|$container|dvw|lvh|min|max|dvh|svw|lvw;\
,invisible|visible|collapse,;\
animate,ping|pulse|bounce|spin|none|1;\
float|clear,none|both|left|right|start|end;\
,subpixel-antialiased|antialiased,;\
font,serif|6|3|7|4|:ge|2|:fa|sans|mono|$font,;\
stroke,5|0|:(le|pe|nu),;\
snap,always|normal,;\
overflow,scroll|auto|visible|hidden|clip;\
mask-(linear|radial|conic|r|b|t|l|x|y)-(from|to),1|0,;\
snap,x|y|none|both,;\
mask-radial,1,;\
bg-radial:bg-gradient,1|;\
columns,1|0|auto|sm|xs|2xs|2xl|5xl|3xl|6xl|3xs|md|lg|xl|7xl|4xl|$container;\
text:font-size:/line-height,9xl|5xl|3xl|6xl|8xl|5|sm|xs|2xl|:(le|pe|re|si|ab)|lg|xl|7xl|4xl|$text|base;\
resize,x|y|none|;\
,no-underline|overline|underline|line-through,;\
mask-radial,closest-side|closest-corner|farthest-corner|farthest-side,;\
inset-shadow,sm|xs|2xs|none|1|$inset-shadow,;\
,decoration-clone|box-decoration-clone|box-decoration-slice|decoration-slice,;\
size:width:height|block|h:height,1|0|$spacing|px|full|auto|fit|screen|svh|lh|dvw|lvh|min|max|dvh|svw|lvw;\
:f,overflow-ellipsis|text-ellipsis|text-clip;\
mask-(linear|radial|conic|r|b|t|l|x|y)-(from|to)|drop-shadow,6|3|:co|$color,;\
decoration,:pe|5|0|:le|auto|from-font,;\
ring-offset,5|0|:le,;\
mask,alpha|match|luminance,;\
text-shadow,sm|xs|2xs|none|1|md|lg;\
duration,1|initial|0;\
text-shadow|shadow|inset-shadow,initial|6|3|:co|$color,;\
decoration,wavy|solid|dashed|dotted|double,;\
text,nowrap|wrap|pretty|balance,;\
,not-italic|italic,;\
,normal-case|uppercase|lowercase|capitalize,;\
aspect,1|0|auto|square|video;\
shadow,sm|xs|2xs|none|1|2xl||md|lg|xl|$shadow|inner,;\
@container:e:/t,1||normal|size;\
transition,1||none|colors|opacity|all|shadow|transform,;\
justify:justify-content|content:align-content,normal|evenly|around|between|end|center-safe|start|end-safe|stretch|center|baseline;\
,not-sr-only|sr-only,;\
align,1|top|middle|text-top|bottom|sub|text-bottom|super|baseline;\
,isolate|isolation-auto,;\
transition,discrete|normal,;\
tracking,1|tight|widest|wide|tighter|wider|normal;\
:position,fixed|absolute|static|relative|sticky;\
mask,add|intersect|subtract|exclude,;\
indent|gap|p(s|e|bs|be|r|b|t|l||x|y),1|0|$spacing|px;\
list,none|1|disc|decimal,;\
bg,scroll|fixed|local,;\
bg:background-color|text:color|scrollbar-thumb|caret|scrollbar-track|placeholder,1|$color;\
leading:line-height,relaxed|loose|tight|0|$spacing|px|none|1|$leading|snug|normal;\
:c,break-words|wrap-anywhere|wrap-break-word|wrap-normal;\
caption,top|bottom';

/** The keys that accept the kind of value `color`. */
export const COLOR =
  /^(via|from|to|stroke|fill|(((drop|text)-shadow|shadow|inset-(shadow|ring)|placeholder|decoration|divide|outline|ring(-offset)?|border(-(x|y|s|e|bs|be|r|b|t|l))?)-)?color|bg|scrollbar-(track|thumb)|caret|accent)$/;

/** Aliases: a word, then a name. */
export const EXTRA_FIRST_WORD =
  /^(text-(decoration-(style|color|thickness)|underline-offset|indent)|align-(self|items)|word-break|num-(slashed-zero|ordinal)|box-shadow|transform-origin|scroll-snap-(align|stop|type)|vertical-align|overflow-wrap|user-select|grid-(row|auto-rows)|transition-(delay|duration)|flex-(grow|shrink|basis))$/;

export const LAST_WORD_HINT =
  /^((inset|drop|text)-shadow-color|font-weight|bg-image|shadow-color)$/;

/** Aliases: a name, then a word. */
export const EXTRA_LAST_WORD =
  /^(aspect-ratio|touch-action|(caret|accent)-color|justify-content|(scrollbar|border)-width|mix-blend-mode|caption-side|z-index|list-style|box-(decoration-break|sizing)|transition-property|scroll-behavior)$/;

/** The keys that accept the kind of value `decimal`. */
export const DECIMAL = /^(grow|shrink|stroke-width|flex)$/;

/** SHORT_ROOT for keywords only. Plain CSS keeps the whole name, so it reaches no other key. */
export const KEYWORD_ROOT =
  /^(text-(align|overflow|wrap)|flex-(dir|wrap)|snap-(align|stop|type|strictness)|object-fit|(decoration|divide|outline)-style|touch-pan-(x|y)|border-(style|collapse)|content-align|mask-(size|position|repeat|shape|mode|composite)|contain-size|prose-(size|theme)|table-layout|transform-(style|box)|list-pos|bg-(size|position|repeat|attach)|transition-behavior)$/;

/** `name value`, where the key takes the value for plain CSS as it is none of its keywords. */
export const CSS_WORD =
  /^(transition (?!(none|colors|opacity|all|shadow|transform)$)|list (?!(none|disc|decimal)$)|font-features |will-change (?!(scroll|auto|contents|transform)$))/;

export const GAINS_PERCENT = /^(via|from|to)-pos$/;

export const LENGTH_HINT =
  /^(text|inset-ring|(via|from|to)-pos|stroke-width|decoration-thickness|outline|ring(-offset)?|border(-(x|y|s|e|bs|be|r|b|t|l))?)$/;

/** The keys that accept the kind of value `unitless`. */
export const UNITLESS = /^(aspect|font(-weight)?)$/;

export const ARIA_STATE =
  /^(hidden|invalid|disabled|checked|required|expanded|modal|pressed|atomic|current|selected|readonly|busy)$/;

export const PARAMETRIC =
  /^(group|peer|not|in|has|data|aria|supports|min|max|@max|@min|nth(-(last(-of-type)?|of-type))?)$/;

export const PSEUDO_CLASS =
  /^(hover|target|indeterminate|visited|read-only|empty|active|autofill|(first|last|only)-of-type|out-of-range|open|invalid|valid|disabled|checked|required|enabled|default|in-range|optional|user-(invalid|valid)|placeholder-shown|focus(-(within|visible))?)$/;

/** The keys that accept the kind of value `percent`. */
export const PERCENT = /^((via|from|to)-pos|font-stretch|mask-(from|to))$/;

export const NO_CLASS = /^(mask-via|rotate-3d)$/;

/** The keys that accept the kind of value `mask`. */
export const MASK = /^mask-(linear|radial|conic)$/;

/** The root is the name without its last word. So it is for a COLOR that ends in `-color`. */
export const SHORT_ROOT =
  /^((min|max)-(block|inline)-size|font-(family|weight)|bg-image|(object|via|from|to)-pos|stroke-width|decoration-thickness|(tab|block|inline)-size)$/;

/** The keys that accept the kind of value `name`. */
export const NAME = /^(group|peer|@container)$/;

export const OTHER_VARIANT =
  /^(inert|starting|dark|(inverted|forced)-colors|noscript|last|only|before|after|marker|selection|file|backdrop|placeholder|details-content|rtl|even|portrait|landscape|motion-(safe|reduce)|pointer-(none|coarse|fine)|print|ltr|contrast-(more|less)|odd|any-pointer-(none|coarse|fine)|first(-(line|letter))?)$/;
