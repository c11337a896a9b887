// Written by `pnpm generate`. Do not edit.

// Tables, rows and words stand in the order that compresses best.

/** `name-value` and its class where that is irregular, or `name-` and its root. */
export const CLASS_PAIRS =
  'mask-from-|mask-linear-from|mask-to-|mask-linear-to|nums-normal|normal-nums|num-figure-lining|lining-nums|num-spacing-tabular|tabular-nums|num-spacing-proportional|proportional-nums|num-fraction-diagonal|diagonal-fractions|mask-linear-to-l|mask-linear-[to_left]|mask-linear-to-bl|mask-linear-[to_bottom_left]|mask-linear-to-br|mask-linear-[to_bottom_right]|mask-linear-to-b|mask-linear-[to_bottom]|num-fraction-stacked|stacked-fractions|mask-linear-to-r|mask-linear-[to_right]|mask-linear-to-tr|mask-linear-[to_top_right]|mask-linear-to-t|mask-linear-[to_top]|mask-linear-to-tl|mask-linear-[to_top_left]|mask-clip-no-clip|mask-no-clip|mask-repeat-space|mask-repeat-space|mask-mode-match-source|mask-match|mask-radial|mask-radial-from-0%|num-figure-oldstyle|oldstyle-nums|font-style-normal|not-italic|ring-none|ring-0|font-smoothing-grayscale|antialiased|text-transform-none|normal-case|mask-repeat-round|mask-repeat-round|bg-repeat-round|bg-repeat-round|visibility-hidden|invisible|text-decoration-none|no-underline|snap-align-none|snap-align-none|color-|text|display-none|hidden|list-img-|list-image|bg-repeat-space|bg-repeat-space|isolation-isolate|isolate|container-type-|@container|font-smoothing-subpixel|subpixel-antialiased|text-overflow-truncate|truncate';

/** An alias, the name that it stands for, the next alias… */
export const ALIAS_PAIRS =
  'weight|font-weight|flex-direction|flex-dir|transition-timing-function|ease|mask-pos|mask-position|bg-attachment|bg-attach|background-repeat|bg-repeat|background-size|bg-size|font-size|text|background-position|bg-position|bg-pos|bg-position|object-position|object-pos|list-position|list-pos|background-blend-mode|bg-blend|list-image|list-img|list-style-image|list-img|list-style-type|list|list-style-position|list-pos|background-image|bg-image|bg-img|bg-image|border-top-right-radius|rounded-tr|max-height|max-h|letter-spacing|tracking|line-height|leading|scroll-padding|scroll-p|align-content|content-align|scroll-margin|scroll-m|background-color|bg|scrollbar-color|scrollbar-thumb|grid-column|col|grid-template-columns|grid-cols|grid-template-rows|grid-rows|grid-auto-columns|auto-cols|grid-auto-flow|grid-flow|decoration|text-decoration|animation|animate|border-top-left-radius|rounded-tl|border-bottom-left-radius|rounded-bl|border-radius|rounded|border-bottom-right-radius|rounded-br|min-height|min-h|max-width|max-w|min-width|min-w';

/** Aliases whose initials are a name. */
export const SPELLED_OUT = /^(height|width|(padding|margin)(-(x|y|right|bottom|left|top))?)$/;

/** The keys that accept the kind of value `factor`. */
export const FACTOR =
  /^(saturate|contrast|brightness|opacity|invert|grayscale|sepia|leading|zoom|backdrop-(saturate|contrast|brightness|opacity|invert|grayscale|sepia)|scale(-(x|y|z))?)$/;

/** A keyword is the whole class. */
export const NO_ROOT =
  /^(text-(decoration|transform)|num-(spacing|fraction|figure)|position|display|visibility|nums|font-(style|variant|smoothing))$/;

export const STOCK_COLOR =
  /^((ind|lim|fuc|sky|vio|red|blu|eme|mis|ros|yel|mau|sla|tau|sto|neu|gra|pin|oli|zin|ora|pur|cya|amb|gre|tea)[a-z]*-([1-9]00|9?50)|transparent|current|white|black|inherit)$/;

