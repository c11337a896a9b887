// Written by `pnpm generate`. Do not edit.

import type { VariantArguments } from './nesting';
import type { Token } from './project';
import type { Color, Declarations, Falsy, Flag, Gradient, MaskStops, Scalar, Text } from './values';

type Hue =
  | 'red'
  | 'orange'
  | 'amber'
  | 'yellow'
  | 'lime'
  | 'green'
  | 'emerald'
  | 'teal'
  | 'cyan'
  | 'sky'
  | 'blue'
  | 'indigo'
  | 'violet'
  | 'purple'
  | 'fuchsia'
  | 'pink'
  | 'rose'
  | 'slate'
  | 'gray'
  | 'zinc'
  | 'neutral'
  | 'stone'
  | 'mauve'
  | 'olive'
  | 'mist'
  | 'taupe';
type Shade = 50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900 | 950;
export type PaletteColor = `${Hue}-${Shade}`;

type DisplayValue =
  | 'flex'
  | 'block'
  | 'inline-block'
  | 'inline'
  | 'inline-flex'
  | 'grid'
  | 'inline-grid'
  | 'contents'
  | 'flow-root'
  | 'list-item'
  | 'table'
  | 'inline-table'
  | 'table-caption'
  | 'table-cell'
  | 'table-column'
  | 'table-column-group'
  | 'table-footer-group'
  | 'table-header-group'
  | 'table-row-group'
  | 'table-row'
  | 'none'
  | Text;
type PositionValue = 'static' | 'fixed' | 'absolute' | 'relative' | 'sticky' | Text;
type InsetValue = 'px' | 'full' | 'auto' | Token<'inset' | 'spacing'> | Scalar;
type ZValue = 'auto' | Token<'z-index'> | Scalar;
type VisibilityValue = 'visible' | 'collapse' | 'hidden' | Text;
type AspectValue = 'auto' | 'square' | 'video' | Token<'aspect'> | Scalar;
type ColumnsValue =
  | 'auto'
  | '3xs'
  | '2xs'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | '4xl'
  | '5xl'
  | '6xl'
  | '7xl'
  | Token<'columns' | 'container'>
  | Scalar;
type BreakAfterValue =
  'auto' | 'avoid' | 'all' | 'avoid-page' | 'page' | 'left' | 'right' | 'column' | Text;
type BreakInsideValue = 'auto' | 'avoid' | 'avoid-page' | 'avoid-column' | Text;
type BoxDecorationValue = 'slice' | 'clone' | Text;
type BoxValue = 'border' | 'content' | Text;
type FloatValue = 'start' | 'end' | 'left' | 'right' | 'none' | Text;
type ClearValue = 'start' | 'end' | 'left' | 'right' | 'both' | 'none' | Text;
type IsolationValue = 'auto' | 'isolate' | Text;
type ObjectFitValue = 'contain' | 'cover' | 'fill' | 'none' | 'scale-down' | Text;
type ObjectPosValue =
  | 'center'
  | 'top'
  | 'top-right'
  | 'right'
  | 'bottom-right'
  | 'bottom'
  | 'bottom-left'
  | 'left'
  | 'top-left'
  | 'left-top'
  | 'right-top'
  | 'left-bottom'
  | 'right-bottom'
  | Token<'object-position'>
  | Scalar;
type OverflowValue = 'auto' | 'hidden' | 'clip' | 'visible' | 'scroll' | Text;
type OverscrollValue = 'auto' | 'contain' | 'none' | Text;
type ContainValue = 'none' | 'strict' | 'content' | Scalar;
type ContainSizeValue = 'size' | 'inline-size' | Text;
type ContainerTypeValue = 'size' | 'normal' | Scalar;
type PValue = 'px' | Token<'padding' | 'spacing'> | Scalar;
type MValue = 'px' | 'auto' | Token<'margin' | 'spacing'> | Scalar;
type SpaceXValue = 'px' | Token<'space' | 'spacing'> | Scalar;
type WValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'auto'
  | 'screen'
  | 'dvw'
  | 'lvw'
  | 'svw'
  | '3xs'
  | '2xs'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | '4xl'
  | '5xl'
  | '6xl'
  | '7xl'
  | 'dvh'
  | 'lvh'
  | 'svh'
  | Token<'width' | 'container' | 'spacing'>
  | Scalar;
type MinWValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'auto'
  | 'screen'
  | 'dvw'
  | 'lvw'
  | 'svw'
  | '3xs'
  | '2xs'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | '4xl'
  | '5xl'
  | '6xl'
  | '7xl'
  | 'dvh'
  | 'lvh'
  | 'svh'
  | Token<'min-width' | 'container' | 'spacing'>
  | Scalar;
type MaxWValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'none'
  | 'prose'
  | 'screen'
  | 'dvw'
  | 'lvw'
  | 'svw'
  | '3xs'
  | '2xs'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | '4xl'
  | '5xl'
  | '6xl'
  | '7xl'
  | 'dvh'
  | 'lvh'
  | 'svh'
  | 'screen-sm'
  | 'screen-md'
  | 'screen-lg'
  | 'screen-xl'
  | 'screen-2xl'
  | Token<'max-width' | 'container' | 'spacing'>
  | Scalar;
type HValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'auto'
  | 'screen'
  | 'lh'
  | 'dvh'
  | 'lvh'
  | 'svh'
  | 'dvw'
  | 'lvw'
  | 'svw'
  | Token<'height' | 'spacing'>
  | Scalar;
type MinHValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'auto'
  | 'screen'
  | 'lh'
  | 'dvh'
  | 'lvh'
  | 'svh'
  | 'dvw'
  | 'lvw'
  | 'svw'
  | Token<'min-height' | 'height' | 'spacing'>
  | Scalar;
type MaxHValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'none'
  | 'screen'
  | 'lh'
  | 'dvh'
  | 'lvh'
  | 'svh'
  | 'dvw'
  | 'lvw'
  | 'svw'
  | Token<'max-height' | 'height' | 'spacing'>
  | Scalar;
type SizeValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'auto'
  | 'dvw'
  | 'lvw'
  | 'svw'
  | 'dvh'
  | 'lvh'
  | 'svh'
  | Token<'size' | 'spacing'>
  | Scalar;
type BlockSizeValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'auto'
  | 'screen'
  | 'lh'
  | 'dvh'
  | 'lvh'
  | 'svh'
  | Token<'spacing'>
  | Scalar;
type MaxBlockSizeValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'none'
  | 'screen'
  | 'lh'
  | 'dvh'
  | 'lvh'
  | 'svh'
  | Token<'spacing'>
  | Scalar;
type InlineSizeValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'auto'
  | 'screen'
  | 'dvw'
  | 'lvw'
  | 'svw'
  | '3xs'
  | '2xs'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | '4xl'
  | '5xl'
  | '6xl'
  | '7xl'
  | Token<'container' | 'spacing'>
  | Scalar;
type MaxInlineSizeValue =
  | 'px'
  | 'full'
  | 'min'
  | 'max'
  | 'fit'
  | 'none'
  | 'screen'
  | 'dvw'
  | 'lvw'
  | 'svw'
  | '3xs'
  | '2xs'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | '4xl'
  | '5xl'
  | '6xl'
  | '7xl'
  | Token<'container' | 'spacing'>
  | Scalar;
type BasisValue =
  | 'px'
  | 'full'
  | 'auto'
  | '3xs'
  | '2xs'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | '4xl'
  | '5xl'
  | '6xl'
  | '7xl'
  | Token<'flex-basis' | 'spacing' | 'container'>
  | Scalar;
type FlexValue = 'auto' | 'initial' | 'none' | true | Scalar;
type FlexDirValue = 'row' | 'row-reverse' | 'col' | 'col-reverse' | Text;
type FlexWrapValue = 'wrap' | 'wrap-reverse' | 'nowrap' | Text;
type OrderValue = 'first' | 'last' | 'none' | Token<'order'> | Scalar;
type GridColsValue = 'none' | 'subgrid' | Token<'grid-template-columns'> | Scalar;
type GridRowsValue = 'none' | 'subgrid' | Token<'grid-template-rows'> | Scalar;
type ColValue = 'auto' | Token<'grid-column'> | Scalar;
type ColSpanValue = 'full' | Scalar;
type ColStartValue = 'auto' | Token<'grid-column-start'> | Scalar;
type ColEndValue = 'auto' | Token<'grid-column-end'> | Scalar;
type RowValue = 'auto' | Token<'grid-row'> | Scalar;
type RowStartValue = 'auto' | Token<'grid-row-start'> | Scalar;
type RowEndValue = 'auto' | Token<'grid-row-end'> | Scalar;
type GridFlowValue = 'row' | 'col' | 'dense' | 'row-dense' | 'col-dense' | Text;
type AutoColsValue = 'auto' | 'min' | 'max' | 'fr' | Token<'grid-auto-columns'> | Scalar;
type AutoRowsValue = 'auto' | 'min' | 'max' | 'fr' | Token<'grid-auto-rows'> | Scalar;
type GapValue = 'px' | Token<'gap' | 'spacing'> | Scalar;
type JustifyValue =
  | 'start'
  | 'end'
  | 'center'
  | 'stretch'
  | 'end-safe'
  | 'center-safe'
  | 'between'
  | 'around'
  | 'evenly'
  | 'baseline'
  | 'normal'
  | Text;
type JustifyItemsValue =
  'start' | 'end' | 'center' | 'stretch' | 'end-safe' | 'center-safe' | 'normal' | Text;
type JustifySelfValue =
  'start' | 'end' | 'center' | 'stretch' | 'end-safe' | 'center-safe' | 'auto' | Text;
type ItemsValue =
  | 'start'
  | 'end'
  | 'center'
  | 'stretch'
  | 'end-safe'
  | 'center-safe'
  | 'baseline'
  | 'baseline-last'
  | Text;
type SelfValue =
  | 'start'
  | 'end'
  | 'center'
  | 'stretch'
  | 'end-safe'
  | 'center-safe'
  | 'auto'
  | 'baseline'
  | 'baseline-last'
  | Text;
type PlaceContentValue =
  | 'start'
  | 'end'
  | 'center'
  | 'stretch'
  | 'end-safe'
  | 'center-safe'
  | 'between'
  | 'around'
  | 'evenly'
  | 'baseline'
  | Text;
type PlaceItemsValue =
  'start' | 'end' | 'center' | 'stretch' | 'end-safe' | 'center-safe' | 'baseline' | Text;
