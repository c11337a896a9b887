export type { Diagnostic, DiagnosticCode, DiagnosticLevels, SourceFile, Theme } from '@csszyx/core';
export type {
  ClassUse,
  SourceMap,
  TransformOxcResult,
  TransformSourceCodeOptions,
  TransformSourceCodeResult,
} from './api';
export * from './browser';
export { mayHoldSz } from './sites/find';
export { transformSourceCode } from './transform-babel';
export { OxcNotImplementedError, transformOxc } from './transform-oxc';
