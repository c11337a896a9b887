export { colors } from './colors';
export { complete } from './complete';
export { hover } from './hover';
export type { Color, Completion, Completions, Hover, Swatch } from './results';
