import type { KeySpec, KeySpecs } from '../define';
import { POSITIONS, signedSpacing } from '../families';

function angle(properties: string, namespaces: string, more?: KeySpec): KeySpec {
  return { accepts: ['degrees', 'signed', 'arbitrary'], namespaces, properties, ...more };
}

function scale(properties: string, more?: KeySpec): KeySpec {
  return {
    accepts: ['percentage', 'factor', 'signed', 'arbitrary'],
    namespaces: 'scale',
    properties,
    ...more,
  };
}

function translate(properties: string, more?: KeySpec): KeySpec {
  return signedSpacing(properties, 'translate', {
    accepts: ['spacing', 'fraction', 'signed', 'arbitrary'],
    keywords: 'px full',
    ...more,
  });
}

export function transformKeys(): KeySpecs {
  return {
    rotate: angle('rotate', 'rotate', { keywords: 'none' }),
    rotateX: angle('--tw-rotate-x', 'rotate'),
    rotateY: angle('--tw-rotate-y', 'rotate'),
    rotateZ: angle('--tw-rotate-z', 'rotate'),
    rotate3d: { root: null, properties: '', legacy: true },
    scale: scale('scale', { keywords: 'none 3d', shorthands: '3d' }),
    scaleX: scale('--tw-scale-x'),
    scaleY: scale('--tw-scale-y'),
    scaleZ: scale('--tw-scale-z'),
    translate: translate('translate', { keywords: 'px full none 3d', shorthands: '3d' }),
    translateX: translate('--tw-translate-x'),
    translateY: translate('--tw-translate-y'),
    translateZ: signedSpacing('--tw-translate-z', 'translate'),
    skew: angle('--tw-skew-x --tw-skew-y', 'skew'),
    skewX: angle('--tw-skew-x', 'skew'),
    skewY: angle('--tw-skew-y', 'skew'),
    transform: {
      accepts: ['flag', 'arbitrary'],
      keywords: 'none gpu cpu',
      shorthands: 'none gpu cpu',
    },
    transformStyle: { root: 'transform', keywords: 'flat 3d' },
    transformBox: { root: 'transform', keywords: 'border content fill stroke view' },
    origin: {
      accepts: ['arbitrary'],
      keywords: POSITIONS,
      namespaces: 'transform-origin',
      properties: 'transform-origin',
      aliases: 'transformOrigin',
    },
    backface: { keywords: 'visible hidden', properties: 'backface-visibility' },
    perspective: {
      accepts: ['arbitrary'],
      keywords: 'none dramatic near normal midrange distant',
      namespaces: 'perspective',
    },
    perspectiveOrigin: {
      accepts: ['arbitrary'],
      keywords: POSITIONS,
      namespaces: 'perspective-origin',
    },
    zoom: { accepts: ['percentage', 'factor', 'arbitrary'] },
  };
}

export function transitionKeys(): KeySpecs {
  return {
    transition: {
      accepts: ['flag', 'word', 'arbitrary'],
      keywords: 'none all colors opacity shadow transform',
      properties: 'transition-property',
      aliases: 'transitionProperty',
    },
    transitionBehavior: { root: 'transition', keywords: 'normal discrete' },
    duration: {
      accepts: ['milliseconds', 'arbitrary'],
      keywords: 'initial',
      namespaces: 'transition-duration',
      properties: 'transition-duration',
      aliases: 'transitionDuration',
    },
    delay: {
      accepts: ['milliseconds', 'arbitrary'],
      namespaces: 'transition-delay',
      properties: 'transition-delay',
      aliases: 'transitionDelay',
    },
    ease: {
      accepts: ['arbitrary'],
      keywords: 'linear in out in-out initial',
      namespaces: 'ease',
      properties: 'transition-timing-function',
      aliases: 'transitionTimingFunction',
    },
    animate: {
      accepts: ['arbitrary'],
      keywords: 'none spin ping pulse bounce',
      namespaces: 'animate',
      properties: 'animation',
      aliases: 'animation',
    },
    animationDelay: { root: null, accepts: ['milliseconds', 'arbitrary'], unit: 'ms' },
  };
}