type TextValue =
  | 'xs'
  | 'sm'
  | 'base'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | '4xl'
  | '5xl'
  | '6xl'
  | '7xl'
  | '8xl'
  | '9xl'
  | Token<'text'>
  | Scalar;
type FontFamilyValue = 'sans' | 'serif' | 'mono' | Token<'font'> | Scalar;
type WeightValue =
  | 'thin'
  | 'extralight'
  | 'light'
  | 'normal'
  | 'medium'
  | 'semibold'
  | 'bold'
  | 'extrabold'
  | 'black'
  | Token<'font-weight'>
  | Scalar;
type FontValue =
  | 'thin'
  | 'extralight'
  | 'light'
  | 'normal'
  | 'medium'
  | 'semibold'
  | 'bold'
  | 'extrabold'
  | 'black'
  | 'sans'
  | 'serif'
  | 'mono'
  | Token<'font' | 'font-weight'>
  | Scalar;
type FontStyleValue = 'italic' | 'normal' | Text;
type FontStretchValue =
  | 'ultra-condensed'
  | 'extra-condensed'
  | 'condensed'
  | 'semi-condensed'
  | 'normal'
  | 'semi-expanded'
  | 'expanded'
  | 'extra-expanded'
  | 'ultra-expanded'
  | Scalar;
type FontSmoothingValue = 'grayscale' | 'subpixel' | Text;
type NumsValue = 'normal' | Text;
type NumFigureValue = 'lining' | 'oldstyle' | Text;
type NumSpacingValue = 'proportional' | 'tabular' | Text;
type NumFractionValue = 'diagonal' | 'stacked' | Text;
type FontVariantValue =
  | 'normal-nums'
  | 'ordinal'
  | 'slashed-zero'
  | 'lining-nums'
  | 'oldstyle-nums'
  | 'proportional-nums'
  | 'tabular-nums'
  | 'diagonal-fractions'
  | 'stacked-fractions'
  | Text;
type ColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'text-color'>
>;
type PlaceholderColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'placeholder-color'>
>;
type LeadingValue =
  | 'none'
  | 'tight'
  | 'snug'
  | 'normal'
  | 'relaxed'
  | 'loose'
  | 'px'
  | Token<'leading' | 'spacing'>
  | Scalar;
type TrackingValue =
  'tighter' | 'tight' | 'normal' | 'wide' | 'wider' | 'widest' | Token<'tracking'> | Scalar;
type TextAlignValue = 'left' | 'center' | 'right' | 'justify' | 'start' | 'end' | Text;
type DecorationValue = 'underline' | 'overline' | 'line-through' | 'none' | Text;
type DecorationStyleValue = 'solid' | 'double' | 'dotted' | 'dashed' | 'wavy' | Text;
type DecorationThicknessValue = 'auto' | 'from-font' | Token<'text-decoration-thickness'> | Scalar;
type DecorationColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'text-decoration-color'>
>;
type UnderlineOffsetValue = 'auto' | Token<'text-underline-offset'> | Scalar;
type TextTransformValue = 'uppercase' | 'lowercase' | 'capitalize' | 'none' | Text;
type TextOverflowValue = 'ellipsis' | 'clip' | 'truncate' | Text;
type TextWrapValue = 'wrap' | 'nowrap' | 'balance' | 'pretty' | Text;
type IndentValue = 'px' | Token<'text-indent' | 'spacing'> | Scalar;
type AlignValue =
  'baseline' | 'top' | 'middle' | 'bottom' | 'text-top' | 'text-bottom' | 'sub' | 'super' | Scalar;
type WhitespaceValue =
  'normal' | 'nowrap' | 'pre' | 'pre-line' | 'pre-wrap' | 'break-spaces' | Text;
type BreakValue = 'normal' | 'all' | 'keep' | Text;
type WrapValue = 'normal' | 'break-word' | 'anywhere' | Text;
type HyphensValue = 'none' | 'manual' | 'auto' | Text;
type ContentValue = 'none' | Token<'content'> | Scalar;
type LineClampValue = 'none' | Token<'line-clamp'> | Scalar;
type ListValue = 'none' | 'disc' | 'decimal' | Scalar;
type ListPosValue = 'inside' | 'outside' | Text;
type ListImgValue = 'none' | Token<'list-style-image'> | Scalar;
type ProseValue =
  | 'sm'
  | 'base'
  | 'lg'
  | 'xl'
  | '2xl'
  | 'slate'
  | 'gray'
  | 'zinc'
  | 'neutral'
  | 'stone'
  | 'red'
  | 'orange'
  | 'amber'
  | 'yellow'
  | 'lime'
  | 'green'
  | 'emerald'
  | 'teal'
  | 'cyan'
  | 'sky'
  | 'blue'
  | 'indigo'
  | 'violet'
  | 'purple'
  | 'fuchsia'
  | 'pink'
  | 'rose'
  | true
  | Text;
type ProseSizeValue = 'sm' | 'base' | 'lg' | 'xl' | '2xl' | Text;
type ProseThemeValue =
  | 'slate'
  | 'gray'
  | 'zinc'
  | 'neutral'
  | 'stone'
  | 'red'
  | 'orange'
  | 'amber'
  | 'yellow'
  | 'lime'
  | 'green'
  | 'emerald'
  | 'teal'
  | 'cyan'
  | 'sky'
  | 'blue'
  | 'indigo'
  | 'violet'
  | 'purple'
  | 'fuchsia'
  | 'pink'
  | 'rose'
  | Text;
type BgValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'background-color'>
>;
type BgImgValue =
  | 'none'
  | 'gradient-to-t'
  | 'gradient-to-tr'
  | 'gradient-to-r'
  | 'gradient-to-br'
  | 'gradient-to-b'
  | 'gradient-to-bl'
  | 'gradient-to-l'
  | 'gradient-to-tl'
  | Token<'background-image'>
  | Gradient<
      'linear' | 'radial' | 'conic',
      'to-t' | 'to-tr' | 'to-r' | 'to-br' | 'to-b' | 'to-bl' | 'to-l' | 'to-tl'
    >
  | Scalar;
type ViaValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | 'none' | Token<'background-color'>
>;
type FromPosValue = Token<'gradient-color-stop-positions'> | Scalar;
type BgPosValue =
  | 'center'
  | 'top'
  | 'top-right'
  | 'right'
  | 'bottom-right'
  | 'bottom'
  | 'bottom-left'
  | 'left'
  | 'top-left'
  | 'left-top'
  | 'right-top'
  | 'left-bottom'
  | 'right-bottom'
  | Scalar;
type BgSizeValue = 'auto' | 'cover' | 'contain' | Scalar;
type BgAttachValue = 'fixed' | 'local' | 'scroll' | Text;
type BgClipValue = 'border' | 'padding' | 'content' | 'text' | Text;
type BgOriginValue = 'border' | 'padding' | 'content' | Text;
type BgRepeatValue = 'repeat' | 'no-repeat' | 'repeat-x' | 'repeat-y' | 'round' | 'space' | Text;
type RoundedValue =
  | 'none'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | '4xl'
  | 'full'
  | Token<'radius'>
  | true
  | Scalar;
type BorderValue = Token<'border-width'> | true | Scalar;
type BorderColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'border-color'>
>;
type BorderStyleValue = 'solid' | 'dashed' | 'dotted' | 'double' | 'none' | 'hidden' | Text;
type DivideXValue = Token<'divide-width' | 'border-width'> | true | Scalar;
type DivideColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'divide-color' | 'border-color'>
>;
type DivideStyleValue = 'solid' | 'dashed' | 'dotted' | 'double' | 'none' | Text;
type OutlineValue = 'none' | Token<'outline-width'> | true | Scalar;
type OutlineColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'outline-color'>
>;
type OutlineOffsetValue = Token<'outline-offset'> | Scalar;
type RingValue = 'none' | Token<'ring-width'> | true | Scalar;
type RingColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'ring-color'>
>;
type RingOffsetValue = Token<'ring-offset-width'> | Scalar;
type RingOffsetColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'ring-offset-color'>
>;
type InsetRingValue = Token<'ring-width'> | true | Scalar;
type ShadowValue =
  | 'none'
  | '2xs'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | 'inner'
  | Token<'shadow'>
  | true
  | Scalar;
type ShadowColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | 'initial' | Token<'box-shadow-color'>
>;
type InsetShadowValue = 'none' | '2xs' | 'xs' | 'sm' | Token<'inset-shadow'> | Scalar;
type TextShadowValue = 'none' | '2xs' | 'xs' | 'sm' | 'md' | 'lg' | Token<'text-shadow'> | Scalar;
type TextShadowColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | 'initial' | Token<'text-shadow-color'>
>;
type DropShadowValue =
  'none' | 'xs' | 'sm' | 'md' | 'lg' | 'xl' | '2xl' | Token<'drop-shadow'> | true | Scalar;
type DropShadowColorValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'drop-shadow-color'>
>;
type OpacityValue = Token<'opacity'> | Scalar;
type MixBlendValue =
  | 'normal'
  | 'multiply'
  | 'screen'
  | 'overlay'
  | 'darken'
  | 'lighten'
  | 'color-dodge'
  | 'color-burn'
  | 'hard-light'
  | 'soft-light'
  | 'difference'
  | 'exclusion'
  | 'hue'
  | 'saturation'
  | 'color'
  | 'luminosity'
  | 'plus-darker'
  | 'plus-lighter'
  | Text;
type BgBlendValue =
  | 'normal'
  | 'multiply'
  | 'screen'
  | 'overlay'
  | 'darken'
  | 'lighten'
  | 'color-dodge'
  | 'color-burn'
  | 'hard-light'
  | 'soft-light'
  | 'difference'
  | 'exclusion'
  | 'hue'
  | 'saturation'
  | 'color'
  | 'luminosity'
  | Text;
type FilterValue = 'none' | true | Scalar;
type BlurValue =
  'none' | 'xs' | 'sm' | 'md' | 'lg' | 'xl' | '2xl' | '3xl' | Token<'blur'> | true | Scalar;
type BrightnessValue = Token<'brightness'> | Scalar;
type ContrastValue = Token<'contrast'> | Scalar;
type SaturateValue = Token<'saturate'> | Scalar;
type GrayscaleValue = Token<'grayscale'> | true | Scalar;
type InvertValue = Token<'invert'> | true | Scalar;
type SepiaValue = Token<'sepia'> | true | Scalar;
type HueRotateValue = Token<'hue-rotate'> | Scalar;
type BackdropBlurValue =
  | 'none'
  | 'xs'
  | 'sm'
  | 'md'
  | 'lg'
  | 'xl'
  | '2xl'
  | '3xl'
  | Token<'backdrop-blur' | 'blur'>
  | true
  | Scalar;