/** Read by `createRules`. */
export const MERGE_RULES =
  ':display,flow-root|contents|grid|flex|table|block|inline-(grid|flex|table|block)|table-(row|column|caption|cell)|table-(row|column|header|footer)-group|hidden|list-item|inline;\
object,1|top|right|bottom|left|top-left|top-right|bottom-right|center|bottom-left|right-bottom|left-bottom|left-top|right-top,;\
mask-radial-at|whitespace|break-(after|inside|before)|pointer-events|field-sizing|line-clamp:overflow:display:i|ease|m(in|ax)-(block|inline|w|h)|scheme|mix-blend|list-image|(space|gap|overflow|overscroll)-(x|y)|border-spacing-x|cursor|scrollbar-gutter|inset-(s|e|be|bs|x|y)|border-spacing:border-spacing-x:border-spacing-y|font-stretch|mask-type|(mask|perspective|bg)-origin|scroll-(m|p)(s|e|be|bs|r|b|t|l||x|y)|basis|row-span:row|col-span:col|row-end|border-spacing-y|forced-color-adjust|col-start|justify-items|row-start|justify-self|appearance|place-(content|self|items)|translate-z:n.|backdrop-filter:b|translate-y:n.y|backface|hyphens|auto-cols|grid-(rows|cols|flow)|overscroll|auto-rows|col-end|underline-offset|mask-clip|perspective|bg-linear:bg-gradient|will-change|bg-(gradient|clip|blend)|translate-x:n.x,*;\
object,none|cover|contain|scale-down|fill,;\
touch-pan:u.,y|down|up,;\
m(s|e|be|bs|r|b|t|l||x|y),$spacing|px|1|0|auto;\
:g.,proportional-nums|tabular-nums,;\
row|col|z,1|0|auto;\
:g.,oldstyle-nums|lining-nums,;\
rotate-(x|y|z):s.|backdrop-hue-rotate:b.|tab|hue-rotate:o.|opacity|mask-linear|zoom|backdrop-(saturate|contrast|brightness|opacity):b.|delay|(saturate|contrast|brightness):o.|outline-offset|mask-conic|skew-x:s.x|skew-y:s.y|scale-x:l.x|skew:s.x:s.y|scale-y:l.y|scale-z:l.z,1|0;\
scale:l.x:l.y:l.z,0;\
break,keep|all;\
flex-grow|backdrop-(invert|grayscale|sepia):b.|divide-y|grow:flex-grow|shrink:flex-shrink|flex-shrink|(invert|grayscale|sepia):o.|divide-x|bg-conic:bg-gradient,1|0|;\
rotate,none|1|0;\
container,,;\
contain:a,none|1|content|strict;\
translate:n.x:n.y,$spacing|px|1|0|full;\
flex,none|1|initial|0|auto;\
:g.,stacked-fractions|diagonal-fractions,;\
snap,proximity|mandatory,;\
touch-pinch-zoom:u.|ring-inset|normal-nums:g|scale-3d:l.|truncate:overflow:f:whitespace|break-normal:c:break|contain-(style|paint|layout):a.|slashed-zero:g.|translate-none:n|ordinal:g.|translate-3d:n.|backdrop-filter:b.|divide-y-reverse|space-y-reverse|filter:o.|divide-x-reverse|space-x-reverse,;\
mask,circle|ellipse,;\
via,none|1|$color,;\
scale:l|transform:s|content|filter:o,none|1;\
flex,row|col-reverse|col|row-reverse,;\
mask-position|bg-position|mask-size|bg-size|font-features,1;\
decoration|divide|outline|ring-offset|from|to|inset-ring|ring|border-(s|e|be|bs|r|b|t|l|x|y)|border,1|$color,;\
order,first|last|none|1|0;\
origin,1|top|right|bottom|left|top-left|top-right|bottom-right|center|bottom-left|right-bottom|left-bottom|left-top|right-top;\
transform:s.,cpu||gpu;\
outline,|5|0|:(le|pe|nu),;\
snap,align-none|start|end|center,;\
inset-ring|ring,|5|0|:le,;\
mask:mask-size|bg:bg-size,cover|contain|4|:(le|si|bg)|auto;\
self:align-self|items:align-items,auto|end|center-safe|start|end-safe|stretch|center|baseline-last|baseline;\
rounded-l:rounded-tl:rounded-bl|rounded-b:rounded-br:rounded-bl|rounded-r:rounded-tr:rounded-br|rounded-e:rounded-se:rounded-ee|backdrop-blur:b.|rounded-s:rounded-ss:rounded-es|rounded-t:rounded-tl:rounded-tr|rounded-(es|tl|br|ee|bl|tr|se|ss),|*;\
decoration,auto|from-font|:pe|5|0|:le,;\
border-(s|e|be|bs|r|b|t|l|x|y)|border,:li||5|0|:le,;\
border,separate|collapse,;\
via|from|to,:pe|5|0|:le,;\
bg:bg-position,:pe|5|:po|top|right|bottom|left|top-left|top-right|bottom-right|center|bottom-left|right-bottom|left-bottom|left-top|right-top;\
transform,view|border|content|stroke|fill,;\
ring-offset,5|0|:le,;\
box,border|content;\
stroke|fill,none|1|$color;\
mask:mask-clip,no-clip;\
mask:mask-position,:pe|5|:po|top|right|bottom|left|top-left|top-right|bottom-right|center|bottom-left;\
font,1|$font-weight|light|extralight|extrabold|black|thin|bold|medium|semibold|normal,;\
bg:bg-gradient,:ur|none|2|:im;\
font,6|3|:fa|4|:ge|2|7|$font|serif|sans|mono,;\
touch-pan:u.,x|left|right,;\
touch:u,manipulation|none|auto;\
:f,overflow-ellipsis|text-ellipsis|text-clip;\
mask-(linear|radial|conic|r|b|t|l|x|y)-(from|to)|drop-shadow,6|3|:co|$color,;\
drop-shadow:o.,none|1|sm|xs|2xl||md|lg|xl|$drop-shadow;\
blur:o.,none|1|sm|xs|2xl|3xl||md|lg|xl|$blur;\
rounded,none|1|sm|xs|2xl|3xl||md|lg|xl|4xl|$radius|full;\
flex,nowrap|wrap|wrap-reverse,;\
,collapse|invisible|visible,;\
border|divide|outline,none|hidden|solid|dashed|dotted|double,;\
text,nowrap|wrap|pretty|balance,;\
text,justify|left|right|start|end|center,;\
inset|right|start:inset-s|end:inset-e|bottom|left|top,$spacing|px|1|0|full|auto;\
select,none|text|all|auto;\
scrollbar,none|thin|auto;\
scroll,smooth|auto;\
animate,pulse|spin|bounce|ping|none|1;\
float|clear,none|both|left|right|start|end;\
accent,auto|1|$color;\
mask,none|1,;\
bg|mask,no-repeat|repeat|repeat-(x|y|space|round),;\
snap,always|normal,;\
inline|w:width,$spacing|px|1|0|full|auto|screen|fit|svh|sm|xs|2xs|2xl|3xl|5xl|4xl|6xl|3xs|md|lg|xl|7xl|$container|dvw|lvh|min|max|dvh|svw|lvw;\
overflow,scroll|auto|hidden|visible|clip;\
mask-(linear|radial|conic|r|b|t|l|x|y)-(from|to),1|0,;\
stroke,5|0|:(le|pe|nu),;\
snap,x|y|none|both,;\
mask-radial,1,;\
bg-radial:bg-gradient,1|;\
resize,x|y|none|;\
size:width:height|h:height|block,$spacing|px|1|0|full|auto|screen|fit|svh|lh|dvw|lvh|min|max|dvh|svw|lvw;\
columns,1|0|auto|sm|xs|2xs|2xl|3xl|5xl|4xl|6xl|3xs|md|lg|xl|7xl|$container;\
decoration,wavy|solid|dashed|dotted|double,;\
text:font-size:/line-height,9xl|5xl|4xl|6xl|8xl|5|lg|xl|7xl|$text|base|:(le|pe|re|si|ab)|sm|xs|2xl|3xl;\
,no-underline|underline|overline|line-through,;\
mask-radial,closest-corner|farthest-corner|farthest-side|closest-side,;\
inset-shadow,sm|xs|2xs|none|1|$inset-shadow,;\
mask,alpha|match|luminance,;\
text-shadow,sm|xs|2xs|none|1|md|lg;\
duration,1|initial|0;\
text-shadow|shadow|inset-shadow,initial|6|3|:co|$color,;\
,not-italic|italic,;\
,capitalize|normal-case|lowercase|uppercase,;\
contain:a.,inline-size|size;\
aspect,1|0|auto|square|video;\
@container:e:/t,1||normal|size;\
shadow,sm|xs|2xs|none|1|2xl||md|lg|xl|$shadow|inner,;\
transform,3d|flat,;\
transition,1||none|colors|opacity|all|shadow|transform,;\
justify:justify-content|content:align-content,around|between|normal|evenly|end|center-safe|start|end-safe|stretch|center|baseline;\
,isolate|isolation-auto,;\
table,fixed|auto;\
:position,fixed|absolute|static|relative|sticky;\
align,1|top|middle|text-top|bottom|sub|text-bottom|super|baseline;\
,subpixel-antialiased|antialiased,;\
,not-sr-only|sr-only,;\
transition,discrete|normal,;\
bg,scroll|fixed|local,;\
list,inside|outside,;\
tracking,1|tight|wide|tighter|widest|wider|normal;\
mask,add|subtract|intersect|exclude,;\
indent|gap|p(s|e|be|bs|r|b|t|l||x|y),$spacing|px|1|0;\
leading:line-height,$leading|snug|none|relaxed|loose|normal|tight|$spacing|px|1|0;\
:c,break-words|wrap-anywhere|wrap-break-word|wrap-normal;\
caption,top|bottom;\
,decoration-clone|box-decoration-clone|box-decoration-slice|decoration-slice,;\
list,none|1|disc|decimal,;\
bg:background-color|text:color|scrollbar-thumb|caret|scrollbar-track|placeholder,1|$color';

