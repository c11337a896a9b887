import type { Generator } from './generator';
import { mergeTable } from './merge-table';
import { runtimeConverters } from './runtime-values';
import { transformTables } from './transform-tables';
import { keyTypes } from './types/keys';
import { variantTypes } from './types/variants';

export const GENERATORS: readonly Generator[] = [
  // One line each, so that the list is easy to add to.
  mergeTable,
  runtimeConverters,
  transformTables,
  keyTypes,
  variantTypes,
];
