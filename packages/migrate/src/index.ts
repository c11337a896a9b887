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
export { SKIP_REASONS, type SkipReason } from './reasons';
export { migrateSource } from './scripts/migrate-source';
