export type Severity = 'error' | 'warn';

export interface CatalogueEntry {
  readonly severity: Severity;
  /** When it is given, for the docs. */
  readonly summary: string;
}
