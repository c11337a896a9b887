// Written by `pnpm generate`. Do not edit.

/** The keys that the plain rule does not cover, one a line: `keys,traits,root,hint,value=class…` */
export const KEY_TABLE = `display,p-,,,none=hidden
position,p-
z zIndex
visibility,p-,,,hidden=invisible
aspect aspectRatio,u
boxDecoration boxDecorationBreak
box boxSizing
isolation,,,,isolate=isolate
objectFit,p<
objectPos objectPosition,<
containSize,k<
@container,nk
containerType,,@container
group,n
peer,n
p padding
px paddingX
py paddingY
pt paddingTop
pr paddingRight
pb paddingBottom
pl paddingLeft
m margin
mx marginX
my marginY
mt marginTop
mr marginRight
mb marginBottom
ml marginLeft
w width
minW minWidth
maxW maxWidth
h height
minH minHeight
maxH maxHeight
blockSize,<
minBlockSize,<
maxBlockSize,<
inlineSize,<
minInlineSize,<
maxInlineSize,<
basis flexBasis
flex,d
flexDir flexDirection,p<,,,column=flex-col,column-reverse=flex-col-reverse
flexWrap,p<
grow flexGrow,d
shrink flexShrink,d
gridCols gridTemplateColumns
gridRows gridTemplateRows
col gridColumn
row gridRow
gridFlow gridAutoFlow,,,,column=grid-flow-col
autoCols gridAutoColumns
autoRows gridAutoRows
justify justifyContent
alignContent,p,content
items alignItems
self alignSelf
text fontSize,,,length
fontFamily,<,,family-name
weight fontWeight,u,font,weight
font,u
fontStyle,p-,,,normal=not-italic
fontStretch,%
fontSmoothing,k-,,,grayscale=antialiased,subpixel=subpixel-antialiased
fontFeatures,w
nums,k-,,,normal=normal-nums
numFigure,k-,,,lining=lining-nums,oldstyle=oldstyle-nums
numSpacing,k-,,,proportional=proportional-nums,tabular=tabular-nums
numFraction,k-,,,diagonal=diagonal-fractions,stacked=stacked-fractions
numOrdinal,,ordinal,,=ordinal
numSlashedZero,,slashed-zero,,=slashed-zero
fontVariant,k-
color,c,text
placeholderColor,c<
leading lineHeight,f
tracking letterSpacing
textAlign,p<
decoration textDecoration,k-,,,none=no-underline
decorationStyle textDecorationStyle,p<
decorationThickness textDecorationThickness,<,,length
decorationColor textDecorationColor,c<
underlineOffset textUnderlineOffset
textTransform,p-,,,none=normal-case
textOverflow,p<,,,truncate=truncate
textWrap,p<
indent textIndent
align verticalAlign
break wordBreak
wrap overflowWrap
tabSize,<
content,q
list listStyle listStyleType,w,,,none,disc,decimal
listPos listPosition listStylePosition,p<
listImg listImage listStyleImage,,list-image
proseSize,<
proseTheme,<
bg backgroundColor,c
bgImg bgImage backgroundImage,g<,,image
from,c
via,c
to,c
fromPos,%s<,,length
viaPos,%s<,,length
toPos,%s<,,length
bgPos backgroundPosition,r<,,position
bgSize backgroundSize,r<,,size
bgAttach bgAttachment backgroundAttachment,p<
bgRepeat backgroundRepeat,p<,,,round=bg-repeat-round,space=bg-repeat-space
rounded borderRadius
roundedTl borderTopLeftRadius
roundedTr borderTopRightRadius
roundedBr borderBottomRightRadius
roundedBl borderBottomLeftRadius
border borderWidth,,,length
borderColor,c<
borderStyle,p<
borderX,,,length
borderXColor,c<
borderY,,,length
borderYColor,c<
borderT,,,length
borderTColor,c<
borderR,,,length
borderRColor,c<
borderB,,,length
borderBColor,c<
borderL,,,length
borderLColor,c<
borderS,,,length
borderSColor,c<
borderE,,,length
borderEColor,c<
borderBs,,,length
borderBsColor,c<
borderBe,,,length
borderBeColor,c<
divideColor,c<
divideStyle,k<
outline,,,length
outlineColor,c<
outlineStyle,p<
ring,,,length,none=ring-0
ringColor,c<
ringOffset,,,length
ringOffsetColor,c<
insetRing,,,length
insetRingColor,c<
shadow boxShadow,,,shadow
shadowColor,c<,,color
insetShadow,,,shadow
insetShadowColor,c<,,color
textShadow,,,shadow
textShadowColor,c<,,color
dropShadow,,,shadow
dropShadowColor,c<,,color
opacity,f
mixBlend mixBlendMode
bgBlend backgroundBlendMode
brightness,f
contrast,f
saturate,f
grayscale,f
invert,f
sepia,f
backdropBrightness,f
backdropContrast,f
backdropSaturate,f
backdropGrayscale,f
backdropInvert,f
backdropSepia,f
backdropOpacity,f
mask,,,,radial=mask-radial-from-0%,linear-to-t=mask-linear-[to_top],linear-to-tr=mask-linear-[to_top_right],linear-to-tl=mask-linear-[to_top_left],linear-to-b=mask-linear-[to_bottom],linear-to-br=mask-linear-[to_bottom_right],linear-to-bl=mask-linear-[to_bottom_left],linear-to-r=mask-linear-[to_right],linear-to-l=mask-linear-[to_left]
maskLinear,m
maskRadial,m
maskConic,m
maskSize,r<,,size
maskPos,r<,,position
maskRepeat,p<,,,round=mask-repeat-round,space=mask-repeat-space
maskClip,,,,no-clip=mask-no-clip
maskMode,p<,,,match-source=mask-match
maskComposite,p<
maskShape,k<
maskFrom,%,mask-linear-from
maskTo,%,mask-linear-to
maskVia,x
rotate3d,x
scale,f
scaleX,f
scaleY,f
scaleZ,f
transformStyle,p<
transformBox,p<
origin transformOrigin
zoom,f
transition transitionProperty,w,,,none,all,colors,opacity,shadow,transform
transitionBehavior,p<
duration transitionDuration
delay transitionDelay
ease transitionTimingFunction
animate animation
animationDelay,tp-
accent accentColor,c
caret caretColor,c
select userSelect
touch touchAction,o
touchPanX,o<
touchPanY,o<
touchPinchZoom,o
willChange,w,,,auto,scroll,contents,transform
scroll scrollBehavior
scrollM scrollMargin
scrollP scrollPadding
snapAlign scrollSnapAlign,<,,,none=snap-align-none
snapStop scrollSnapStop,<
snapType scrollSnapType,<
snapStrictness,<
scrollbar scrollbarWidth
scrollbarThumb scrollbarColor,c
scrollbarTrack,c
borderCollapse,p<
tableLayout,<
caption captionSide
fill,c
stroke,c
strokeWidth,d<,,length`;

