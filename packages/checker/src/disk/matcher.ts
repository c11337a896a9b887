import picomatch from 'picomatch';

/** A glob with no slash matches at any depth, and one that matches a folder matches all in it. */
export function matcher(lists: readonly string[]): (name: string) => boolean {
  const globs = lists
    // The commas of `*.{js,ts}` do not part globs.
    .flatMap((list) => list.match(/(?:\{[^}]*\}|[^,])+/g) ?? [])
    .map((glob) => glob.trim().replace(/\/$/, ''))
    .filter(Boolean)
    .map((glob) => (glob.includes('/') ? glob : `**/${glob}`))
    .flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(globs, { dot: true });
  return (name) => matches(name);
}
