/** Each reason for leaving a site alone, with what a summary says of it. The codes are stable. */
export const SKIP_REASONS = {
  unproven: 'The rewrite did not compile back to the same classes.',
} as const;

export type SkipReason = keyof typeof SKIP_REASONS;
