// What compiled code imports. It may change in any release, along with the compiler.
export type { SzValue } from '@csszyx/core';
export { __szClasses, __szClassList } from './class-list';
export { __szDevelop } from './develop';
export { __szJoin } from './join';
export { __szLower } from './lower';
export { __szLayers, __szMerge } from './merge';
export { __szOpacity } from './values/color';
export * from './values/converters.generated';
export { __szStyle, __szStyleText, __szVar } from './values/style';
export { __szRaw } from './values/text';
export { __szDefine, __szv } from './variants/compiled';