/** What CSS adds to a Tailwind keyword: the `space-` of `space-between`. */
export const CSS_SPELLING =
  /^space-(?=(between|around|evenly)$)|^flex-(?=(start|end)$)|(?<=^(border|padding|content))-box$/;

/** What an alias adds to a variant's name: the `-child` of `first-child`. */
export const VARIANT_ALIAS = /(?<=^(first|last|only))-child$|^screen-(?=(portrait|landscape)$)/;

export const STATE =
  /^(hover|focus|focus-within|focus-visible|active|visited|target|first|last|only|odd|even|first-of-type|last-of-type|only-of-type|empty|disabled|enabled|checked|indeterminate|default|optional|required|valid|invalid|user-valid|user-invalid|in-range|out-of-range|placeholder-shown|autofill|read-only|open|inert)$/;
export const OTHER_VARIANT =
  /^(before|after|first-letter|first-line|marker|selection|file|backdrop|placeholder|details-content|dark|print|portrait|landscape|motion-safe|motion-reduce|contrast-more|contrast-less|forced-colors|inverted-colors|pointer-fine|pointer-coarse|pointer-none|any-pointer-fine|any-pointer-coarse|any-pointer-none|noscript|ltr|rtl|starting)$/;
export const PARAMETRIC =
  /^(group|peer|not|in|has|data|aria|supports|nth|nth-last|nth-of-type|nth-last-of-type|min|max|@min|@max)$/;
export const ARIA_STATE =
  /^(busy|checked|disabled|expanded|hidden|pressed|readonly|required|selected|current|invalid|atomic|modal)$/;
