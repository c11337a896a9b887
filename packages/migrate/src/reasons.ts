import { HTML_REASONS } from './html/reasons';
import { REVERSE_REASONS } from './reverse/reasons';
import { TEMPLATE_REASONS } from './templates/reasons';

/** Each reason for leaving a site alone, with what a summary says of it. The codes are stable. */
export const SKIP_REASONS = {
  'unknown-helper': 'The classes are passed to a function that is not known to join or merge them.',
  'partial-class': 'Part of a class name is computed at run time.',
  'beside-sz': 'The classes cannot join the `sz` that the element already has.',
  'no-spelling': 'A class has no typed sz spelling that gives the same CSS in its place.',
  unproven: 'The rewrite did not compile back to the same classes.',
  ...HTML_REASONS,
  ...TEMPLATE_REASONS,
  ...REVERSE_REASONS,
} as const;

export type SkipReason = keyof typeof SKIP_REASONS;
