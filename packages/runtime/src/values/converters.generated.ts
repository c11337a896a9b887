// Written by `pnpm generate`. Do not edit.

import { convertColor } from './color';
import { convert } from './convert';
import {
  degrees,
  hundredths,
  leading,
  milliseconds,
  percent,
  pixels,
  spacing,
  tracks,
} from './scales';
import type { Css } from './text';

export function __szInset(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['inset', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px', full: '100%', auto: 'auto' },
  });
}

export function __szZIndex(value: unknown): Css {
  return convert(value, { namespaces: ['z-index'] });
}

export function __szAspectRatio(value: unknown): Css {
  return convert(value, {
    namespaces: ['aspect'],
    stockNamespace: 'aspect',
    keywords: { auto: 'auto', square: '1 / 1' },
  });
}

export function __szColumns(value: unknown): Css {
  return convert(value, {
    namespaces: ['columns', 'container'],
    stockNamespace: 'container',
    keywords: { auto: 'auto' },
  });
}

export function __szObjectPosition(value: unknown): Css {
  return convert(value, {
    namespaces: ['object-position'],
    keywords: {
      'top-right': 'top right',
      'bottom-right': 'bottom right',
      'bottom-left': 'bottom left',
      'top-left': 'top left',
      'left-top': 'left top',
      'right-top': 'right top',
      'left-bottom': 'left bottom',
      'right-bottom': 'right bottom',
    },
  });
}

export function __szContain(value: unknown): Css {
  return convert(value, {});
}

export function __szPadding(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['padding', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px' },
  });
}

export function __szMargin(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['margin', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px', auto: 'auto' },
  });
}

export function __szWidth(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['width', 'spacing', 'container'],
    stockNamespace: 'container',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      auto: 'auto',
      screen: '100vw',
      dvw: '100dvw',
      lvw: '100lvw',
      svw: '100svw',
      dvh: '100dvh',
      lvh: '100lvh',
      svh: '100svh',
    },
  });
}

export function __szMinWidth(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['min-width', 'spacing', 'container'],
    stockNamespace: 'container',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      auto: 'auto',
      screen: '100vw',
      dvw: '100dvw',
      lvw: '100lvw',
      svw: '100svw',
      dvh: '100dvh',
      lvh: '100lvh',
      svh: '100svh',
    },
  });
}

export function __szMaxWidth(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['max-width', 'spacing', 'container'],
    stockNamespace: 'container',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      none: 'none',
      prose: '65ch',
      screen: '100vw',
      dvw: '100dvw',
      lvw: '100lvw',
      svw: '100svw',
      dvh: '100dvh',
      lvh: '100lvh',
      svh: '100svh',
      'screen-sm': '--breakpoint-sm',
      'screen-md': '--breakpoint-md',
      'screen-lg': '--breakpoint-lg',
      'screen-xl': '--breakpoint-xl',
      'screen-2xl': '--breakpoint-2xl',
    },
  });
}

export function __szHeight(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['height', 'spacing'],
    stockNamespace: 'spacing',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      auto: 'auto',
      screen: '100vh',
      lh: '1lh',
      dvh: '100dvh',
      lvh: '100lvh',
      svh: '100svh',
      dvw: '100dvw',
      lvw: '100lvw',
      svw: '100svw',
    },
  });
}

export function __szMinHeight(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['min-height', 'height', 'spacing'],
    stockNamespace: 'spacing',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      auto: 'auto',
      screen: '100vh',
      lh: '1lh',
      dvh: '100dvh',
      lvh: '100lvh',
      svh: '100svh',
      dvw: '100dvw',
      lvw: '100lvw',
      svw: '100svw',
    },
  });
}

export function __szMaxHeight(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['max-height', 'height', 'spacing'],
    stockNamespace: 'spacing',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      none: 'none',
      screen: '100vh',
      lh: '1lh',
      dvh: '100dvh',
      lvh: '100lvh',
      svh: '100svh',
      dvw: '100dvw',
      lvw: '100lvw',
      svw: '100svw',
    },
  });
}

export function __szSize(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['size', 'spacing'],
    stockNamespace: 'spacing',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      auto: 'auto',
      dvw: '100dvw',
      lvw: '100lvw',
      svw: '100svw',
      dvh: '100dvh',
      lvh: '100lvh',
      svh: '100svh',
    },
  });
}

export function __szBlockSize(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['spacing'],
    stockNamespace: 'spacing',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      auto: 'auto',
      screen: '100vh',
      lh: '1lh',
      dvh: '100dvh',
      lvh: '100lvh',
      svh: '100svh',
    },
  });
}

