export {
  getRuntimeConfig,
  initRuntime,
  isRuntimeInitialized,
  type RuntimeConfig,
  type RuntimeOptions,
} from './config';
export * from './hydration';
export { _sz as szr, type SzInput } from './join';
export * from './lite';
export { _szMerge as szcn } from './merge';
export { szv } from './variants/szv';
export type { SzLayer, SzvFunction, VariantProps, VariantSelection } from './variants/types';
