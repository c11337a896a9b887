import type { CatalogueEntry } from './entry';

/** What compiling `tw()` for React Strict DOM or React Native finds. */
export const NATIVE_DIAGNOSTICS = {
  'unsupported-class': {
    severity: 'error',
    summary: 'The target of a `tw()` call cannot express a class, which is left out.',
  },
  'incomplete-class': {
    severity: 'warn',
    summary: 'A class in a `tw()` call lacks the class that it modifies, or loses a dark value.',
  },
  'uncompiled-call': {
    severity: 'error',
    summary: 'A use of `tw` cannot be compiled, and would throw at run time.',
  },
  'unextracted-styles': {
    severity: 'error',
    summary: "React Strict DOM's PostCSS plugin does not see a file's `tw()` calls.",
  },
} as const satisfies Record<string, CatalogueEntry>;