export function __szMaxBlockSize(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['spacing'],
    stockNamespace: 'spacing',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      none: 'none',
      screen: '100vh',
      lh: '1lh',
      dvh: '100dvh',
      lvh: '100lvh',
      svh: '100svh',
    },
  });
}

export function __szInlineSize(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['spacing', 'container'],
    stockNamespace: 'container',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      auto: 'auto',
      screen: '100vw',
      dvw: '100dvw',
      lvw: '100lvw',
      svw: '100svw',
    },
  });
}

export function __szMaxInlineSize(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['spacing', 'container'],
    stockNamespace: 'container',
    keywords: {
      px: '1px',
      full: '100%',
      min: 'min-content',
      max: 'max-content',
      fit: 'fit-content',
      none: 'none',
      screen: '100vw',
      dvw: '100dvw',
      lvw: '100lvw',
      svw: '100svw',
    },
  });
}

export function __szFlexBasis(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['flex-basis', 'spacing', 'container'],
    stockNamespace: 'container',
    keywords: { px: '1px', full: '100%', auto: 'auto' },
  });
}

export function __szFlexGrow(value: unknown): Css {
  return convert(value, { keywords: { '': '1' } });
}

export function __szOrder(value: unknown): Css {
  return convert(value, {
    namespaces: ['order'],
    keywords: { first: '-9999', last: '9999', none: '0' },
  });
}

export function __szGridTemplateColumns(value: unknown): Css {
  return convert(value, { scale: tracks, namespaces: ['grid-template-columns'] });
}

export function __szGridTemplateRows(value: unknown): Css {
  return convert(value, { scale: tracks, namespaces: ['grid-template-rows'] });
}

export function __szGridColumn(value: unknown): Css {
  return convert(value, { namespaces: ['grid-column'] });
}

export function __szColSpan(value: unknown): Css {
  return convert(value, { keywords: { full: '' } });
}

export function __szGridColumnStart(value: unknown): Css {
  return convert(value, { namespaces: ['grid-column-start'] });
}

export function __szGridColumnEnd(value: unknown): Css {
  return convert(value, { namespaces: ['grid-column-end'] });
}

export function __szGridRow(value: unknown): Css {
  return convert(value, { namespaces: ['grid-row'] });
}

export function __szGridRowStart(value: unknown): Css {
  return convert(value, { namespaces: ['grid-row-start'] });
}

export function __szGridRowEnd(value: unknown): Css {
  return convert(value, { namespaces: ['grid-row-end'] });
}

export function __szGridAutoColumns(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['grid-auto-columns'],
    keywords: { min: 'min-content', max: 'max-content', fr: 'minmax(0, 1fr)' },
  });
}

export function __szGridAutoRows(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['grid-auto-rows'],
    keywords: { min: 'min-content', max: 'max-content', fr: 'minmax(0, 1fr)' },
  });
}

export function __szGap(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['gap', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px' },
  });
}

export function __szFontFamily(value: unknown): Css {
  return convert(value, { namespaces: ['font'], stockNamespace: 'font' });
}

export function __szFontWeight(value: unknown): Css {
  return convert(value, { namespaces: ['font-weight'], stockNamespace: 'font-weight' });
}

export function __szColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['text-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szPlaceholderColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['placeholder-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szLineHeight(value: unknown): Css {
  return convert(value, {
    scale: leading,
    namespaces: ['leading', 'spacing'],
    stockNamespace: 'leading',
    keywords: { none: '1', px: '1px' },
  });
}

export function __szLetterSpacing(value: unknown): Css {
  return convert(value, { namespaces: ['tracking'], stockNamespace: 'tracking' });
}

export function __szTextDecorationThickness(value: unknown): Css {
  return convert(value, { scale: pixels, namespaces: ['text-decoration-thickness'] });
}

export function __szTextDecorationColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['text-decoration-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szTextUnderlineOffset(value: unknown): Css {
  return convert(value, { scale: pixels, namespaces: ['text-underline-offset'] });
}

export function __szTextIndent(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['text-indent', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px' },
  });
}

export function __szContent(value: unknown): Css {
  return convert(value, { namespaces: ['content'] });
}

export function __szLineClamp(value: unknown): Css {
  return convert(value, { namespaces: ['line-clamp'], keywords: { none: '' } });
}

export function __szListStyleImage(value: unknown): Css {
  return convert(value, { namespaces: ['list-style-image'] });
}

