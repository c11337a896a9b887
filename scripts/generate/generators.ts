import { diagnosticsPage } from './diagnostics-page';
import type { Generator } from './generator';
import { keyReference } from './key-reference';
import { runtimeConverters, runtimeValuesPage } from './runtime-values';
import { stockTheme } from './stock-theme';
import { browserTables } from './tables';
import { keyTypes } from './types/keys';
import { variantTypes } from './types/variants';

export const GENERATORS: readonly Generator[] = [
  diagnosticsPage,
  runtimeConverters,
  runtimeValuesPage,
  stockTheme,
  browserTables,
  keyReference,
  keyTypes,
  variantTypes,
];
