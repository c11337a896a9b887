export { CATALOGUE, type DiagnosticCode } from './diagnostics/catalogue';
export {
  createDiagnostic,
  type Diagnostic,
  type DiagnosticLevels,
  type Finding,
  type Place,
  type Severity,
  type SourceFile,
  type Span,
} from './diagnostics/diagnostic';
export { MAX_ATTRIBUTE_BYTES, MAX_DEPTH, MAX_SOURCE_BYTES } from './limits';
export type { Theme } from './theme';