export function __szBackgroundColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['background-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szBackgroundImage(value: unknown): Css {
  return convert(value, {
    namespaces: ['background-image'],
    keywords: {
      'gradient-to-t': '',
      'gradient-to-tr': '',
      'gradient-to-r': '',
      'gradient-to-br': '',
      'gradient-to-b': '',
      'gradient-to-bl': '',
      'gradient-to-l': '',
      'gradient-to-tl': '',
    },
  });
}

export function __szGradientViaStops(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['background-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent', none: '' },
  });
}

export function __szGradientFromPosition(value: unknown): Css {
  return convert(value, { scale: percent, namespaces: ['gradient-color-stop-positions'] });
}

export function __szBackgroundPosition(value: unknown): Css {
  return convert(value, {
    keywords: {
      'top-right': 'top right',
      'bottom-right': 'bottom right',
      'bottom-left': 'bottom left',
      'top-left': 'top left',
      'left-top': 'left top',
      'right-top': 'right top',
      'left-bottom': 'left bottom',
      'right-bottom': 'right bottom',
    },
  });
}

export function __szBorderRadius(value: unknown): Css {
  return convert(value, {
    namespaces: ['radius'],
    stockNamespace: 'radius',
    keywords: { '': '0.25rem', none: '0px', full: 'calc(infinity * 1px)' },
  });
}

export function __szBorderWidth(value: unknown): Css {
  return convert(value, {
    scale: pixels,
    namespaces: ['border-width'],
    keywords: { '': '--default-border-width,1px' },
  });
}

export function __szBorderColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['border-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szOutlineWidth(value: unknown): Css {
  return convert(value, {
    scale: pixels,
    namespaces: ['outline-width'],
    keywords: { '': '--default-outline-width,1px', none: '0px' },
  });
}

export function __szOutlineColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['outline-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szOutlineOffset(value: unknown): Css {
  return convert(value, { scale: pixels, namespaces: ['outline-offset'] });
}

export function __szRingShadow(value: unknown): Css {
  return convert(value, {
    scale: pixels,
    namespaces: ['ring-width'],
    keywords: { '': '--default-ring-width,1px', none: '0px' },
  });
}

export function __szRingColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['ring-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szRingOffsetWidth(value: unknown): Css {
  return convert(value, { scale: pixels, namespaces: ['ring-offset-width'] });
}

export function __szRingOffsetColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['ring-offset-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szInsetRingShadow(value: unknown): Css {
  return convert(value, { scale: pixels, namespaces: ['ring-width'], keywords: { '': '1px' } });
}

export function __szShadowColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['box-shadow-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent', initial: '' },
  });
}

export function __szTextShadowColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['text-shadow-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent', initial: '' },
  });
}

export function __szDropShadowColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['drop-shadow-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szOpacityValue(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['opacity'] });
}

export function __szBlur(value: unknown): Css {
  return convert(value, {
    namespaces: ['blur'],
    stockNamespace: 'blur',
    keywords: { '': '8px', none: '0px' },
  });
}

export function __szBrightness(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['brightness'] });
}

export function __szContrast(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['contrast'] });
}

export function __szSaturate(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['saturate'] });
}

export function __szGrayscale(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['grayscale'], keywords: { '': '100%' } });
}

export function __szInvert(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['invert'], keywords: { '': '100%' } });
}

export function __szSepia(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['sepia'], keywords: { '': '100%' } });
}

export function __szHueRotate(value: unknown): Css {
  return convert(value, { scale: degrees, namespaces: ['hue-rotate'] });
}

export function __szBackdropBlur(value: unknown): Css {
  return convert(value, {
    namespaces: ['backdrop-blur', 'blur'],
    stockNamespace: 'blur',
    keywords: { '': '8px', none: '0px' },
  });
}

export function __szBackdropBrightness(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['backdrop-brightness', 'brightness'] });
}

export function __szBackdropContrast(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['backdrop-contrast', 'contrast'] });
}

export function __szBackdropSaturate(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['backdrop-saturate', 'saturate'] });
}

export function __szBackdropGrayscale(value: unknown): Css {
  return convert(value, {
    scale: hundredths,
    namespaces: ['backdrop-grayscale', 'grayscale'],
    keywords: { '': '100%' },
  });
}

export function __szBackdropInvert(value: unknown): Css {
  return convert(value, {
    scale: hundredths,
    namespaces: ['backdrop-invert', 'invert'],
    keywords: { '': '100%' },
  });
}

export function __szBackdropSepia(value: unknown): Css {
  return convert(value, {
    scale: hundredths,
    namespaces: ['backdrop-sepia', 'sepia'],
    keywords: { '': '100%' },
  });
}

