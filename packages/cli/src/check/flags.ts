export const FORMATS = ['text', 'json', 'github'] as const;

export type Format = (typeof FORMATS)[number];

export interface CheckFlags {
  readonly css?: string[];
  readonly pattern?: string[];
  readonly ignore?: string[];
  readonly format?: Format;
  readonly json?: boolean;
  readonly maxWarnings?: number;
  readonly fix?: boolean;
  readonly fixNearest?: boolean;
  readonly dryRun?: boolean;
  readonly canonical?: boolean;
  readonly themeOnly?: boolean;
  readonly staticOnly?: boolean;
  readonly allow?: string[];
}