/** The keys that accept the kind of value `color`. */
export const COLOR =
  /^(via|from|to|caret|accent|stroke|fill|(((drop|text)-shadow|shadow|inset-(shadow|ring)|placeholder|decoration|divide|outline|ring(-offset)?|border(-(x|y|s|e|be|bs|r|b|t|l))?)-)?color|bg|scrollbar-(track|thumb))$/;

export const LAST_WORD_HINT =
  /^((inset|drop|text)-shadow-color|font-weight|bg-image|shadow-color)$/;

/** Aliases: a word, then a name. */
export const EXTRA_FIRST_WORD =
  /^(text-(decoration-(style|color|thickness)|underline-offset|indent)|num-(ordinal|slashed-zero)|align-(self|items)|word-break|box-shadow|transform-origin|scroll-snap-(align|stop|type)|flex-(grow|shrink|basis)|vertical-align|overflow-wrap|user-select|grid-(row|auto-rows)|transition-(delay|duration))$/;

/** Aliases: a name, then a word. */
export const EXTRA_LAST_WORD =
  /^(aspect-ratio|touch-action|(scrollbar|border)-width|mix-blend-mode|caption-side|(caret|accent)-color|justify-content|z-index|list-style|box-(decoration-break|sizing)|transition-property|scroll-behavior)$/;

