export { countBelow } from './count-below';
export { CATALOGUE, type DiagnosticCode } from './diagnostics/catalogue';
export {
  createDiagnostic,
  positionOf,
  type Diagnostic,
  type DiagnosticLevels,
  type Finding,
  type Place,
  type SourceFile,
  type Span,
} from './diagnostics/diagnostic';
export type { Severity } from './diagnostics/entry';
export { formatDiagnostic } from './diagnostics/format';
export { MAX_ATTRIBUTE_BYTES, MAX_DEPTH, MAX_SOURCE_BYTES } from './limits';
export { ambiguousTokens, type AmbiguousToken } from './merge/ambiguous-tokens';
export { createClassifier, type Footprint, type Slot } from './merge/classifier';
export { SEALED } from './merge/layer';
export { createMerger } from './merge/merger';
export type { DynamicProject, PortableStylesheet } from './portable-stylesheet';
export type { Theme } from './theme';
export type { SzObject, SzValue } from './types/sz';
export type { KeyRow, ValueKind, VariantRow } from './vocabulary/row';
export { VARIANTS } from './vocabulary/variants';
export { VOCABULARY } from './vocabulary/vocabulary';
export { classesOf } from './transform/classes-of';
export { keysOverrideEachOther, mayCancelOthers, takesObjectValue } from './transform/key-facts';
export {
  isValidSzProp,
  normalizeClassName,
  transform,
  type TransformResult,
} from './transform/transform';
export { nameOfKey } from './transform/kebab-case';
export { camelCase } from './vocabulary/camel-case';
export { outlineVariants, type Outline, type VariantsOutline } from './outline/outline-variants';
export { runtimeValueOf, type RuntimeValue } from './runtime-values/runtime-value';
export {
  classesToSz,
  classToSz,
  type SpelledClass,
  type SpelledClasses,
} from './inverse/classes-to-sz';
