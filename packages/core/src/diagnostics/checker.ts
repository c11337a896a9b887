import type { CatalogueEntry } from './entry';

/** What only the checker looks for. None of it fails a build. */
export const CHECKER_DIAGNOSTICS = {
  'duplicate-class': {
    severity: 'warn',
    summary: 'An element has the same class twice.',
  },
  'conflicting-class': {
    severity: 'warn',
    summary: 'Two classes of an element set the same CSS property, so one has no effect.',
  },
  'arbitrary-theme-value': {
    severity: 'warn',
    summary: 'A value in brackets is one that the theme already has.',
  },
  'non-canonical-class': {
    severity: 'warn',
    summary: 'Tailwind has a plainer spelling for a class. Only with the option `canonical`.',
  },
  'outside-theme': {
    severity: 'error',
    summary: 'A value does not come from the theme. Only with the option `themeOnly`.',
  },
  'dynamic-class': {
    severity: 'error',
    summary: 'A class name is put together at run time. Only with `allowDynamicClasses: false`.',
  },
  'invalid-option': {
    severity: 'error',
    summary: 'An option of the checker is unknown, or its value is of no use.',
  },
  'checker-stopped': {
    severity: 'error',
    summary: 'The process that checks files for ESLint or the editor hung, exited or failed.',
  },
} as const satisfies Record<string, CatalogueEntry>;