export function __szBackdropHueRotate(value: unknown): Css {
  return convert(value, { scale: degrees, namespaces: ['backdrop-hue-rotate', 'hue-rotate'] });
}

export function __szBackdropOpacity(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['backdrop-opacity', 'opacity'] });
}

export function __szMaskImage(value: unknown): Css {
  return convert(value, {
    keywords: {
      radial: '',
      'linear-to-t': '',
      'linear-to-tr': '',
      'linear-to-tl': '',
      'linear-to-b': '',
      'linear-to-br': '',
      'linear-to-bl': '',
      'linear-to-r': '',
      'linear-to-l': '',
    },
  });
}

export function __szMaskPosition(value: unknown): Css {
  return convert(value, {
    keywords: {
      'top-right': 'top right',
      'bottom-right': 'bottom right',
      'bottom-left': 'bottom left',
      'top-left': 'top left',
    },
  });
}

export function __szRotate(value: unknown): Css {
  return convert(value, { scale: degrees, namespaces: ['rotate'] });
}

export function __szScale(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['scale'], keywords: { '3d': '' } });
}

export function __szScaleX(value: unknown): Css {
  return convert(value, { scale: hundredths, namespaces: ['scale'] });
}

export function __szTranslate(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['translate', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px', full: '100%', none: '0px', '3d': '' },
  });
}

export function __szTranslateX(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['translate', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px', full: '100%' },
  });
}

export function __szTranslateZ(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['translate', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px' },
  });
}

export function __szSkew(value: unknown): Css {
  return convert(value, { scale: degrees, namespaces: ['skew'] });
}

export function __szTransformOrigin(value: unknown): Css {
  return convert(value, {
    namespaces: ['transform-origin'],
    keywords: {
      'top-right': 'top right',
      'bottom-right': 'bottom right',
      'bottom-left': 'bottom left',
      'top-left': 'top left',
    },
  });
}

export function __szPerspective(value: unknown): Css {
  return convert(value, {
    namespaces: ['perspective'],
    stockNamespace: 'perspective',
    keywords: { none: 'none' },
  });
}

export function __szPerspectiveOrigin(value: unknown): Css {
  return convert(value, {
    namespaces: ['perspective-origin'],
    keywords: {
      'top-right': 'top right',
      'bottom-right': 'bottom right',
      'bottom-left': 'bottom left',
      'top-left': 'top left',
    },
  });
}

export function __szZoom(value: unknown): Css {
  return convert(value, { scale: hundredths });
}

export function __szTransitionDuration(value: unknown): Css {
  return convert(value, {
    scale: milliseconds,
    namespaces: ['transition-duration'],
    keywords: { initial: '' },
  });
}

export function __szTransitionDelay(value: unknown): Css {
  return convert(value, { scale: milliseconds, namespaces: ['transition-delay'] });
}

export function __szTransitionTimingFunction(value: unknown): Css {
  return convert(value, {
    namespaces: ['ease'],
    stockNamespace: 'ease',
    keywords: { linear: 'linear', initial: '' },
  });
}

export function __szAnimation(value: unknown): Css {
  return convert(value, {
    namespaces: ['animate'],
    stockNamespace: 'animate',
    keywords: { none: 'none' },
  });
}

export function __szAnimationDelay(value: unknown): Css {
  return convert(value, { scale: milliseconds });
}

export function __szAccentColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['accent-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent', auto: 'auto' },
  });
}

export function __szCaretColor(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['caret-color', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szCursor(value: unknown): Css {
  return convert(value, { namespaces: ['cursor'] });
}

export function __szWillChange(value: unknown): Css {
  return convert(value, { keywords: { scroll: 'scroll-position' } });
}

export function __szScrollMargin(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['scroll-margin', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px' },
  });
}

export function __szScrollPadding(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['scroll-padding', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px' },
  });
}

export function __szScrollbarThumb(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent' },
  });
}

export function __szBorderSpacing(value: unknown): Css {
  return convert(value, {
    scale: spacing,
    namespaces: ['border-spacing', 'spacing'],
    stockNamespace: 'spacing',
    keywords: { px: '1px' },
  });
}

export function __szFill(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['fill', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent', none: 'none' },
  });
}

export function __szStroke(value: unknown): Css {
  return convertColor(value, {
    namespaces: ['stroke', 'color'],
    stockNamespace: 'color',
    keywords: { current: 'currentcolor', transparent: 'transparent', none: 'none' },
  });
}

export function __szStrokeWidth(value: unknown): Css {
  return convert(value, { namespaces: ['stroke-width'] });
}
