import { CHECKER_DIAGNOSTICS } from './checker';
import { NATIVE_DIAGNOSTICS } from './native';
import { PROJECT_DIAGNOSTICS } from './project';
import { SOURCE_DIAGNOSTICS } from './source';

/** Every diagnostic that csszyx can give. The codes are stable; docs/diagnostics.md lists them. */
export const CATALOGUE = {
  ...SOURCE_DIAGNOSTICS,
  ...PROJECT_DIAGNOSTICS,
  ...CHECKER_DIAGNOSTICS,
  ...NATIVE_DIAGNOSTICS,
};

export type DiagnosticCode = keyof typeof CATALOGUE;
