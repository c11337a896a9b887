import type { CatalogueEntry } from './entry';

/** What it takes the project's Tailwind or its bundler to find. */
export const PROJECT_DIAGNOSTICS = {
  'unknown-key': {
    severity: 'error',
    summary: 'A key is no sz key and no utility of the project.',
  },
} as const satisfies Record<string, CatalogueEntry>;
