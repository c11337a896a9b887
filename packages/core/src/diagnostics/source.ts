import type { CatalogueEntry } from './entry';

/** What the compiler finds from source text alone. */
export const SOURCE_DIAGNOSTICS = {
  'syntax-error': { severity: 'error', summary: 'A file that mentions `sz` does not parse.' },
  'file-too-large': { severity: 'error', summary: 'A source file is larger than 10 MB.' },
  'attribute-too-large': { severity: 'error', summary: 'An `sz` attribute is larger than 100 KB.' },
  'nesting-too-deep': { severity: 'error', summary: 'An sz value has more than 32 levels.' },
  'invalid-value': {
    severity: 'error',
    summary: 'A value has no meaning where it stands, such as a function or an array under a key.',
  },
  'unresolved-value': {
    severity: 'error',
    summary: 'The build cannot see what an sz value holds, so its classes may have no CSS.',
  },
  'uncertain-value': {
    severity: 'warn',
    summary: 'The build sees only part of what an sz value may hold. It is lowered at run time.',
  },
  'unsupported-runtime-value': {
    severity: 'error',
    summary: 'A value known only at run time stands where it cannot become a CSS variable.',
  },
  'unsupported-template': {
    severity: 'error',
    summary: 'An `sz` stands in a part of a template that cannot be compiled, such as Pug.',
  },
  'invalid-recovery-mode': {
    severity: 'error',
    summary: '`szRecover` is not `csr` or `dev-only`, or is known only at run time.',
  },
} as const satisfies Record<string, CatalogueEntry>;
