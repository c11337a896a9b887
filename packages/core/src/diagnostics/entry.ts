export interface CatalogueEntry {
  readonly severity: 'error' | 'warn';
  /** When it is given, for the docs. */
  readonly summary: string;
}
