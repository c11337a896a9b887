export type {
  Count,
  CsszyxTodoEntry,
  CsszyxTodoMap,
  MigrateOptions,
  MigrateResult,
  Migration,
  ParseFailure,
  Position,
  Range,
  Skipped,
  UnknownClass,
} from './api';
export { printSzLine } from './print/print-sz';
export { SKIP_REASONS, type SkipReason } from './reasons';
export { migrateSource } from './scripts/migrate-source';
export { migrateHtml } from './html/migrate-html';
export { reverseHtml } from './reverse/reverse-html';
export { reverseSource } from './reverse/reverse-source';
export { reverseTemplate } from './reverse/reverse-template';
export { migrateTemplate } from './templates/migrate-template';
