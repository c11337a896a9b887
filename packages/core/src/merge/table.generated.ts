export const COLOR_NAMES =
  'red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose slate gray zinc neutral stone mauve olive mist taupe';
export const TABLE =
  'container-type /container-name,@container [ = normal;\
&-color,accent [ auto black $color current inherit transparent white;\
vertical-&,align [ bottom top baseline middle sub super text-bottom text-top;\
animation,animate [ none $animate bounce ping pulse spin;\
, antialiased subpixel-antialiased;\
&,appearance auto none;\
&-ratio,aspect [ 1 1.5 auto $aspect square video;\
grid-auto-columns,auto-cols [ 1 1.5 auto max min fr;\
grid-&,auto-rows [ 1 1.5 auto max min fr;\
backdrop-filter.,backdrop-blur [ none = sm lg xs 2xl md xl 3xl $blur;\
backdrop-filter.,backdrop-brightness [ 1;\
backdrop-filter.,backdrop-contrast [ 1;\
backdrop-filter., backdrop-filter;\
&,backdrop-filter [;\
backdrop-filter.,backdrop-grayscale [ 1 =;\
backdrop-filter.,backdrop-hue-rotate [ 1 -;\
backdrop-filter.,backdrop-invert [ 1 =;\
backdrop-filter.,backdrop-opacity [ 1 1.5;\
backdrop-filter.,backdrop-saturate [ 1;\
backdrop-filter.,backdrop-sepia [ 1 =;\
&-visibility,backface hidden visible;\
flex-&,basis [ 1 1.5 $spacing px auto full sm lg xs 2xl md xl 3xl 4xl 2xs 5xl 6xl 7xl $container 3xs;\
background-color,bg [ black $color current inherit transparent white;\
background-repeat,bg no-repeat repeat repeat-round repeat-space repeat-x repeat-y;\
background-attachment,bg scroll fixed local;\
background-blend-mode,bg-blend normal screen color color-burn color-dodge darken difference exclusion hard-light hue lighten luminosity multiply overlay saturation soft-light;\
background-clip,bg-clip content border padding text;\
background-image,bg-linear [ 1 - to-b to-bl to-br to-l to-r to-t to-tl to-tr,bg-conic [ 1 - =,bg-radial [ =,bg none [url() [image: [url: gradient-to-b gradient-to-bl gradient-to-br gradient-to-l gradient-to-r gradient-to-t gradient-to-tl gradient-to-tr;\
background-origin,bg-origin content border padding;\
background-position,bg-position [,bg [1px center [1px_1px left right [percentage: bottom top bottom-left bottom-right top-left top-right [top [position: left-bottom left-top right-bottom right-top;\
background-size,bg-size [,bg auto [length: contain [auto [size: cover [bg-size:;\
&-size,block [ 1 1.5 $spacing px auto full max min fit screen dvh lvh svh lh;\
filter.,blur [ none = sm lg xs 2xl md xl 3xl $blur;\
&-width,border 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
&-color,border [ black $color current inherit transparent white;\
&-collapse,border collapse separate;\
&-style,border none hidden dashed dotted double solid;\
&ottom-width,border-b 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
&ottom-color,border-b [ black $color current inherit transparent white;\
border-block-end-width,border-be 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
border-block-end-color,border-be [ black $color current inherit transparent white;\
border-block-start-width,border-bs 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
border-block-start-color,border-bs [ black $color current inherit transparent white;\
border-inline-end-width,border-e 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
border-inline-end-color,border-e [ black $color current inherit transparent white;\
&eft-width,border-l 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
&eft-color,border-l [ black $color current inherit transparent white;\
&ight-width,border-r 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
&ight-color,border-r [ black $color current inherit transparent white;\
border-inline-start-width,border-s 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
border-inline-start-color,border-s [ black $color current inherit transparent white;\
&.a border-spacing.b,border-spacing [ 1 1.5 $spacing px;\
border-spacing.a,border-spacing-x [ 1 1.5 $spacing px;\
border-spacing.b,border-spacing-y [ 1 1.5 $spacing px;\
&op-width,border-t 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
&op-color,border-t [ black $color current inherit transparent white;\
border-inline-width,border-x 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
border-inline-color,border-x [ black $color current inherit transparent white;\
border-block-width,border-y 1 = [1px [length: [1 [1px_1px [medium [thin [line-width:;\
border-block-color,border-y [ black $color current inherit transparent white;\
&,bottom [ 1 1.5 $spacing px auto - full;\
&-sizing,box content border;\
box-decoration-break, box-decoration-clone box-decoration-slice decoration-clone decoration-slice;\
word-&,break all keep;\
&,break-after auto left right all avoid avoid-page column page;\
&,break-before auto left right all avoid avoid-page column page;\
&,break-inside auto avoid avoid-page avoid-column;\
overflow-wrap word-break, break-normal;\
overflow-wrap, break-words wrap-anywhere wrap-break-word wrap-normal;\
filter.,brightness [ 1;\
text-transform, capitalize lowercase normal-case uppercase;\
&-side,caption bottom top;\
&-color,caret [ black $color current inherit transparent white;\
&,clear none end start left right both;\
grid-&umn,col [ 1 auto -,col-span [ 1 full;\
grid-column-end,col-end [ 1 auto -;\
grid-column-start,col-start [ 1 auto -;\
&,columns [ 1 auto sm lg xs 2xl md xl 3xl 4xl 2xs 5xl 6xl 7xl $container 3xs;\
&,contain [ none content strict;\
&.,contain inline-size size;\
contain., contain-layout;\
contain., contain-paint;\
contain., contain-style;\
, container;\
&,content [ none;\
align-&,content center normal end start center-safe end-safe stretch baseline around between evenly;\
filter.,contrast [ 1;\
&,cursor [ auto none text alias all-scroll cell col-resize context-menu copy crosshair default e-resize ew-resize grab grabbing help move n-resize ne-resize nesw-resize no-drop not-allowed ns-resize nw-resize nwse-resize pointer progress row-resize s-resize se-resize sw-resize vertical-text w-resize wait zoom-in zoom-out;\
text-&-thickness,decoration 1 auto [1px [length: [percentage: from-font;\
text-&-color,decoration [ black $color current inherit transparent white;\
text-&-style,decoration dashed dotted double solid wavy;\
transition-&,delay [ 1;\
font-variant-numeric., diagonal-fractions stacked-fractions;\
,divide [ black $color current inherit transparent white;\
,divide none dashed dotted double solid;\
,divide-x [ 1 =;\
, divide-x-reverse;\
,divide-y [ 1 =;\
, divide-y-reverse;\
filter.,drop-shadow [ none = sm lg xs 2xl md xl $drop-shadow;\
,drop-shadow black $color current inherit transparent white [red [color:;\
transition-&,duration [ 1 initial;\
transition-timing-function,ease [ initial $ease in in-out linear out;\
&,field-sizing content fixed;\
&,fill [ none black $color current inherit transparent white;\
filter., filter;\
&,filter [;\
position, fixed absolute relative static sticky;\
&,flex [ 1 auto none initial;\
&-direction,flex col row col-reverse row-reverse;\
&-wrap,flex nowrap wrap wrap-reverse;\
&,float none end start left right;\
&-weight,font [ black normal light thin bold extrabold extralight medium semibold $;\
&-family,font [red [medium [thin [auto [top [large [url() $font [a_b [family-name: [generic-name: mono sans serif;\
font-feature-settings,font-features [;\
&,font-stretch [ 50% normal condensed expanded extra-condensed extra-expanded semi-condensed semi-expanded ultra-condensed ultra-expanded;\
&,forced-color-adjust auto none;\
,from [ black $color current inherit transparent white;\
,from [1px [length: 50% [percentage:;\
&,gap [ 1 1.5 $spacing px;\
column-gap,gap-x [ 1 1.5 $spacing px;\
row-gap,gap-y [ 1 1.5 $spacing px;\
filter.,grayscale [ 1 =;\
grid-template-columns,grid-cols [ 1 none subgrid;\
grid-auto-flow,grid-flow col row col-dense dense row-dense;\
grid-template-rows,grid-rows [ 1 none subgrid;\
flex-&,grow [ 1 =,flex-grow [ 1 =;\
height,h [ 1 1.5 $spacing px auto full max min fit screen dvh dvw lvh lvw svh svw lh;\
display, hidden contents block flex flow-root grid inline inline-block inline-flex inline-grid inline-table list-item table table-caption table-cell table-column table-column-group table-footer-group table-header-group table-row table-row-group;\
filter.,hue-rotate [ 1 -;\
&,hyphens auto none manual;\
text-&,indent [ 1 1.5 $spacing px -;\
&-size,inline [ 1 1.5 $spacing px auto full sm lg xs 2xl md xl 3xl 4xl max min fit screen 2xs dvw lvw svw 5xl 6xl 7xl $container 3xs;\
&,inset [ 1 1.5 $spacing px auto - full;\
inset-block-end,inset-be [ 1 1.5 $spacing px auto - full;\
inset-block-start,inset-bs [ 1 1.5 $spacing px auto - full;\
inset-inline-end,inset-e [ 1 1.5 $spacing px auto - full,end [ 1 1.5 $spacing px auto - full;\
box-shadow.,inset-ring 1 = [1px [length:;\
,inset-ring [ black $color current inherit transparent white;\
inset-inline-start,inset-s [ 1 1.5 $spacing px auto - full,start [ 1 1.5 $spacing px auto - full;\
box-shadow.,inset-shadow [ none sm xs 2xs $inset-shadow;\
,inset-shadow black $color current inherit transparent white [red [color: initial;\
inset-inline,inset-x [ 1 1.5 $spacing px auto - full;\
inset-block,inset-y [ 1 1.5 $spacing px auto - full;\
filter.,invert [ 1 =;\
isolation, isolate isolation-auto;\
font-style, italic not-italic;\
align-&,items center end start center-safe end-safe stretch baseline baseline-last;\
&-content,justify center normal end start center-safe end-safe stretch baseline around between evenly;\
&,justify-items center normal end start center-safe end-safe stretch;\
&,justify-self auto center end start center-safe end-safe stretch;\
line-height,leading [ 1 1.5 $spacing px none normal tight $leading loose relaxed snug;\
&,left [ 1 1.5 $spacing px auto - full;\
overflow display -webkit-line-clamp,line-clamp [ 1 none;\
text-decoration-line, line-through no-underline overline underline;\
font-variant-numeric., lining-nums oldstyle-nums;\
&-style-type,list [ none decimal disc;\
&-style-position,list inside outside;\
list-style-image,list-image [ none;\
margin,m [ 1 1.5 $spacing px auto -;\
&-image,mask [ none;\
&-position,mask [1px center [1px_1px left right [percentage: bottom top bottom-left bottom-right top-left top-right [top [position:,mask-position [;\
&-composite,mask add exclude intersect subtract;\
&-mode,mask alpha luminance match;\
&-size,mask auto [length: contain [auto [size: cover [bg-size:,mask-size [;\
,mask circle ellipse;\
&-clip,mask clip-border clip-content clip-fill clip-padding clip-stroke clip-view no-clip;\
&-repeat,mask no-repeat repeat repeat-round repeat-space repeat-x repeat-y;\
mask-image.j,mask-b-from [ 1 1.5 50%;\
mask-image.l,mask-b-from black $color current inherit transparent white [red [color:;\
mask-image.n,mask-b-to [ 1 1.5 50%;\
mask-image.p,mask-b-to black $color current inherit transparent white [red [color:;\
mask-image.,mask-conic [ 1 -;\
mask-image.,mask-conic-from [ 1 1.5 50%;\
mask-image.,mask-conic-from black $color current inherit transparent white [red [color:;\
mask-image.,mask-conic-to [ 1 1.5 50%;\
mask-image.,mask-conic-to black $color current inherit transparent white [red [color:;\
mask-image.b,mask-l-from [ 1 1.5 50%;\
mask-image.d,mask-l-from black $color current inherit transparent white [red [color:;\
mask-image.f,mask-l-to [ 1 1.5 50%;\
mask-image.h,mask-l-to black $color current inherit transparent white [red [color:;\
mask-image.,mask-linear [ 1 -;\
mask-image.,mask-linear-from [ 1 1.5 50%;\
mask-image.,mask-linear-from black $color current inherit transparent white [red [color:;\
mask-image.,mask-linear-to [ 1 1.5 50%;\
mask-image.,mask-linear-to black $color current inherit transparent white [red [color:;\
&,mask-origin content border fill padding stroke view;\
mask-image.a,mask-r-from [ 1 1.5 50%;\
mask-image.c,mask-r-from black $color current inherit transparent white [red [color:;\
mask-image.e,mask-r-to [ 1 1.5 50%;\
mask-image.g,mask-r-to black $color current inherit transparent white [red [color:;\
mask-image.,mask-radial [;\
,mask-radial closest-corner closest-side farthest-corner farthest-side;\
,mask-radial-at [ center left right bottom top bottom-left bottom-right top-left top-right;\
mask-image.,mask-radial-from [ 1 1.5 50%;\
mask-image.,mask-radial-from black $color current inherit transparent white [red [color:;\
mask-image.,mask-radial-to [ 1 1.5 50%;\
mask-image.,mask-radial-to black $color current inherit transparent white [red [color:;\
mask-image.i,mask-t-from [ 1 1.5 50%;\
mask-image.k,mask-t-from black $color current inherit transparent white [red [color:;\
mask-image.m,mask-t-to [ 1 1.5 50%;\
mask-image.o,mask-t-to black $color current inherit transparent white [red [color:;\
&,mask-type alpha luminance;\
mask-image.a mask-image.b,mask-x-from [ 1 1.5 50%;\
mask-image.c mask-image.d,mask-x-from black $color current inherit transparent white [red [color:;\
mask-image.e mask-image.f,mask-x-to [ 1 1.5 50%;\
mask-image.g mask-image.h,mask-x-to black $color current inherit transparent white [red [color:;\
mask-image.i mask-image.j,mask-y-from [ 1 1.5 50%;\
mask-image.k mask-image.l,mask-y-from black $color current inherit transparent white [red [color:;\
mask-image.m mask-image.n,mask-y-to [ 1 1.5 50%;\
mask-image.o mask-image.p,mask-y-to black $color current inherit transparent white [red [color:;\
&-size,max-block [ 1 1.5 $spacing px none full max min fit screen dvh lvh svh lh;\
&eight,max-h [ 1 1.5 $spacing px none full max min fit screen dvh dvw lvh lvw svh svw lh;\
&-size,max-inline [ 1 1.5 $spacing px none full sm lg xs 2xl md xl 3xl 4xl max min fit screen 2xs dvw lvw svw 5xl 6xl 7xl $container 3xs;\
max-width,max-w-screen = sm lg 2xl md xl $breakpoint,max-w [ 1 1.5 $spacing px none full sm lg xs 2xl md xl 3xl 4xl max min fit 2xs dvh dvw lvh lvw svh svw 5xl 6xl 7xl $container 3xs prose $;\
margin-bottom,mb [ 1 1.5 $spacing px auto -;\
margin-block-end,mbe [ 1 1.5 $spacing px auto -;\
margin-block-start,mbs [ 1 1.5 $spacing px auto -;\
margin-inline-end,me [ 1 1.5 $spacing px auto -;\
&-size,min-block [ 1 1.5 $spacing px auto full max min fit screen dvh lvh svh lh;\
&eight,min-h [ 1 1.5 $spacing px auto full max min fit screen dvh dvw lvh lvw svh svw lh;\
&-size,min-inline [ 1 1.5 $spacing px auto full sm lg xs 2xl md xl 3xl 4xl max min fit screen 2xs dvw lvw svw 5xl 6xl 7xl $container 3xs;\
&idth,min-w [ 1 1.5 $spacing px auto full sm lg xs 2xl md xl 3xl 4xl max min fit screen 2xs dvh dvw lvh lvw svh svw 5xl 6xl 7xl $container 3xs;\
&-mode,mix-blend normal screen color color-burn color-dodge darken difference exclusion hard-light hue lighten luminosity multiply overlay saturation soft-light plus-darker plus-lighter;\
margin-left,ml [ 1 1.5 $spacing px auto -;\
margin-right,mr [ 1 1.5 $spacing px auto -;\
margin-inline-start,ms [ 1 1.5 $spacing px auto -;\
margin-top,mt [ 1 1.5 $spacing px auto -;\
margin-inline,mx [ 1 1.5 $spacing px auto -;\
margin-block,my [ 1 1.5 $spacing px auto -;\
font-variant-numeric, normal-nums;\
, not-sr-only sr-only;\
&-position,object [ center left right bottom top bottom-left bottom-right top-left top-right left-bottom left-top right-bottom right-top;\
&-fit,object none contain cover fill scale-down;\
&,opacity [ 1 1.5;\
&,order [ 1 - none first last;\
font-variant-numeric., ordinal;\
transform-&,origin [ center left right bottom top bottom-left bottom-right top-left top-right;\
&-width,outline 1 = [1px [length: [1 [percentage: [number:;\
&-color,outline [ black $color current inherit transparent white;\
&-style,outline none hidden dashed dotted double solid;\
&,outline-offset [ 1 -;\
&,overflow auto hidden scroll visible clip;\
text-overflow, overflow-ellipsis text-clip text-ellipsis;\
&,overflow-x auto hidden scroll visible clip;\
&,overflow-y auto hidden scroll visible clip;\
&-behavior,overscroll auto none contain;\
overscroll-behavior-x,overscroll-x auto none contain;\
overscroll-behavior-y,overscroll-y auto none contain;\
padding,p [ 1 1.5 $spacing px;\
padding-bottom,pb [ 1 1.5 $spacing px;\
padding-block-end,pbe [ 1 1.5 $spacing px;\
padding-block-start,pbs [ 1 1.5 $spacing px;\
padding-inline-end,pe [ 1 1.5 $spacing px;\
&,perspective [ none normal distant dramatic midrange near $;\
&,perspective-origin [ center left right bottom top bottom-left bottom-right top-left top-right;\
padding-left,pl [ 1 1.5 $spacing px;\
&,place-content center end start center-safe end-safe stretch baseline around between evenly;\
&,place-items center end start center-safe end-safe stretch baseline;\
&,place-self auto center end start center-safe end-safe stretch;\
,placeholder [ black $color current inherit transparent white;\
&,pointer-events auto none;\
padding-right,pr [ 1 1.5 $spacing px;\
font-variant-numeric., proportional-nums tabular-nums;\
padding-inline-start,ps [ 1 1.5 $spacing px;\
padding-top,pt [ 1 1.5 $spacing px;\
padding-inline,px [ 1 1.5 $spacing px;\
padding-block,py [ 1 1.5 $spacing px;\
&,resize none = x y;\
&,right [ 1 1.5 $spacing px auto - full;\
box-shadow.,ring 1 = [1px [length:;\
,ring [ black $color current inherit transparent white;\
, ring-inset;\
,ring-offset 1 [1px [length:;\
,ring-offset [ black $color current inherit transparent white;\
&,rotate [ 1 - none;\
transform.,rotate-x [ 1 -;\
transform.,rotate-y [ 1 -;\
transform.,rotate-z [ 1 -;\
border-radius,rounded [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-bottom-right-radius border-bottom-left-radius,rounded-b [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-bottom-left-radius,rounded-bl [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-bottom-right-radius,rounded-br [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-start-end-radius border-end-end-radius,rounded-e [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-end-end-radius,rounded-ee [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-end-start-radius,rounded-es [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-top-left-radius border-bottom-left-radius,rounded-l [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-top-right-radius border-bottom-right-radius,rounded-r [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-start-start-radius border-end-start-radius,rounded-s [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-start-end-radius,rounded-se [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-start-start-radius,rounded-ss [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-top-left-radius border-top-right-radius,rounded-t [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-top-left-radius,rounded-tl [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
border-top-right-radius,rounded-tr [ none = full sm lg xs 2xl md xl 3xl 4xl $radius;\
grid-&,row [ 1 auto -,row-span [ 1 full;\
grid-&,row-end [ 1 auto -;\
grid-&,row-start [ 1 auto -;\
filter.,saturate [ 1;\
&.a scale.b scale.c,scale 1 -;\
&,scale [ - none;\
scale., scale-3d;\
scale.a,scale-x [ 1 -;\
scale.b,scale-y [ 1 -;\
scale.c,scale-z [ 1 -;\
color-&,scheme normal light dark light-dark only-dark only-light;\
&-behavior,scroll auto smooth;\
&argin,scroll-m [ 1 1.5 $spacing px -;\
scroll-margin-bottom,scroll-mb [ 1 1.5 $spacing px -;\
scroll-margin-block-end,scroll-mbe [ 1 1.5 $spacing px -;\
scroll-margin-block-start,scroll-mbs [ 1 1.5 $spacing px -;\
scroll-margin-inline-end,scroll-me [ 1 1.5 $spacing px -;\
scroll-margin-left,scroll-ml [ 1 1.5 $spacing px -;\
scroll-margin-right,scroll-mr [ 1 1.5 $spacing px -;\
scroll-margin-inline-start,scroll-ms [ 1 1.5 $spacing px -;\
scroll-margin-top,scroll-mt [ 1 1.5 $spacing px -;\
scroll-margin-inline,scroll-mx [ 1 1.5 $spacing px -;\
scroll-margin-block,scroll-my [ 1 1.5 $spacing px -;\
&adding,scroll-p [ 1 1.5 $spacing px;\
scroll-padding-bottom,scroll-pb [ 1 1.5 $spacing px;\
scroll-padding-block-end,scroll-pbe [ 1 1.5 $spacing px;\
scroll-padding-block-start,scroll-pbs [ 1 1.5 $spacing px;\
scroll-padding-inline-end,scroll-pe [ 1 1.5 $spacing px;\
scroll-padding-left,scroll-pl [ 1 1.5 $spacing px;\
scroll-padding-right,scroll-pr [ 1 1.5 $spacing px;\
scroll-padding-inline-start,scroll-ps [ 1 1.5 $spacing px;\
scroll-padding-top,scroll-pt [ 1 1.5 $spacing px;\
scroll-padding-inline,scroll-px [ 1 1.5 $spacing px;\
scroll-padding-block,scroll-py [ 1 1.5 $spacing px;\
&-width,scrollbar auto none thin;\
&,scrollbar-gutter auto both stable;\
scrollbar-color.,scrollbar-thumb [ black $color current inherit transparent white;\
scrollbar-color.,scrollbar-track [ black $color current inherit transparent white;\
user-&,select auto none all text;\
align-&,self auto center end start center-safe end-safe stretch baseline baseline-last;\
filter.,sepia [ 1 =;\
box-&.,shadow [ none = sm lg xs 2xl md xl 2xs $shadow inner;\
,shadow black $color current inherit transparent white [red [color: initial;\
flex-&,shrink [ 1 =,flex-shrink [ 1 =;\
width height,size [ 1 1.5 $spacing px auto full max min fit dvh dvw lvh lvw svh svw;\
transform.a transform.b,skew [ 1 -;\
transform.a,skew-x [ 1 -;\
transform.b,skew-y [ 1 -;\
font-variant-numeric., slashed-zero;\
scroll-&-align,snap center end start align-none;\
,snap mandatory proximity;\
scroll-&-type,snap none both x y;\
scroll-&-stop,snap normal always;\
,space-x [ 1 1.5 $spacing px -;\
, space-x-reverse;\
,space-y [ 1 1.5 $spacing px -;\
, space-y-reverse;\
&-width,stroke 1 [1px [length: [1 [percentage: [number:;\
&,stroke [ none black $color current inherit transparent white;\
&-size,tab [ 1;\
&-layout,table auto fixed;\
color,text [ black current inherit transparent white $;\
&-align,text center end start left right justify;\
&-wrap,text nowrap wrap balance pretty;\
font-size /line-height,text sm lg xs 2xl xl 3xl 4xl [1px [length: [medium 5xl 6xl 7xl [percentage: [size: [large $text 8xl 9xl [absolute-size: [relative-size: base;\
&,text-shadow [ none sm lg xs md 2xs $;\
,text-shadow black $color current inherit transparent white [red [color: initial;\
,to [ black $color current inherit transparent white;\
,to [1px [length: 50% [percentage:;\
&,top [ 1 1.5 $spacing px auto - full;\
&-action,touch auto none manipulation;\
touch-action.,touch-pan left right x;\
touch-action.,touch-pan y down up;\
touch-action., touch-pinch-zoom;\
letter-spacing,tracking [ - normal tight $tracking tighter wide wider widest;\
&-style,transform 3d flat;\
&.,transform = cpu gpu;\
&,transform [ none;\
&-box,transform content border fill stroke view;\
&-property,transition [ none = all transform colors opacity shadow;\
&-behavior,transition normal discrete;\
&.a translate.b,translate [ 1 1.5 $spacing px - full;\
translate., translate-3d;\
translate, translate-none;\
translate.a,translate-x [ 1 1.5 $spacing px - full;\
translate.b,translate-y [ 1 1.5 $spacing px - full;\
translate.,translate-z [ 1 1.5 $spacing px -;\
overflow text-overflow white-space, truncate;\
text-&,underline-offset [ 1 auto -;\
,via [ none black $color current inherit transparent white;\
,via [1px [length: 50% [percentage:;\
visibility, visible collapse invisible;\
width,w [ 1 1.5 $spacing px auto full sm lg xs 2xl md xl 3xl 4xl max min fit screen 2xs dvh dvw lvh lvw svh svw 5xl 6xl 7xl $container 3xs;\
white-space,whitespace normal nowrap break-spaces pre pre-line pre-wrap;\
&,will-change [ auto scroll contents transform;\
z-index,z [ 1 auto -;\
&,zoom [ 1';