type BackdropBrightnessValue = Token<'backdrop-brightness' | 'brightness'> | Scalar;
type BackdropContrastValue = Token<'backdrop-contrast' | 'contrast'> | Scalar;
type BackdropSaturateValue = Token<'backdrop-saturate' | 'saturate'> | Scalar;
type BackdropGrayscaleValue = Token<'backdrop-grayscale' | 'grayscale'> | true | Scalar;
type BackdropInvertValue = Token<'backdrop-invert' | 'invert'> | true | Scalar;
type BackdropSepiaValue = Token<'backdrop-sepia' | 'sepia'> | true | Scalar;
type BackdropHueRotateValue = Token<'backdrop-hue-rotate' | 'hue-rotate'> | Scalar;
type BackdropOpacityValue = Token<'backdrop-opacity' | 'opacity'> | Scalar;
type MaskValue =
  | 'none'
  | 'radial'
  | 'linear-to-t'
  | 'linear-to-tr'
  | 'linear-to-tl'
  | 'linear-to-b'
  | 'linear-to-br'
  | 'linear-to-bl'
  | 'linear-to-r'
  | 'linear-to-l'
  | Scalar;
type MaskLinearValue =
  | (MaskStops & {
      /** Sets `--tw-mask-linear-position`: `mask-linear-*`. */
      angle?: Scalar;
      /** The stops of `mask-t-*`. */
      t?: MaskStops | Falsy;
      /** The stops of `mask-r-*`. */
      r?: MaskStops | Falsy;
      /** The stops of `mask-b-*`. */
      b?: MaskStops | Falsy;
      /** The stops of `mask-l-*`. */
      l?: MaskStops | Falsy;
      /** The stops of `mask-x-*`. */
      x?: MaskStops | Falsy;
      /** The stops of `mask-y-*`. */
      y?: MaskStops | Falsy;
    })
  | Falsy;
type MaskRadialValue =
  | (MaskStops & {
      /** Sets `--tw-mask-radial-position`: `mask-radial-at-*`. */
      at?:
        | 'center'
        | 'top'
        | 'top-right'
        | 'right'
        | 'bottom-right'
        | 'bottom'
        | 'bottom-left'
        | 'left'
        | 'top-left'
        | Scalar;
      /** Sets `--tw-mask-radial-shape`: `mask-*`. */
      shape?: 'circle' | 'ellipse' | Text;
      /** Sets `--tw-mask-radial-size`: `mask-radial-*`. */
      size?: 'closest-side' | 'closest-corner' | 'farthest-side' | 'farthest-corner' | Scalar;
    })
  | Falsy;
type MaskConicValue =
  | (MaskStops & {
      /** Sets `--tw-mask-conic-position`: `mask-conic-*`. */
      angle?: Scalar;
    })
  | Falsy;
type MaskPosValue =
  | 'center'
  | 'top'
  | 'top-right'
  | 'right'
  | 'bottom-right'
  | 'bottom'
  | 'bottom-left'
  | 'left'
  | 'top-left'
  | Scalar;
type MaskOriginValue = 'border' | 'padding' | 'content' | 'fill' | 'stroke' | 'view' | Text;
type MaskClipValue =
  'border' | 'padding' | 'content' | 'fill' | 'stroke' | 'view' | 'no-clip' | Text;
type MaskModeValue = 'alpha' | 'luminance' | 'match-source' | Text;
type MaskTypeValue = 'alpha' | 'luminance' | Text;
type MaskCompositeValue = 'add' | 'subtract' | 'intersect' | 'exclude' | Text;
type MaskShapeValue = 'circle' | 'ellipse' | Text;
type RotateValue = 'none' | Token<'rotate'> | Scalar;
type RotateXValue = Token<'rotate'> | Scalar;
type ScaleValue = 'none' | '3d' | Token<'scale'> | Scalar;
type ScaleXValue = Token<'scale'> | Scalar;
type TranslateValue = 'px' | 'full' | 'none' | '3d' | Token<'translate' | 'spacing'> | Scalar;
type TranslateXValue = 'px' | 'full' | Token<'translate' | 'spacing'> | Scalar;
type TranslateZValue = 'px' | Token<'translate' | 'spacing'> | Scalar;
type SkewValue = Token<'skew'> | Scalar;
type TransformValue = 'none' | 'gpu' | 'cpu' | true | Scalar;
type TransformStyleValue = 'flat' | '3d' | Text;
type TransformBoxValue = 'border' | 'content' | 'fill' | 'stroke' | 'view' | Text;
type OriginValue =
  | 'center'
  | 'top'
  | 'top-right'
  | 'right'
  | 'bottom-right'
  | 'bottom'
  | 'bottom-left'
  | 'left'
  | 'top-left'
  | Token<'transform-origin'>
  | Scalar;
type BackfaceValue = 'visible' | 'hidden' | Text;
type PerspectiveValue =
  'none' | 'dramatic' | 'near' | 'normal' | 'midrange' | 'distant' | Token<'perspective'> | Scalar;
type PerspectiveOriginValue =
  | 'center'
  | 'top'
  | 'top-right'
  | 'right'
  | 'bottom-right'
  | 'bottom'
  | 'bottom-left'
  | 'left'
  | 'top-left'
  | Token<'perspective-origin'>
  | Scalar;
type TransitionValue =
  'none' | 'all' | 'colors' | 'opacity' | 'shadow' | 'transform' | true | Scalar;
type TransitionBehaviorValue = 'normal' | 'discrete' | Text;
type DurationValue = 'initial' | Token<'transition-duration'> | Scalar;
type DelayValue = Token<'transition-delay'> | Scalar;
type EaseValue = 'linear' | 'in' | 'out' | 'in-out' | 'initial' | Token<'ease'> | Scalar;
type AnimateValue = 'none' | 'spin' | 'ping' | 'pulse' | 'bounce' | Token<'animate'> | Scalar;
type AccentValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | 'auto' | Token<'accent-color'>
>;
type CaretValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | Token<'caret-color'>
>;
type AppearanceValue = 'none' | 'auto' | Text;
type SchemeValue = 'normal' | 'light' | 'dark' | 'light-dark' | 'only-light' | 'only-dark' | Text;
type ForcedColorAdjustValue = 'auto' | 'none' | Text;
type CursorValue =
  | 'auto'
  | 'default'
  | 'pointer'
  | 'wait'
  | 'text'
  | 'move'
  | 'help'
  | 'not-allowed'
  | 'none'
  | 'context-menu'
  | 'progress'
  | 'cell'
  | 'crosshair'
  | 'vertical-text'
  | 'alias'
  | 'copy'
  | 'no-drop'
  | 'grab'
  | 'grabbing'
  | 'all-scroll'
  | 'col-resize'
  | 'row-resize'
  | 'n-resize'
  | 'e-resize'
  | 's-resize'
  | 'w-resize'
  | 'ne-resize'
  | 'nw-resize'
  | 'se-resize'
  | 'sw-resize'
  | 'ew-resize'
  | 'ns-resize'
  | 'nesw-resize'
  | 'nwse-resize'
  | 'zoom-in'
  | 'zoom-out'
  | Token<'cursor'>
  | Scalar;
type FieldSizingValue = 'fixed' | 'content' | Text;
type ResizeValue = 'none' | 'x' | 'y' | true | Text;
type SelectValue = 'none' | 'text' | 'all' | 'auto' | Text;
type TouchValue =
  | 'auto'
  | 'none'
  | 'manipulation'
  | 'pan-x'
  | 'pan-left'
  | 'pan-right'
  | 'pan-y'
  | 'pan-up'
  | 'pan-down'
  | 'pinch-zoom'
  | Text;
type TouchPanXValue = 'x' | 'left' | 'right' | Text;
type TouchPanYValue = 'y' | 'up' | 'down' | Text;
type WillChangeValue = 'auto' | 'scroll' | 'contents' | 'transform' | Scalar;
type ScrollValue = 'auto' | 'smooth' | Text;
type ScrollMValue = 'px' | Token<'scroll-margin' | 'spacing'> | Scalar;
type ScrollPValue = 'px' | Token<'scroll-padding' | 'spacing'> | Scalar;
type SnapAlignValue = 'start' | 'end' | 'center' | 'none' | Text;
type SnapStopValue = 'normal' | 'always' | Text;
type SnapTypeValue = 'none' | 'x' | 'y' | 'both' | Text;
type SnapStrictnessValue = 'mandatory' | 'proximity' | Text;
type ScrollbarValue = 'auto' | 'thin' | 'none' | Text;
type ScrollbarGutterValue = 'auto' | 'stable' | 'both' | Text;
type ScrollbarThumbValue = Color<'inherit' | 'current' | 'transparent' | 'black' | 'white'>;
type BorderCollapseValue = 'collapse' | 'separate' | Text;
type BorderSpacingValue = 'px' | Token<'border-spacing' | 'spacing'> | Scalar;
type TableLayoutValue = 'auto' | 'fixed' | Text;
type CaptionValue = 'top' | 'bottom' | Text;
type FillValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | 'none' | Token<'fill'>
>;
type StrokeValue = Color<
  'inherit' | 'current' | 'transparent' | 'black' | 'white' | 'none' | Token<'stroke'>
>;
type StrokeWidthValue = Token<'stroke-width'> | Scalar;

