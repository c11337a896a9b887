import { resolve } from 'node:path';
import type { CheckerOptions } from '@csszyx/checker';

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

/** A flag that is not given leaves the option to the project's `package.json`. */
export function optionsOf(flags: CheckFlags, cwd: string): CheckerOptions {
  const { css, canonical, themeOnly, staticOnly, allow = [] } = flags;
  const allowedClasses = allow.flatMap((list) => list.match(/(?:\[[^\]]*\]|[^,\s])+/g) ?? []);
  return {
    cwd,
    css: css?.map((path) => resolve(cwd, path)),
    canonical,
    themeOnly,
    allowDynamicClasses: staticOnly ? false : undefined,
    validation: { allowedClasses },
  };
}
