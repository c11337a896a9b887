// Written by `pnpm generate`. Do not edit.

export const STOCK_COLOR =
  /^(black|white|current|inherit|transparent|(red|ora|amb|yel|lim|gre|eme|tea|cya|sky|blu|ind|vio|pur|fuc|pin|ros|sla|gra|zin|neu|sto|mau|oli|mis|tau)[a-z]*-([1-9]00|9?50))$/;

/** Read by `createRules`. The order of rows and words is the one that compresses best. */
export const TABLE =
  ',box-decoration-slice box-decoration-clone decoration-clone decoration-slice,;\
,italic not-italic,;\
,sr-only not-sr-only,;\
,visible invisible collapse,;\
:display,hidden contents inline table table-cell inline-block block table-caption inline-flex flex list-item grid inline-grid inline-table table-column-group table-column table-footer-group table-row table-header-group table-row-group flow-root;\
mask bg,repeat repeat-round repeat-x repeat-y no-repeat repeat-space,;\
,overline no-underline underline line-through,;\
list,1 none decimal disc,;\
bg,local fixed scroll,;\
mask,none 1,;\
,subpixel-antialiased antialiased,;\
,uppercase lowercase capitalize normal-case,;\
:K.,proportional-nums tabular-nums,;\
:K.,oldstyle-nums lining-nums,;\
:L,overflow-ellipsis text-ellipsis text-clip;\
caret placeholder scrollbar-track bg:background-color scrollbar-thumb text:color,1 $color;\
touch-pan:M.,x left right,;\
touch:M,none auto manipulation;\
,isolation-auto isolate,;\
:K.,diagonal-fractions stacked-fractions,;\
m(ax|in)-(block|h|inline|w) appearance backdrop-filter:C (gap|overflow|overscroll|space)-(x|y) auto-cols auto-rows backface basis bg-(blend|clip|gradient) bg-linear:bg-gradient will-change (bg|mask|perspective)-origin border-spacing-x border-spacing:border-spacing-x:border-spacing-y col-span:col col-start cursor ease border-spacing-y field-sizing font-stretch forced-color-adjust grid-(cols|flow|rows) hyphens inset-(be|bs|e|s|x|y) justify-items justify-self scheme line-clamp:overflow:display:F list-image mask-type underline-offset mix-blend mask-radial-at overscroll place-(content|items|self) col-end pointer-events row-end mask-clip row-span:row row-start scroll-(m|p)(|b|be|bs|e|l|r|s|t|x|y) scrollbar-gutter translate-x:I.x break-(after|before|inside) translate-y:I.y translate-z:I. whitespace perspective,*;\
duration,1 0 initial;\
(brightness|contrast|saturate):D. backdrop-(brightness|contrast|opacity|saturate):C. backdrop-hue-rotate:C. zoom opacity mask-conic scale-x:H.x skew-x:G.x skew-y:G.y skew:G.x:G.y tab scale-z:H.z scale-y:H.y mask-linear hue-rotate:D. delay outline-offset rotate-(x|y|z):G.,1 0;\
translate:I.x:I.y,1 0 $spacing px full;\
scale:H.x:H.y:H.z,0;\
transform:G.,gpu cpu ;\
animate,spin bounce ping pulse none 1;\
translate-none:I backdrop-filter:C. truncate:overflow:L:whitespace filter:D. divide-x-reverse normal-nums:K divide-y-reverse space-y-reverse slashed-zero:K. space-x-reverse ordinal:K. touch-pinch-zoom:M. break-normal:J:break scale-3d:H. translate-3d:I. ring-inset contain-(layout|paint|style):E.,;\
mask,alpha luminance match,;\
text-shadow,1 none sm xs lg 2xs md;\
inset-shadow,1 none sm xs 2xs $inset-shadow,;\
transform:G content filter:D scale:H,1 none;\
backdrop-(grayscale|invert|sepia):C. (grayscale|invert|sepia):D. divide-y flex-grow divide-x shrink:flex-shrink grow:flex-grow flex-shrink bg-conic:bg-gradient,1 0 ;\
rotate,1 0 none;\
border divide outline to from decoration border-(b|be|bs|e|l|r|s|t|x|y) ring-offset inset-ring ring,1 $color,;\
bg-radial:bg-gradient, 1;\
stroke fill,1 $color none;\
@container:A:/B, 1 normal size;\
border,separate collapse,;\
flex,none auto 1 0 initial;\
shadow,1  none sm xs lg 2xl md xl 2xs $shadow inner,;\
mask:mask-clip,no-clip;\
container,,;\
blur:D.,1  none sm xs lg 2xl md xl 3xl $blur;\
bg:bg-gradient,:im 2 none :ur;\
overflow,hidden scroll visible auto clip;\
columns,1 0 auto sm xs lg 2xl md xl 2xs 3xl 4xl 5xl 6xl 7xl $container 3xs;\
transform,stroke fill view content border,;\
decoration,5 from-font 0 auto :pe :le,;\
mask-radial,1,;\
order,1 0 none last first;\
contain:E.,size inline-size;\
box,content border;\
bg:bg-position,5 center :pe left right bottom top bottom-left bottom-right top-left top-right left-bottom left-top right-bottom right-top :po;\
size:width:height block h:height,1 0 auto $spacing px full dvh dvw fit lvh lvw max min screen svh svw lh;\
leading:line-height,1 0 relaxed snug px $leading normal tight loose none $spacing;\
:position,fixed static sticky relative absolute;\
transform,flat 3d,;\
w:width inline,1 0 auto $spacing px full sm xs lg 2xl md xl 2xs 3xl 4xl dvh dvw fit lvh lvw max min screen svh svw 5xl 6xl 7xl $container 3xs;\
tracking,1 wider wide tight normal tighter widest;\
contain:E,content 1 none strict;\
border divide outline,hidden none dashed dotted double solid,;\
inset-ring ring,0  5 :le,;\
m(|b|be|bs|e|l|r|s|t|x|y),1 0 auto $spacing px;\
border border-(b|be|bs|e|l|r|s|t|x|y),0  5 :li :le,;\
mask-(b|conic|l|linear|r|radial|t|x|y)-(from|to),1 0,;\
decoration,wavy dashed dotted double solid,;\
inset-shadow shadow text-shadow,3 6 :co initial $color,;\
aspect,1 0 auto video square;\
flex,col col-reverse row row-reverse,;\
transition,discrete normal,;\
via,1 $color none,;\
indent gap p(|b|be|bs|e|l|r|s|t|x|y),1 0 $spacing px;\
z row col,1 0 auto;\
accent,1 $color auto;\
font,1 $font-weight black bold extrabold light medium thin normal semibold extralight,;\
flex,nowrap wrap wrap-reverse,;\
table,fixed auto;\
align,1 sub text-bottom top bottom text-top baseline middle super;\
list,inside outside,;\
mask,add exclude intersect subtract,;\
scrollbar,none auto thin;\
mask-radial,closest-corner farthest-corner farthest-side closest-side,;\
mask,ellipse circle,;\
caption,top bottom;\
scroll,smooth auto;\
font,$font 2 3 6 :fa 7 4 :ge mono serif sans,;\
mask:mask-position,5 center :pe left right bottom top bottom-left bottom-right top-left top-right :po;\
:J,break-words wrap-break-word wrap-anywhere wrap-normal;\
transition,all transform shadow colors 1 none  opacity,;\
mask-(b|conic|l|linear|r|radial|t|x|y)-(from|to) drop-shadow,3 6 :co $color,;\
self:align-self items:align-items,center end start baseline center-safe end-safe stretch baseline-last auto;\
object,1 center left right bottom top bottom-left bottom-right top-left top-right left-bottom left-top right-bottom right-top,;\
mask:mask-size bg:bg-size,:bg 4 :si :le contain cover auto;\
object,fill contain cover scale-down none,;\
snap,center end start align-none,;\
end:inset-e left right start:inset-s inset bottom top,1 0 auto $spacing px full;\
ring-offset,0 5 :le,;\
bg-position font-features mask-size bg-size mask-position,1;\
stroke,0 5 :le :pe :nu,;\
text,center end left right start justify,;\
snap,proximity mandatory,;\
snap,always normal,;\
via to from,0 5 :le :pe,;\
select,all none auto text;\
resize,y x none ;\
break,all keep;\
justify:justify-content content:align-content,around center end start baseline center-safe end-safe stretch between normal evenly;\
snap,y x none both,;\
text,nowrap wrap balance pretty,;\
drop-shadow:D.,1  none sm xs lg 2xl md xl $drop-shadow;\
text:font-size:/line-height,base sm xs lg 2xl xl 3xl $text :ab 4xl 5xl 6xl 9xl 7xl 8xl 5 :si :le :pe :re;\
float clear,end left right start none both;\
outline,0  5 :le :pe :nu,;\
origin,1 center left right bottom top bottom-left bottom-right top-left top-right left-bottom left-top right-bottom right-top;\
touch-pan:M.,down y up,;\
rounded-s:rounded-ss:rounded-es rounded-l:rounded-tl:rounded-bl rounded-t:rounded-tl:rounded-tr rounded-r:rounded-tr:rounded-br rounded-b:rounded-br:rounded-bl rounded-e:rounded-se:rounded-ee backdrop-blur:C. rounded-(bl|br|ee|es|se|ss|tl|tr), *;\
rounded,1  none full sm xs lg 2xl md xl $radius 3xl 4xl';
