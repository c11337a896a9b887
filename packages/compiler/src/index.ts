export type {
  Diagnostic,
  DiagnosticCode,
  DiagnosticLevels,
  Place,
  SourceFile,
  Span,
  Theme,
} from '@csszyx/core';
export type {
  ClassReach,
  ClassUse,
  SourceMap,
  Spelling,
  TransformOxcResult,
  TransformSourceCodeOptions,
  TransformSourceCodeResult,
} from './api';
export * from './browser';
export type { JsxFlavor } from './jsx-flavor';
export * from './recovery';
export { mayHoldSz } from './sites/find';
export { transformSourceCode } from './transform-babel';
export { OxcNotImplementedError, transformOxc } from './transform-oxc';
