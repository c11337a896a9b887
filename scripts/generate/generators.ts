import { diagnosticsPage } from './diagnostics-page';
import type { Generator } from './generator';
import { keyReference } from './key-reference';
import { mergeTable } from './merge-table';
import { runtimeConverters, runtimeValuesPage } from './runtime-values';
import { transformTables } from './transform-tables';
import { keyTypes } from './types/keys';
import { variantTypes } from './types/variants';

export const GENERATORS: readonly Generator[] = [
  // One line each, so that the list is easy to add to.
  diagnosticsPage,
  mergeTable,
  runtimeConverters,
  runtimeValuesPage,
  transformTables,
  keyReference,
  keyTypes,
  variantTypes,
];
