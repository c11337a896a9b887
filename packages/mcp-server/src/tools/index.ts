import { configSummary } from './config-summary';
import { detectConflicts } from './detect-conflicts';
import { expand } from './expand';
import { migrate } from './migrate';
import { reverse } from './reverse';
import { themeTokens } from './theme-tokens';
import { validate } from './validate';
import { validateClasses } from './validate-classes';

export const TOOLS = [
  configSummary,
  themeTokens,
  validateClasses,
  detectConflicts,
  validate,
  expand,
  reverse,
  migrate,
];
