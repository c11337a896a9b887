/** Our theme, or Tailwind's own. */
export interface Prefixed {
  readonly prefix?: string | null;
}

/** What stands before each class under a theme: `'tw:'`, or nothing. */
export function classPrefixOf({ prefix }: Prefixed): string {
  return prefix ? `${prefix}:` : '';
}
