/** `!-mt-[3px]/50` is `!`, `-mt-[3px]`, `/50` and no `after`. */
export interface UtilityParts {
  readonly before: string;
  readonly base: string;
  readonly modifier: string;
  readonly after: string;
}

export function partsOf(utility: string): UtilityParts {
  const before = utility.startsWith('!') ? '!' : '';
  const after = utility.length > 1 && utility.endsWith('!') ? '!' : '';
  const rest = utility.slice(before.length, utility.length - after.length);
  const modifier = /\/(?:[\w.%-]+|\[[^[\]]*\]|\([^()]*\))$/.exec(rest)?.[0] ?? '';
  return { before, base: rest.slice(0, rest.length - modifier.length), modifier, after };
}

export function withBase({ before, modifier, after }: UtilityParts, base: string): string {
  return before + base + modifier + after;
}

/** `w-[3px]` is `w` and `3px`; `bg-(color:--x)` is `bg` and `var(--x)`. */
export function arbitraryOf(base: string): { root: string; value: string } | undefined {
  const [, root, bracket, inner = ''] =
    /^([\w@-]+?)-([[(])(?:[a-z-]+:)?(.+)[\])]$/s.exec(base) ?? [];
  if (root === undefined) return undefined;
  return { root, value: bracket === '(' ? `var(${inner})` : inner.replace(/(?<!\\)_/g, ' ') };
}