export interface StockKeys {
  /** Sets `display`. */
  display?: DisplayValue;
  /** Same as `display: 'block'`. */
  block?: Flag;
  /** Same as `display: 'inline-block'`. */
  inlineBlock?: Flag;
  /** Same as `display: 'inline'`. */
  inline?: Flag;
  /** Same as `display: 'inline-flex'`. */
  inlineFlex?: Flag;
  /** Same as `display: 'grid'`. */
  grid?: Flag;
  /** Same as `display: 'inline-grid'`. */
  inlineGrid?: Flag;
  /** Same as `display: 'contents'`. */
  contents?: Flag;
  /** Same as `display: 'flow-root'`. */
  flowRoot?: Flag;
  /** Same as `display: 'list-item'`. */
  listItem?: Flag;
  /** Same as `display: 'table'`. */
  table?: Flag;
  /** Same as `display: 'inline-table'`. */
  inlineTable?: Flag;
  /** Same as `display: 'table-caption'`. */
  tableCaption?: Flag;
  /** Same as `display: 'table-cell'`. */
  tableCell?: Flag;
  /** Same as `display: 'table-column'`. */
  tableColumn?: Flag;
  /** Same as `display: 'table-column-group'`. */
  tableColumnGroup?: Flag;
  /** Same as `display: 'table-footer-group'`. */
  tableFooterGroup?: Flag;
  /** Same as `display: 'table-header-group'`. */
  tableHeaderGroup?: Flag;
  /** Same as `display: 'table-row-group'`. */
  tableRowGroup?: Flag;
  /** Same as `display: 'table-row'`. */
  tableRow?: Flag;
  /** Same as `display: 'none'`. */
  hidden?: Flag;
  /** Sets `position`. */
  position?: PositionValue;
  /** Same as `position: 'static'`. */
  static?: Flag;
  /** Same as `position: 'fixed'`. */
  fixed?: Flag;
  /** Same as `position: 'absolute'`. */
  absolute?: Flag;
  /** Same as `position: 'relative'`. */
  relative?: Flag;
  /** Same as `position: 'sticky'`. */
  sticky?: Flag;
  /** Sets `inset`: `inset-*`. */
  inset?: InsetValue;
  /** Sets `inset-inline`: `inset-x-*`. */
  insetX?: InsetValue;
  /** Sets `inset-block`: `inset-y-*`. */
  insetY?: InsetValue;
  /** Sets `inset-inline-start`: `inset-s-*`. */
  insetS?: InsetValue;
  /** Sets `inset-inline-end`: `inset-e-*`. */
  insetE?: InsetValue;
  /** Sets `inset-block-start`: `inset-bs-*`. */
  insetBs?: InsetValue;
  /** Sets `inset-block-end`: `inset-be-*`. */
  insetBe?: InsetValue;
  /** Sets `inset-inline-start`: `start-*`. */
  start?: InsetValue;
  /** Sets `inset-inline-end`: `end-*`. */
  end?: InsetValue;
  /** Sets `top`: `top-*`. */
  top?: InsetValue;
  /** Sets `right`: `right-*`. */
  right?: InsetValue;
  /** Sets `bottom`: `bottom-*`. */
  bottom?: InsetValue;
  /** Sets `left`: `left-*`. */
  left?: InsetValue;
  /** Sets `z-index`: `z-*`. */
  z?: ZValue;
  /** Sets `z-index`: `z-*`. Same as `z`. */
  zIndex?: ZValue;
  /** Sets `visibility`. */
  visibility?: VisibilityValue;
  /** Same as `visibility: 'visible'`. */
  visible?: Flag;
  /** Same as `visibility: 'hidden'`. */
  invisible?: Flag;
  /** Same as `visibility: 'collapse'`. */
  collapse?: Flag;
  /** Sets `position`, `width`, `height`, `padding`, `margin`, `overflow`, `clip-path`, `white-space`, `border-width`: `sr-only`. */
  srOnly?: Flag;
  /** Sets `position`, `width`, `height`, `padding`, `margin`, `overflow`, `clip-path`, `white-space`: `not-sr-only`. */
  notSrOnly?: Flag;
  /** Sets `aspect-ratio`: `aspect-*`. */
  aspect?: AspectValue;
  /** Sets `aspect-ratio`: `aspect-*`. Same as `aspect`. */
  aspectRatio?: AspectValue;
  /** Sets `columns`: `columns-*`. */
  columns?: ColumnsValue;
  /** Sets `break-after`: `break-after-*`. */
  breakAfter?: BreakAfterValue;
  /** Sets `break-before`: `break-before-*`. */
  breakBefore?: BreakAfterValue;
  /** Sets `break-inside`: `break-inside-*`. */
  breakInside?: BreakInsideValue;
  /** Sets `box-decoration-break`: `box-decoration-*`. */
  boxDecoration?: BoxDecorationValue;
  /** Sets `box-decoration-break`: `box-decoration-*`. Same as `boxDecoration`. */
  boxDecorationBreak?: BoxDecorationValue;
  /** Sets `box-sizing`: `box-*`. */
  box?: BoxValue;
  /** Sets `box-sizing`: `box-*`. Same as `box`. */
  boxSizing?: BoxValue;
  /** Sets `float`: `float-*`. */
  float?: FloatValue;
  /** Sets `clear`: `clear-*`. */
  clear?: ClearValue;
  /** Sets `isolation`: `isolation-*`. */
  isolation?: IsolationValue;
  /** Same as `isolation: 'isolate'`. */
  isolate?: Flag;
  /** Sets `object-fit`: `object-*`. */
  objectFit?: ObjectFitValue;
  /** Sets `object-position`: `object-*`. */
  objectPos?: ObjectPosValue;
  /** Sets `object-position`: `object-*`. Same as `objectPos`. */
  objectPosition?: ObjectPosValue;
  /** Sets `overflow`: `overflow-*`. */
  overflow?: OverflowValue;
  /** Sets `overflow-x`: `overflow-x-*`. */
  overflowX?: OverflowValue;
  /** Sets `overflow-y`: `overflow-y-*`. */
  overflowY?: OverflowValue;
  /** Sets `overscroll-behavior`: `overscroll-*`. */
  overscroll?: OverscrollValue;
  /** Sets `overscroll-behavior-x`: `overscroll-x-*`. */
  overscrollX?: OverscrollValue;
  /** Sets `overscroll-behavior-y`: `overscroll-y-*`. */
  overscrollY?: OverscrollValue;
  /** Sets `contain`: `contain-*`. */
  contain?: ContainValue;
  /** Sets `--tw-contain-size`: `contain-*`. */
  containSize?: ContainSizeValue;
  /** Sets `--tw-contain-layout`: `contain-layout`. */
  containLayout?: Flag;
  /** Sets `--tw-contain-paint`: `contain-paint`. */
  containPaint?: Flag;
  /** Sets `--tw-contain-style`: `contain-style`. */
  containStyle?: Flag;
  /** Sets `width`, `max-width`: `container`. */
  container?: Flag;
  /** Marks the element: `@container`, `@container/name`. */
  '@container'?: true | Text;
  /** Sets `container-type`: `@container-*`. */
  containerType?: ContainerTypeValue;
  /** Marks the element: `group`, `group/name`. */
  group?: true | Text | VariantArguments;
  /** Marks the element: `peer`, `peer/name`. */
  peer?: true | Text | VariantArguments;
  /** Sets `padding`: `p-*`. */
  p?: PValue;
  /** Sets `padding`: `p-*`. Same as `p`. */
  padding?: PValue;
  /** Sets `padding-inline`: `px-*`. */
  px?: PValue;
  /** Sets `padding-inline`: `px-*`. Same as `px`. */
  paddingX?: PValue;
  /** Sets `padding-block`: `py-*`. */
  py?: PValue;
  /** Sets `padding-block`: `py-*`. Same as `py`. */
  paddingY?: PValue;
  /** Sets `padding-top`: `pt-*`. */
  pt?: PValue;
  /** Sets `padding-top`: `pt-*`. Same as `pt`. */
  paddingTop?: PValue;
  /** Sets `padding-right`: `pr-*`. */
  pr?: PValue;
  /** Sets `padding-right`: `pr-*`. Same as `pr`. */
  paddingRight?: PValue;
  /** Sets `padding-bottom`: `pb-*`. */
  pb?: PValue;
  /** Sets `padding-bottom`: `pb-*`. Same as `pb`. */
  paddingBottom?: PValue;
  /** Sets `padding-left`: `pl-*`. */
  pl?: PValue;
  /** Sets `padding-left`: `pl-*`. Same as `pl`. */
  paddingLeft?: PValue;
  /** Sets `padding-inline-start`: `ps-*`. */
  ps?: PValue;
  /** Sets `padding-inline-end`: `pe-*`. */
  pe?: PValue;
  /** Sets `padding-block-start`: `pbs-*`. */
  pbs?: PValue;
  /** Sets `padding-block-end`: `pbe-*`. */
  pbe?: PValue;
  /** Sets `margin`: `m-*`. */
  m?: MValue;
  /** Sets `margin`: `m-*`. Same as `m`. */
  margin?: MValue;
  /** Sets `margin-inline`: `mx-*`. */
  mx?: MValue;
  /** Sets `margin-inline`: `mx-*`. Same as `mx`. */
  marginX?: MValue;
  /** Sets `margin-block`: `my-*`. */
  my?: MValue;
  /** Sets `margin-block`: `my-*`. Same as `my`. */
  marginY?: MValue;
  /** Sets `margin-top`: `mt-*`. */
  mt?: MValue;
  /** Sets `margin-top`: `mt-*`. Same as `mt`. */
  marginTop?: MValue;
  /** Sets `margin-right`: `mr-*`. */
  mr?: MValue;
  /** Sets `margin-right`: `mr-*`. Same as `mr`. */
  marginRight?: MValue;
  /** Sets `margin-bottom`: `mb-*`. */
  mb?: MValue;
  /** Sets `margin-bottom`: `mb-*`. Same as `mb`. */
  marginBottom?: MValue;
  /** Sets `margin-left`: `ml-*`. */
  ml?: MValue;
  /** Sets `margin-left`: `ml-*`. Same as `ml`. */
  marginLeft?: MValue;
  /** Sets `margin-inline-start`: `ms-*`. */
  ms?: MValue;
  /** Sets `margin-inline-end`: `me-*`. */
  me?: MValue;
  /** Sets `margin-block-start`: `mbs-*`. */
  mbs?: MValue;
  /** Sets `margin-block-end`: `mbe-*`. */
  mbe?: MValue;
  /** Sets `margin-inline-start`, `margin-inline-end` on the children: `space-x-*`. */
  spaceX?: SpaceXValue;
  /** Sets `margin-block-start`, `margin-block-end` on the children: `space-y-*`. */
  spaceY?: SpaceXValue;
  /** Sets `--tw-space-x-reverse` on the children: `space-x-reverse`. */
  spaceXReverse?: Flag;
  /** Sets `--tw-space-y-reverse` on the children: `space-y-reverse`. */
  spaceYReverse?: Flag;
  /** Sets `width`: `w-*`. */
  w?: WValue;
  /** Sets `width`: `w-*`. Same as `w`. */
  width?: WValue;
  /** Sets `min-width`: `min-w-*`. */
  minW?: MinWValue;
  /** Sets `min-width`: `min-w-*`. Same as `minW`. */
  minWidth?: MinWValue;
  /** Sets `max-width`: `max-w-*`. */
  maxW?: MaxWValue;
  /** Sets `max-width`: `max-w-*`. Same as `maxW`. */
  maxWidth?: MaxWValue;
  /** Sets `height`: `h-*`. */
  h?: HValue;
  /** Sets `height`: `h-*`. Same as `h`. */
  height?: HValue;
  /** Sets `min-height`: `min-h-*`. */
  minH?: MinHValue;
  /** Sets `min-height`: `min-h-*`. Same as `minH`. */
  minHeight?: MinHValue;
  /** Sets `max-height`: `max-h-*`. */
  maxH?: MaxHValue;
  /** Sets `max-height`: `max-h-*`. Same as `maxH`. */
  maxHeight?: MaxHValue;
  /** Sets `width`, `height`: `size-*`. */
  size?: SizeValue;
  /** Sets `block-size`: `block-*`. */
  blockSize?: BlockSizeValue;
  /** Sets `min-block-size`: `min-block-*`. */
  minBlockSize?: BlockSizeValue;
  /** Sets `max-block-size`: `max-block-*`. */
  maxBlockSize?: MaxBlockSizeValue;
  /** Sets `inline-size`: `inline-*`. */
  inlineSize?: InlineSizeValue;
  /** Sets `min-inline-size`: `min-inline-*`. */
  minInlineSize?: InlineSizeValue;
  /** Sets `max-inline-size`: `max-inline-*`. */
  maxInlineSize?: MaxInlineSizeValue;
  /** Sets `flex-basis`: `basis-*`. */
  basis?: BasisValue;
  /** Sets `flex-basis`: `basis-*`. Same as `basis`. */
  flexBasis?: BasisValue;
  /** Sets `flex`: `flex-*`. */
  flex?: FlexValue;
  /** Sets `flex-direction`: `flex-*`. */
  flexDir?: FlexDirValue;
  /** Sets `flex-direction`: `flex-*`. Same as `flexDir`. */
  flexDirection?: FlexDirValue;
  /** Sets `flex-wrap`: `flex-*`. */
  flexWrap?: FlexWrapValue;
  /** Same as `flexWrap: 'wrap-reverse'`. */
  flexWrapReverse?: Flag;
  /** Same as `flexWrap: 'nowrap'`. */
  flexNowrap?: Flag;
  /** Sets `flex-grow`: `grow-*`. */
  grow?: true | Scalar;
  /** Sets `flex-grow`: `grow-*`. Same as `grow`. */
  flexGrow?: true | Scalar;
  /** Sets `flex-shrink`: `shrink-*`. */
  shrink?: true | Scalar;
  /** Sets `flex-shrink`: `shrink-*`. Same as `shrink`. */
  flexShrink?: true | Scalar;
  /** Sets `order`: `order-*`. */
  order?: OrderValue;
  /** Sets `grid-template-columns`: `grid-cols-*`. */
  gridCols?: GridColsValue;
  /** Sets `grid-template-columns`: `grid-cols-*`. Same as `gridCols`. */
  gridTemplateColumns?: GridColsValue;
  /** Sets `grid-template-rows`: `grid-rows-*`. */
  gridRows?: GridRowsValue;
  /** Sets `grid-template-rows`: `grid-rows-*`. Same as `gridRows`. */
  gridTemplateRows?: GridRowsValue;
  /** Sets `grid-column`: `col-*`. */
  col?: ColValue;
  /** Sets `grid-column`: `col-*`. Same as `col`. */
  gridColumn?: ColValue;
  /** Sets `grid-column`: `col-span-*`. */
  colSpan?: ColSpanValue;
  /** Sets `grid-column-start`: `col-start-*`. */
  colStart?: ColStartValue;
  /** Sets `grid-column-end`: `col-end-*`. */
  colEnd?: ColEndValue;
  /** Sets `grid-row`: `row-*`. */
  row?: RowValue;
  /** Sets `grid-row`: `row-*`. Same as `row`. */
  gridRow?: RowValue;
  /** Sets `grid-row`: `row-span-*`. */
  rowSpan?: ColSpanValue;
  /** Sets `grid-row-start`: `row-start-*`. */
  rowStart?: RowStartValue;
  /** Sets `grid-row-end`: `row-end-*`. */
  rowEnd?: RowEndValue;
  /** Sets `grid-auto-flow`: `grid-flow-*`. */
  gridFlow?: GridFlowValue;
  /** Sets `grid-auto-flow`: `grid-flow-*`. Same as `gridFlow`. */
  gridAutoFlow?: GridFlowValue;
  /** Sets `grid-auto-columns`: `auto-cols-*`. */
  autoCols?: AutoColsValue;
  /** Sets `grid-auto-columns`: `auto-cols-*`. Same as `autoCols`. */
  gridAutoColumns?: AutoColsValue;
  /** Sets `grid-auto-rows`: `auto-rows-*`. */
  autoRows?: AutoRowsValue;
  /** Sets `grid-auto-rows`: `auto-rows-*`. Same as `autoRows`. */
  gridAutoRows?: AutoRowsValue;
  /** Sets `gap`: `gap-*`. */
  gap?: GapValue;
  /** Sets `column-gap`: `gap-x-*`. */
  gapX?: GapValue;
  /** Sets `row-gap`: `gap-y-*`. */
  gapY?: GapValue;
  /** Sets `justify-content`: `justify-*`. */
  justify?: JustifyValue;
  /** Sets `justify-content`: `justify-*`. Same as `justify`. */
  justifyContent?: JustifyValue;
  /** Sets `justify-items`: `justify-items-*`. */
  justifyItems?: JustifyItemsValue;
  /** Sets `justify-self`: `justify-self-*`. */
  justifySelf?: JustifySelfValue;
  /** Sets `align-content`: `content-*`. */
  alignContent?: JustifyValue;
  /** Sets `align-items`: `items-*`. */
  items?: ItemsValue;
  /** Sets `align-items`: `items-*`. Same as `items`. */
  alignItems?: ItemsValue;
  /** Sets `align-self`: `self-*`. */
  self?: SelfValue;
  /** Sets `align-self`: `self-*`. Same as `self`. */
  alignSelf?: SelfValue;
  /** Sets `place-content`: `place-content-*`. */
  placeContent?: PlaceContentValue;
  /** Sets `place-items`: `place-items-*`. */
  placeItems?: PlaceItemsValue;
  /** Sets `place-self`: `place-self-*`. */
  placeSelf?: JustifySelfValue;
  /** Sets `font-size`: `text-*`. */
  text?: TextValue;
  /** Sets `font-size`: `text-*`. Same as `text`. */
  fontSize?: TextValue;
  /** Sets `font-family`: `font-*`. */
  fontFamily?: FontFamilyValue;
  /** Sets `font-weight`: `font-*`. */
  weight?: WeightValue;
  /** Sets `font-weight`: `font-*`. Same as `weight`. */
  fontWeight?: WeightValue;
  /** Sets `font-weight`, `font-family`: `font-*`. @deprecated */
  font?: FontValue;
  /** Sets `font-style`. */
  fontStyle?: FontStyleValue;
  /** Same as `fontStyle: 'italic'`. */
  italic?: Flag;
  /** Same as `fontStyle: 'normal'`. */
  notItalic?: Flag;
  /** Sets `font-stretch`: `font-stretch-*`. */
  fontStretch?: FontStretchValue;
  /** Sets `-webkit-font-smoothing`, `-moz-osx-font-smoothing`. */
  fontSmoothing?: FontSmoothingValue;
  /** Same as `fontSmoothing: 'grayscale'`. */
  antialiased?: Flag;
  /** Same as `fontSmoothing: 'subpixel'`. */
  subpixelAntialiased?: Flag;
  /** Sets `font-feature-settings`: `font-features-*`. */
  fontFeatures?: Scalar;
  /** Sets `font-variant-numeric`. */
  nums?: NumsValue;
  /** Sets `--tw-numeric-figure`. */
  numFigure?: NumFigureValue;
  /** Same as `numFigure: 'lining'`. */
  liningNums?: Flag;
  /** Same as `numFigure: 'oldstyle'`. */
  oldstyleNums?: Flag;
  /** Sets `--tw-numeric-spacing`. */
  numSpacing?: NumSpacingValue;
  /** Same as `numSpacing: 'proportional'`. */
  proportionalNums?: Flag;
  /** Same as `numSpacing: 'tabular'`. */
  tabularNums?: Flag;
  /** Sets `--tw-numeric-fraction`. */
  numFraction?: NumFractionValue;
  /** Same as `numFraction: 'diagonal'`. */
  diagonalFractions?: Flag;
  /** Same as `numFraction: 'stacked'`. */
  stackedFractions?: Flag;
  /** Sets `--tw-ordinal`: `ordinal`. */
  numOrdinal?: Flag;
  /** Sets `--tw-ordinal`: `ordinal`. Same as `numOrdinal`. */
  ordinal?: Flag;
  /** Sets `--tw-slashed-zero`: `slashed-zero`. */
  numSlashedZero?: Flag;
  /** Sets `--tw-slashed-zero`: `slashed-zero`. Same as `numSlashedZero`. */
  slashedZero?: Flag;
  /** Sets `font-variant-numeric`. @deprecated */
  fontVariant?: FontVariantValue;
  /** Sets `color`: `text-*`. */
  color?: ColorValue;
  /** Sets `color` on the placeholder: `placeholder-*`. */
  placeholderColor?: PlaceholderColorValue;
  /** Sets `line-height`: `leading-*`. */
  leading?: LeadingValue;
  /** Sets `line-height`: `leading-*`. Same as `leading`. */
  lineHeight?: LeadingValue;
  /** Sets `letter-spacing`: `tracking-*`. */
  tracking?: TrackingValue;
  /** Sets `letter-spacing`: `tracking-*`. Same as `tracking`. */
  letterSpacing?: TrackingValue;
  /** Sets `text-align`: `text-*`. */
  textAlign?: TextAlignValue;
  /** Sets `text-decoration-line`. */
  decoration?: DecorationValue;
  /** Sets `text-decoration-line`. Same as `decoration`. */
  textDecoration?: DecorationValue;
  /** Same as `decoration: 'underline'`. */
  underline?: Flag;
  /** Same as `decoration: 'overline'`. */
  overline?: Flag;
  /** Same as `decoration: 'line-through'`. */
  lineThrough?: Flag;
  /** Same as `decoration: 'none'`. */
  noUnderline?: Flag;
  /** Sets `text-decoration-style`: `decoration-*`. */
  decorationStyle?: DecorationStyleValue;
  /** Sets `text-decoration-style`: `decoration-*`. Same as `decorationStyle`. */
  textDecorationStyle?: DecorationStyleValue;
  /** Sets `text-decoration-thickness`: `decoration-*`. */
  decorationThickness?: DecorationThicknessValue;
  /** Sets `text-decoration-thickness`: `decoration-*`. Same as `decorationThickness`. */
  textDecorationThickness?: DecorationThicknessValue;
  /** Sets `text-decoration-color`: `decoration-*`. */
  decorationColor?: DecorationColorValue;
  /** Sets `text-decoration-color`: `decoration-*`. Same as `decorationColor`. */
  textDecorationColor?: DecorationColorValue;
  /** Sets `text-underline-offset`: `underline-offset-*`. */
  underlineOffset?: UnderlineOffsetValue;
  /** Sets `text-underline-offset`: `underline-offset-*`. Same as `underlineOffset`. */
  textUnderlineOffset?: UnderlineOffsetValue;
  /** Sets `text-transform`. */
  textTransform?: TextTransformValue;
  /** Same as `textTransform: 'uppercase'`. */
  uppercase?: Flag;
  /** Same as `textTransform: 'lowercase'`. */
  lowercase?: Flag;
  /** Same as `textTransform: 'capitalize'`. */
  capitalize?: Flag;
  /** Same as `textTransform: 'none'`. */
  normalCase?: Flag;
  /** Sets `overflow`, `text-overflow`, `white-space`: `truncate`. */
  truncate?: Flag;
  /** Sets `text-overflow`: `text-*`. */
  textOverflow?: TextOverflowValue;
  /** Same as `textOverflow: 'ellipsis'`. */
  textEllipsis?: Flag;
  /** Same as `textOverflow: 'clip'`. */
  textClip?: Flag;
  /** Sets `text-wrap`: `text-*`. */
  textWrap?: TextWrapValue;
  /** Sets `text-indent`: `indent-*`. */
  indent?: IndentValue;
  /** Sets `text-indent`: `indent-*`. Same as `indent`. */
  textIndent?: IndentValue;
  /** Sets `vertical-align`: `align-*`. */
  align?: AlignValue;
  /** Sets `vertical-align`: `align-*`. Same as `align`. */
  verticalAlign?: AlignValue;
  /** Sets `white-space`: `whitespace-*`. */
  whitespace?: WhitespaceValue;
  /** Sets `word-break`: `break-*`. */
  break?: BreakValue;
  /** Sets `word-break`: `break-*`. Same as `break`. */
  wordBreak?: BreakValue;
  /** Sets `overflow-wrap`: `wrap-*`. */
  wrap?: WrapValue;
  /** Sets `overflow-wrap`: `wrap-*`. Same as `wrap`. */
  overflowWrap?: WrapValue;
  /** Sets `overflow-wrap`: `break-words`. */
  breakWords?: Flag;
  /** Sets `hyphens`: `hyphens-*`. */
  hyphens?: HyphensValue;
  /** Sets `tab-size`: `tab-*`. */
  tabSize?: Scalar;
  /** Sets `content`: `content-*`. */
  content?: ContentValue;
  /** Sets `overflow`, `display`, `-webkit-box-orient`, `-webkit-line-clamp`: `line-clamp-*`. */
  lineClamp?: LineClampValue;
  /** Sets `list-style-type`: `list-*`. */
  list?: ListValue;
  /** Sets `list-style-type`: `list-*`. Same as `list`. */
  listStyle?: ListValue;
  /** Sets `list-style-type`: `list-*`. Same as `list`. */
  listStyleType?: ListValue;
  /** Sets `list-style-position`: `list-*`. */
  listPos?: ListPosValue;
  /** Sets `list-style-position`: `list-*`. Same as `listPos`. */
  listPosition?: ListPosValue;
  /** Sets `list-style-position`: `list-*`. Same as `listPos`. */
  listStylePosition?: ListPosValue;
  /** Sets `list-style-image`: `list-image-*`. */
  listImg?: ListImgValue;
  /** Sets `list-style-image`: `list-image-*`. Same as `listImg`. */
  listImage?: ListImgValue;
  /** Sets `list-style-image`: `list-image-*`. Same as `listImg`. */
  listStyleImage?: ListImgValue;
  /** Gives `prose-*`. */
  prose?: ProseValue;
  /** Gives `prose-*`. */
  proseSize?: ProseSizeValue;
  /** Gives `prose-*`. */
  proseTheme?: ProseThemeValue;
  /** Gives `prose-invert`. */
  proseInvert?: Flag;
  /** Sets `background-color`: `bg-*`. */
  bg?: BgValue;
  /** Sets `background-color`: `bg-*`. Same as `bg`. */
  backgroundColor?: BgValue;
  /** Sets `background-image`: `bg-*`. */
  bgImg?: BgImgValue;
  /** Sets `background-image`: `bg-*`. Same as `bgImg`. */
  bgImage?: BgImgValue;
  /** Sets `background-image`: `bg-*`. Same as `bgImg`. */
  backgroundImage?: BgImgValue;
  /** Sets `--tw-gradient-from`: `from-*`. */
  from?: BgValue;
  /** Sets `--tw-gradient-via-stops`: `via-*`. */
  via?: ViaValue;
  /** Sets `--tw-gradient-to`: `to-*`. */
  to?: BgValue;
  /** Sets `--tw-gradient-from-position`: `from-*`. */
  fromPos?: FromPosValue;
  /** Sets `--tw-gradient-via-position`: `via-*`. */
  viaPos?: FromPosValue;
  /** Sets `--tw-gradient-to-position`: `to-*`. */
  toPos?: FromPosValue;
  /** Sets `background-position`: `bg-*`. */
  bgPos?: BgPosValue;
  /** Sets `background-position`: `bg-*`. Same as `bgPos`. */
  backgroundPosition?: BgPosValue;
  /** Sets `background-size`: `bg-*`. */
  bgSize?: BgSizeValue;
  /** Sets `background-size`: `bg-*`. Same as `bgSize`. */
  backgroundSize?: BgSizeValue;
  /** Sets `background-attachment`: `bg-*`. */
  bgAttach?: BgAttachValue;
  /** Sets `background-attachment`: `bg-*`. Same as `bgAttach`. */
  bgAttachment?: BgAttachValue;
  /** Sets `background-clip`: `bg-clip-*`. */
  bgClip?: BgClipValue;
  /** Sets `background-origin`: `bg-origin-*`. */
  bgOrigin?: BgOriginValue;
  /** Sets `background-repeat`: `bg-*`. */
  bgRepeat?: BgRepeatValue;
  /** Sets `background-repeat`: `bg-*`. Same as `bgRepeat`. */
  backgroundRepeat?: BgRepeatValue;
  /** Sets `border-radius`: `rounded-*`. */
  rounded?: RoundedValue;
  /** Sets `border-radius`: `rounded-*`. Same as `rounded`. */
  borderRadius?: RoundedValue;
  /** Sets `border-top-left-radius`, `border-top-right-radius`: `rounded-t-*`. */
  roundedT?: RoundedValue;
  /** Sets `border-top-right-radius`, `border-bottom-right-radius`: `rounded-r-*`. */
  roundedR?: RoundedValue;
  /** Sets `border-bottom-right-radius`, `border-bottom-left-radius`: `rounded-b-*`. */
  roundedB?: RoundedValue;
  /** Sets `border-top-left-radius`, `border-bottom-left-radius`: `rounded-l-*`. */
  roundedL?: RoundedValue;
  /** Sets `border-start-start-radius`, `border-end-start-radius`: `rounded-s-*`. */
  roundedS?: RoundedValue;
  /** Sets `border-start-end-radius`, `border-end-end-radius`: `rounded-e-*`. */
  roundedE?: RoundedValue;
  /** Sets `border-top-left-radius`: `rounded-tl-*`. */
  roundedTl?: RoundedValue;
  /** Sets `border-top-left-radius`: `rounded-tl-*`. Same as `roundedTl`. */
  borderTopLeftRadius?: RoundedValue;
  /** Sets `border-top-right-radius`: `rounded-tr-*`. */
  roundedTr?: RoundedValue;
  /** Sets `border-top-right-radius`: `rounded-tr-*`. Same as `roundedTr`. */
  borderTopRightRadius?: RoundedValue;
  /** Sets `border-bottom-right-radius`: `rounded-br-*`. */
  roundedBr?: RoundedValue;
  /** Sets `border-bottom-right-radius`: `rounded-br-*`. Same as `roundedBr`. */
  borderBottomRightRadius?: RoundedValue;
  /** Sets `border-bottom-left-radius`: `rounded-bl-*`. */
  roundedBl?: RoundedValue;
  /** Sets `border-bottom-left-radius`: `rounded-bl-*`. Same as `roundedBl`. */
  borderBottomLeftRadius?: RoundedValue;
  /** Sets `border-start-start-radius`: `rounded-ss-*`. */
  roundedSs?: RoundedValue;
  /** Sets `border-start-end-radius`: `rounded-se-*`. */
  roundedSe?: RoundedValue;
  /** Sets `border-end-start-radius`: `rounded-es-*`. */
  roundedEs?: RoundedValue;
  /** Sets `border-end-end-radius`: `rounded-ee-*`. */
  roundedEe?: RoundedValue;
  /** Sets `border-width`: `border-*`. */
  border?: BorderValue;
  /** Sets `border-width`: `border-*`. Same as `border`. */
  borderWidth?: BorderValue;
  /** Sets `border-color`: `border-*`. */
  borderColor?: BorderColorValue;
  /** Sets `border-style`: `border-*`. */
  borderStyle?: BorderStyleValue;
  /** Sets `border-inline-width`: `border-x-*`. */
  borderX?: BorderValue;
  /** Sets `border-inline-color`: `border-x-*`. */
  borderXColor?: BorderColorValue;
  /** Sets `border-block-width`: `border-y-*`. */
  borderY?: BorderValue;
  /** Sets `border-block-color`: `border-y-*`. */
  borderYColor?: BorderColorValue;
  /** Sets `border-top-width`: `border-t-*`. */
  borderT?: BorderValue;
  /** Sets `border-top-color`: `border-t-*`. */
  borderTColor?: BorderColorValue;
  /** Sets `border-right-width`: `border-r-*`. */
  borderR?: BorderValue;
  /** Sets `border-right-color`: `border-r-*`. */
  borderRColor?: BorderColorValue;
  /** Sets `border-bottom-width`: `border-b-*`. */
  borderB?: BorderValue;
  /** Sets `border-bottom-color`: `border-b-*`. */
  borderBColor?: BorderColorValue;
  /** Sets `border-left-width`: `border-l-*`. */
  borderL?: BorderValue;
  /** Sets `border-left-color`: `border-l-*`. */
  borderLColor?: BorderColorValue;
  /** Sets `border-inline-start-width`: `border-s-*`. */
  borderS?: BorderValue;
  /** Sets `border-inline-start-color`: `border-s-*`. */
  borderSColor?: BorderColorValue;
  /** Sets `border-inline-end-width`: `border-e-*`. */
  borderE?: BorderValue;
  /** Sets `border-inline-end-color`: `border-e-*`. */
  borderEColor?: BorderColorValue;
  /** Sets `border-block-start-width`: `border-bs-*`. */
  borderBs?: BorderValue;
  /** Sets `border-block-start-color`: `border-bs-*`. */
  borderBsColor?: BorderColorValue;
  /** Sets `border-block-end-width`: `border-be-*`. */
  borderBe?: BorderValue;
  /** Sets `border-block-end-color`: `border-be-*`. */
  borderBeColor?: BorderColorValue;
  /** Sets `border-inline-start-width`, `border-inline-end-width` on the children: `divide-x-*`. */
  divideX?: DivideXValue;
  /** Sets `border-top-width`, `border-bottom-width` on the children: `divide-y-*`. */
  divideY?: DivideXValue;
  /** Sets `--tw-divide-x-reverse` on the children: `divide-x-reverse`. */
  divideXReverse?: Flag;
  /** Sets `--tw-divide-y-reverse` on the children: `divide-y-reverse`. */
  divideYReverse?: Flag;
  /** Sets `border-color` on the children: `divide-*`. */
  divideColor?: DivideColorValue;
  /** Sets `border-style` on the children: `divide-*`. */
  divideStyle?: DivideStyleValue;
  /** Sets `outline-width`: `outline-*`. */
  outline?: OutlineValue;
  /** Sets `outline-color`: `outline-*`. */
  outlineColor?: OutlineColorValue;
  /** Sets `outline-style`: `outline-*`. */
  outlineStyle?: BorderStyleValue;
  /** Sets `outline-offset`: `outline-offset-*`. */
  outlineOffset?: OutlineOffsetValue;
  /** Sets `--tw-ring-shadow`: `ring-*`. */
  ring?: RingValue;
  /** Sets `--tw-ring-color`: `ring-*`. */
  ringColor?: RingColorValue;
  /** Sets `--tw-ring-inset`: `ring-inset`. */
  ringInset?: Flag;
  /** Sets `--tw-ring-offset-width`: `ring-offset-*`. */
  ringOffset?: RingOffsetValue;
  /** Sets `--tw-ring-offset-color`: `ring-offset-*`. */
  ringOffsetColor?: RingOffsetColorValue;
  /** Sets `--tw-inset-ring-shadow`: `inset-ring-*`. */
  insetRing?: InsetRingValue;
  /** Sets `--tw-inset-ring-color`: `inset-ring-*`. */
  insetRingColor?: RingColorValue;
  /** Sets `--tw-shadow`: `shadow-*`. */
  shadow?: ShadowValue;
  /** Sets `--tw-shadow`: `shadow-*`. Same as `shadow`. */
  boxShadow?: ShadowValue;
  /** Sets `--tw-shadow-color`: `shadow-*`. */
  shadowColor?: ShadowColorValue;
  /** Sets `--tw-inset-shadow`: `inset-shadow-*`. */
  insetShadow?: InsetShadowValue;
  /** Sets `--tw-inset-shadow-color`: `inset-shadow-*`. */
  insetShadowColor?: ShadowColorValue;
  /** Sets `text-shadow`: `text-shadow-*`. */
  textShadow?: TextShadowValue;
  /** Sets `--tw-text-shadow-color`: `text-shadow-*`. */
  textShadowColor?: TextShadowColorValue;
  /** Sets `--tw-drop-shadow`: `drop-shadow-*`. */
  dropShadow?: DropShadowValue;
  /** Sets `--tw-drop-shadow-color`: `drop-shadow-*`. */
  dropShadowColor?: DropShadowColorValue;
  /** Sets `opacity`: `opacity-*`. */
  opacity?: OpacityValue;
  /** Sets `mix-blend-mode`: `mix-blend-*`. */
  mixBlend?: MixBlendValue;
  /** Sets `mix-blend-mode`: `mix-blend-*`. Same as `mixBlend`. */
  mixBlendMode?: MixBlendValue;
  /** Sets `background-blend-mode`: `bg-blend-*`. */
  bgBlend?: BgBlendValue;
  /** Sets `background-blend-mode`: `bg-blend-*`. Same as `bgBlend`. */
  backgroundBlendMode?: BgBlendValue;
  /** Sets `filter`: `filter-*`. */
  filter?: FilterValue;
  /** Sets `--tw-blur`: `blur-*`. */
  blur?: BlurValue;
  /** Sets `--tw-brightness`: `brightness-*`. */
  brightness?: BrightnessValue;
  /** Sets `--tw-contrast`: `contrast-*`. */
  contrast?: ContrastValue;
  /** Sets `--tw-saturate`: `saturate-*`. */
  saturate?: SaturateValue;
  /** Sets `--tw-grayscale`: `grayscale-*`. */
  grayscale?: GrayscaleValue;
  /** Sets `--tw-invert`: `invert-*`. */
  invert?: InvertValue;
  /** Sets `--tw-sepia`: `sepia-*`. */
  sepia?: SepiaValue;
  /** Sets `--tw-hue-rotate`: `hue-rotate-*`. */
  hueRotate?: HueRotateValue;
  /** Sets `backdrop-filter`: `backdrop-filter-*`. */
  backdropFilter?: FilterValue;
  /** Sets `--tw-backdrop-blur`: `backdrop-blur-*`. */
  backdropBlur?: BackdropBlurValue;
  /** Sets `--tw-backdrop-brightness`: `backdrop-brightness-*`. */
  backdropBrightness?: BackdropBrightnessValue;
  /** Sets `--tw-backdrop-contrast`: `backdrop-contrast-*`. */
  backdropContrast?: BackdropContrastValue;
  /** Sets `--tw-backdrop-saturate`: `backdrop-saturate-*`. */
  backdropSaturate?: BackdropSaturateValue;
  /** Sets `--tw-backdrop-grayscale`: `backdrop-grayscale-*`. */
  backdropGrayscale?: BackdropGrayscaleValue;
  /** Sets `--tw-backdrop-invert`: `backdrop-invert-*`. */
  backdropInvert?: BackdropInvertValue;
  /** Sets `--tw-backdrop-sepia`: `backdrop-sepia-*`. */
  backdropSepia?: BackdropSepiaValue;
  /** Sets `--tw-backdrop-hue-rotate`: `backdrop-hue-rotate-*`. */
  backdropHueRotate?: BackdropHueRotateValue;
  /** Sets `--tw-backdrop-opacity`: `backdrop-opacity-*`. */
  backdropOpacity?: BackdropOpacityValue;
  /** Sets `mask-image`: `mask-*`. */
  mask?: MaskValue;
  /** Sets `mask-image`: `mask-linear-*`. */
  maskLinear?: MaskLinearValue;
  /** Sets `mask-image`: `mask-radial-*`. */
  maskRadial?: MaskRadialValue;
  /** Sets `mask-image`: `mask-conic-*`. */
  maskConic?: MaskConicValue;
  /** Sets `mask-size`: `mask-*`. */
  maskSize?: BgSizeValue;
  /** Sets `mask-position`: `mask-*`. */
  maskPos?: MaskPosValue;
  /** Sets `mask-repeat`: `mask-*`. */
  maskRepeat?: BgRepeatValue;
  /** Sets `mask-origin`: `mask-origin-*`. */
  maskOrigin?: MaskOriginValue;
  /** Sets `mask-clip`: `mask-clip-*`. */
  maskClip?: MaskClipValue;
  /** Sets `mask-mode`: `mask-*`. */
  maskMode?: MaskModeValue;
  /** Sets `mask-type`: `mask-type-*`. */
  maskType?: MaskTypeValue;
  /** Sets `mask-composite`: `mask-*`. */
  maskComposite?: MaskCompositeValue;
  /** Sets `--tw-mask-radial-shape`: `mask-*`. @deprecated */
  maskShape?: MaskShapeValue;
  /** Sets `--tw-mask-linear-from-position`: `mask-linear-from-*`. @deprecated */
  maskFrom?: Scalar;
  /** Sets `--tw-mask-linear-to-position`: `mask-linear-to-*`. @deprecated */
  maskTo?: Scalar;
  /** Gives no class. @deprecated */
  maskVia?: true | Scalar;
  /** Sets `rotate`: `rotate-*`. */
  rotate?: RotateValue;
  /** Sets `--tw-rotate-x`: `rotate-x-*`. */
  rotateX?: RotateXValue;
  /** Sets `--tw-rotate-y`: `rotate-y-*`. */
  rotateY?: RotateXValue;
  /** Sets `--tw-rotate-z`: `rotate-z-*`. */
  rotateZ?: RotateXValue;
  /** Gives no class. @deprecated */
  rotate3d?: true | Scalar;
  /** Sets `scale`: `scale-*`. */
  scale?: ScaleValue;
  /** Same as `scale: '3d'`. */
  scale3d?: Flag;
  /** Sets `--tw-scale-x`: `scale-x-*`. */
  scaleX?: ScaleXValue;
  /** Sets `--tw-scale-y`: `scale-y-*`. */
  scaleY?: ScaleXValue;
  /** Sets `--tw-scale-z`: `scale-z-*`. */
  scaleZ?: ScaleXValue;
  /** Sets `translate`: `translate-*`. */
  translate?: TranslateValue;
  /** Same as `translate: '3d'`. */
  translate3d?: Flag;
  /** Sets `--tw-translate-x`: `translate-x-*`. */
  translateX?: TranslateXValue;
  /** Sets `--tw-translate-y`: `translate-y-*`. */
  translateY?: TranslateXValue;
  /** Sets `--tw-translate-z`: `translate-z-*`. */
  translateZ?: TranslateZValue;
  /** Sets `--tw-skew-x`, `--tw-skew-y`: `skew-*`. */
  skew?: SkewValue;
  /** Sets `--tw-skew-x`: `skew-x-*`. */
  skewX?: SkewValue;
  /** Sets `--tw-skew-y`: `skew-y-*`. */
  skewY?: SkewValue;
  /** Sets `transform`: `transform-*`. */
  transform?: TransformValue;
  /** Same as `transform: 'none'`. */
  transformNone?: Flag;
  /** Same as `transform: 'gpu'`. */
  transformGpu?: Flag;
  /** Same as `transform: 'cpu'`. */
  transformCpu?: Flag;
  /** Sets `transform-style`: `transform-*`. */
  transformStyle?: TransformStyleValue;
  /** Sets `transform-box`: `transform-*`. */
  transformBox?: TransformBoxValue;
  /** Sets `transform-origin`: `origin-*`. */
  origin?: OriginValue;
  /** Sets `transform-origin`: `origin-*`. Same as `origin`. */
  transformOrigin?: OriginValue;
  /** Sets `backface-visibility`: `backface-*`. */
  backface?: BackfaceValue;
  /** Sets `perspective`: `perspective-*`. */
  perspective?: PerspectiveValue;
  /** Sets `perspective-origin`: `perspective-origin-*`. */
  perspectiveOrigin?: PerspectiveOriginValue;
  /** Sets `zoom`: `zoom-*`. */
  zoom?: Scalar;
  /** Sets `transition-property`: `transition-*`. */
  transition?: TransitionValue;
  /** Sets `transition-property`: `transition-*`. Same as `transition`. */
  transitionProperty?: TransitionValue;
  /** Sets `transition-behavior`: `transition-*`. */
  transitionBehavior?: TransitionBehaviorValue;
  /** Sets `transition-duration`: `duration-*`. */
  duration?: DurationValue;
  /** Sets `transition-duration`: `duration-*`. Same as `duration`. */
  transitionDuration?: DurationValue;
  /** Sets `transition-delay`: `delay-*`. */
  delay?: DelayValue;
  /** Sets `transition-delay`: `delay-*`. Same as `delay`. */
  transitionDelay?: DelayValue;
  /** Sets `transition-timing-function`: `ease-*`. */
  ease?: EaseValue;
  /** Sets `transition-timing-function`: `ease-*`. Same as `ease`. */
  transitionTimingFunction?: EaseValue;
  /** Sets `animation`: `animate-*`. */
  animate?: AnimateValue;
  /** Sets `animation`: `animate-*`. Same as `animate`. */
  animation?: AnimateValue;
  /** Sets `animation-delay`. */
  animationDelay?: Scalar;
  /** Sets `accent-color`: `accent-*`. */
  accent?: AccentValue;
  /** Sets `accent-color`: `accent-*`. Same as `accent`. */
  accentColor?: AccentValue;
  /** Sets `caret-color`: `caret-*`. */
  caret?: CaretValue;
  /** Sets `caret-color`: `caret-*`. Same as `caret`. */
  caretColor?: CaretValue;
  /** Sets `appearance`: `appearance-*`. */
  appearance?: AppearanceValue;
  /** Sets `color-scheme`: `scheme-*`. */
  scheme?: SchemeValue;
  /** Sets `forced-color-adjust`: `forced-color-adjust-*`. */
  forcedColorAdjust?: ForcedColorAdjustValue;
  /** Sets `cursor`: `cursor-*`. */
  cursor?: CursorValue;
  /** Sets `field-sizing`: `field-sizing-*`. */
  fieldSizing?: FieldSizingValue;
  /** Sets `pointer-events`: `pointer-events-*`. */
  pointerEvents?: AppearanceValue;
  /** Sets `resize`: `resize-*`. */
  resize?: ResizeValue;
  /** Sets `user-select`: `select-*`. */
  select?: SelectValue;
  /** Sets `user-select`: `select-*`. Same as `select`. */
  userSelect?: SelectValue;
  /** Sets `touch-action`: `touch-*`. */
  touch?: TouchValue;
  /** Sets `touch-action`: `touch-*`. Same as `touch`. */
  touchAction?: TouchValue;
  /** Sets `--tw-pan-x`: `touch-pan-*`. */
  touchPanX?: TouchPanXValue;
  /** Sets `--tw-pan-y`: `touch-pan-*`. */
  touchPanY?: TouchPanYValue;
  /** Sets `--tw-pinch-zoom`: `touch-pinch-zoom`. */
  touchPinchZoom?: Flag;
  /** Sets `will-change`: `will-change-*`. */
  willChange?: WillChangeValue;
  /** Sets `scroll-behavior`: `scroll-*`. */
  scroll?: ScrollValue;
  /** Sets `scroll-behavior`: `scroll-*`. Same as `scroll`. */
  scrollBehavior?: ScrollValue;
  /** Sets `scroll-margin`: `scroll-m-*`. */
  scrollM?: ScrollMValue;
  /** Sets `scroll-margin`: `scroll-m-*`. Same as `scrollM`. */
  scrollMargin?: ScrollMValue;
  /** Sets `scroll-margin-inline`: `scroll-mx-*`. */
  scrollMx?: ScrollMValue;
  /** Sets `scroll-margin-block`: `scroll-my-*`. */
  scrollMy?: ScrollMValue;
  /** Sets `scroll-margin-top`: `scroll-mt-*`. */
  scrollMt?: ScrollMValue;
  /** Sets `scroll-margin-right`: `scroll-mr-*`. */
  scrollMr?: ScrollMValue;
  /** Sets `scroll-margin-bottom`: `scroll-mb-*`. */
  scrollMb?: ScrollMValue;
  /** Sets `scroll-margin-left`: `scroll-ml-*`. */
  scrollMl?: ScrollMValue;
  /** Sets `scroll-margin-inline-start`: `scroll-ms-*`. */
  scrollMs?: ScrollMValue;
  /** Sets `scroll-margin-inline-end`: `scroll-me-*`. */
  scrollMe?: ScrollMValue;
  /** Sets `scroll-margin-block-start`: `scroll-mbs-*`. */
  scrollMbs?: ScrollMValue;
  /** Sets `scroll-margin-block-end`: `scroll-mbe-*`. */
  scrollMbe?: ScrollMValue;
  /** Sets `scroll-padding`: `scroll-p-*`. */
  scrollP?: ScrollPValue;
  /** Sets `scroll-padding`: `scroll-p-*`. Same as `scrollP`. */
  scrollPadding?: ScrollPValue;
  /** Sets `scroll-padding-inline`: `scroll-px-*`. */
  scrollPx?: ScrollPValue;
  /** Sets `scroll-padding-block`: `scroll-py-*`. */
  scrollPy?: ScrollPValue;
  /** Sets `scroll-padding-top`: `scroll-pt-*`. */
  scrollPt?: ScrollPValue;
  /** Sets `scroll-padding-right`: `scroll-pr-*`. */
  scrollPr?: ScrollPValue;
  /** Sets `scroll-padding-bottom`: `scroll-pb-*`. */
  scrollPb?: ScrollPValue;
  /** Sets `scroll-padding-left`: `scroll-pl-*`. */
  scrollPl?: ScrollPValue;
  /** Sets `scroll-padding-inline-start`: `scroll-ps-*`. */
  scrollPs?: ScrollPValue;
  /** Sets `scroll-padding-inline-end`: `scroll-pe-*`. */
  scrollPe?: ScrollPValue;
  /** Sets `scroll-padding-block-start`: `scroll-pbs-*`. */
  scrollPbs?: ScrollPValue;
  /** Sets `scroll-padding-block-end`: `scroll-pbe-*`. */
  scrollPbe?: ScrollPValue;
  /** Sets `scroll-snap-align`: `snap-*`. */
  snapAlign?: SnapAlignValue;
  /** Sets `scroll-snap-align`: `snap-*`. Same as `snapAlign`. */
  scrollSnapAlign?: SnapAlignValue;
  /** Sets `scroll-snap-stop`: `snap-*`. */
  snapStop?: SnapStopValue;
  /** Sets `scroll-snap-stop`: `snap-*`. Same as `snapStop`. */
  scrollSnapStop?: SnapStopValue;
  /** Sets `scroll-snap-type`: `snap-*`. */
  snapType?: SnapTypeValue;
  /** Sets `scroll-snap-type`: `snap-*`. Same as `snapType`. */
  scrollSnapType?: SnapTypeValue;
  /** Sets `--tw-scroll-snap-strictness`: `snap-*`. */
  snapStrictness?: SnapStrictnessValue;
  /** Sets `scrollbar-width`: `scrollbar-*`. */
  scrollbar?: ScrollbarValue;
  /** Sets `scrollbar-width`: `scrollbar-*`. Same as `scrollbar`. */
  scrollbarWidth?: ScrollbarValue;
  /** Sets `scrollbar-gutter`: `scrollbar-gutter-*`. */
  scrollbarGutter?: ScrollbarGutterValue;
  /** Sets `--tw-scrollbar-thumb`: `scrollbar-thumb-*`. */
  scrollbarThumb?: ScrollbarThumbValue;
  /** Sets `--tw-scrollbar-thumb`: `scrollbar-thumb-*`. Same as `scrollbarThumb`. */
  scrollbarColor?: ScrollbarThumbValue;
  /** Sets `--tw-scrollbar-track`: `scrollbar-track-*`. */
  scrollbarTrack?: ScrollbarThumbValue;
  /** Sets `border-collapse`: `border-*`. */
  borderCollapse?: BorderCollapseValue;
  /** Sets `--tw-border-spacing-x`, `--tw-border-spacing-y`: `border-spacing-*`. */
  borderSpacing?: BorderSpacingValue;
  /** Sets `--tw-border-spacing-x`: `border-spacing-x-*`. */
  borderSpacingX?: BorderSpacingValue;
  /** Sets `--tw-border-spacing-y`: `border-spacing-y-*`. */
  borderSpacingY?: BorderSpacingValue;
  /** Sets `table-layout`: `table-*`. */
  tableLayout?: TableLayoutValue;
  /** Sets `caption-side`: `caption-*`. */
  caption?: CaptionValue;
  /** Sets `caption-side`: `caption-*`. Same as `caption`. */
  captionSide?: CaptionValue;
  /** Sets `fill`: `fill-*`. */
  fill?: FillValue;
  /** Sets `stroke`: `stroke-*`. */
  stroke?: StrokeValue;
  /** Sets `stroke-width`: `stroke-*`. */
  strokeWidth?: StrokeWidthValue;
  /** Any CSS property: `{ writingMode: 'vertical-lr' }`. */
  css?: Declarations | Falsy;
}