/** SHORT_ROOT for keywords only. Plain CSS keeps the whole name, so it reaches no other key. */
export const KEYWORD_ROOT =
  /^(text-(align|overflow|wrap)|transform-(style|box)|table-layout|contain-size|bg-(size|repeat|position|attach)|list-pos|mask-(size|repeat|position|mode|composite|shape)|flex-(dir|wrap)|(decoration|divide|outline)-style|touch-pan-(x|y)|border-(style|collapse)|content-align|snap-(align|stop|type|strictness)|object-fit|prose-(size|theme)|transition-behavior)$/;

/** `name value`, where the key takes the value for plain CSS as it is none of its keywords. */
export const CSS_WORD =
  /^(transition (?!(none|colors|opacity|all|shadow|transform)$)|list (?!(none|disc|decimal)$)|font-features |will-change (?!(scroll|auto|contents|transform)$))/;

export const GAINS_PERCENT = /^(via|from|to)-pos$/;

/** The keys that accept the kind of value `decimal`. */
export const DECIMAL = /^(grow|shrink|stroke-width|flex)$/;

export const LENGTH_HINT =
  /^(text|inset-ring|(via|from|to)-pos|stroke-width|decoration-thickness|outline|ring(-offset)?|border(-(x|y|s|e|be|bs|r|b|t|l))?)$/;

export const PARAMETRIC =
  /^(group|peer|not|in|has|data|min|max|@max|@min|aria|supports|nth(-(last(-of-type)?|of-type))?)$/;

/** The keys that accept the kind of value `percent`. */
export const PERCENT = /^((via|from|to)-pos|font-stretch|mask-(from|to))$/;

/** The keys that accept the kind of value `unitless`. */
export const UNITLESS = /^(aspect|font(-weight)?)$/;

export const NO_CLASS = /^(mask-via|rotate-3d)$/;

/** The keys that accept the kind of value `mask`. */
export const MASK = /^mask-(linear|radial|conic)$/;

export const ARIA_STATE =
  /^(hidden|invalid|disabled|checked|required|readonly|selected|current|expanded|busy|modal|pressed|atomic)$/;

export const PSEUDO_CLASS =
  /^(hover|empty|visited|autofill|(first|last|only)-of-type|out-of-range|open|invalid|valid|disabled|checked|required|read-only|enabled|target|indeterminate|default|in-range|optional|active|user-(invalid|valid)|placeholder-shown|focus(-(within|visible))?)$/;

/** The root is the name without its last word. So it is for a COLOR that ends in `-color`. */
export const SHORT_ROOT =
  /^((min|max)-(block|inline)-size|font-(family|weight)|bg-image|(tab|block|inline)-size|(object|via|from|to)-pos|stroke-width|decoration-thickness)$/;

/** The keys that accept the kind of value `name`. */
export const NAME = /^(group|peer|@container)$/;

export const OTHER_VARIANT =
  /^(inert|starting|dark|(inverted|forced)-colors|motion-(safe|reduce)|pointer-(none|coarse|fine)|print|ltr|noscript|last|only|before|after|marker|selection|file|backdrop|placeholder|details-content|portrait|landscape|contrast-(more|less)|odd|any-pointer-(none|coarse|fine)|rtl|even|first(-(line|letter))?)$/;
