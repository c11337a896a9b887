import type { KeySpec } from './define';

export const POSITIONS = 'center top top-right right bottom-right bottom bottom-left left top-left';
export const OLDER_POSITIONS = 'left-top right-top left-bottom right-bottom';
export const CONTAINER_SIZES = '3xs 2xs xs sm md lg xl 2xl 3xl 4xl 5xl 6xl 7xl';

/** A key that only takes `true`. */
export function flag(properties: string, more?: KeySpec): KeySpec {
  return { accepts: ['flag'], properties, ...more };
}

export function color(root: string, properties: string, more?: KeySpec): KeySpec {
  return {
    root,
    accepts: ['color', 'arbitrary'],
    dataTypes: 'color any',
    properties,
    ...more,
    keywords: `inherit current transparent black white ${more?.keywords ?? ''}`,
    namespaces: `color ${more?.namespaces ?? ''}`,
  };
}

/** A line's width, on a root that it shares with the line's colour. */
export function lineWidth(properties: string, more?: KeySpec): KeySpec {
  return {
    accepts: ['flag', 'integer', 'arbitrary'],
    hint: 'length',
    dataTypes: 'length',
    properties,
    ...more,
  };
}

export function spacing(properties: string, namespace: string, more?: KeySpec): KeySpec {
  return {
    accepts: ['spacing', 'arbitrary'],
    keywords: 'px',
    namespaces: `${namespace} spacing`,
    properties,
    ...more,
  };
}

export function signedSpacing(properties: string, namespace: string, more?: KeySpec): KeySpec {
  return spacing(properties, namespace, { accepts: ['spacing', 'signed', 'arbitrary'], ...more });
}

/** `background-repeat` and `mask-repeat`. */
export function repeat(root: string): KeySpec {
  return {
    root,
    keywords: 'repeat no-repeat repeat-x repeat-y',
    classes: { round: `${root}-repeat-round`, space: `${root}-repeat-space` },
  };
}
