import type { Generator } from './generator';
import { transformTables } from './transform-tables';

export const GENERATORS: readonly Generator[] = [
  // One line each, so that the list is easy to add to.
  transformTables,
];
