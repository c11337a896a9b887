import { dirname, sep } from 'node:path';
import { textOrEmpty } from './read-text';
import { resolveStylesheet, type Resolvers } from './resolve';
import { CSS_STRING } from './without-comments';

// Comments, strings and URLs are matched only so that what they hold is passed over.
const STATEMENT = new RegExp(
  [
    String.raw`/\*[^]*?\*/`,
    CSS_STRING,
    String.raw`url\([^'")]*\)`,
    String.raw`@import\s*(?<target>${CSS_STRING})(?<conditions>(?:${CSS_STRING}|[^;{}])*)`,
    String.raw`(?<utilities>@tailwind\s+utilities\b)`,
  ].join('|'),
  'g',
);

interface Reach {
  /** Whether Tailwind writes its utilities into the stylesheet. */
  readonly hasUtilities: boolean;
  /** Every stylesheet that it imports, directly or not. */
  readonly imports: ReadonlySet<string>;
}

async function follow(path: string, css: string, resolvers: Resolvers): Promise<Reach> {
  const imports = new Set<string>();
  let hasUtilities = false;

  async function visit(file: string, text: string): Promise<void> {
    for (const { groups = {} } of text.matchAll(STATEMENT)) {
      const { target, conditions = '', utilities } = groups;
      if (utilities) hasUtilities = true;
      if (!target || /(^|\s)reference(\s|$)/.test(conditions)) continue;
      const specifier = target.slice(1, -1);
      // Known by name, so that a Tailwind which is not installed is reported as such.
      if (/^tailwindcss(\/(index|utilities)(\.css)?)?$/.test(specifier)) hasUtilities = true;
      if (/^(tailwindcss(\/|$)|https?:|data:|\/\/)/.test(specifier)) continue;
      const imported = await resolveStylesheet(specifier, dirname(file), resolvers);
      if (!imported || imported === path || imports.has(imported)) continue;
      imports.add(imported);
      await visit(imported, textOrEmpty(imported));
    }
  }

  await visit(path, css);
  return { hasUtilities, imports };
}

/** Whether Tailwind writes its utilities into this stylesheet. `@reference` does not count. */
export async function reachesTailwind(
  path: string,
  css: string,
  resolvers: Resolvers = {},
): Promise<boolean> {
  return (await follow(path, css, resolvers)).hasUtilities;
}

/** The stylesheets that reach Tailwind and are no mere part of another one, sorted. */
export async function findEntries(
  stylesheets: Iterable<string>,
  resolvers: Resolvers = {},
): Promise<string[]> {
  const reaches = new Map<string, Reach>();
  for (const path of [...stylesheets].sort()) {
    const reach = await follow(path, textOrEmpty(path), resolvers);
    if (reach.hasUtilities) reaches.set(path, reach);
  }
  const imports = (from: string, to: string): boolean =>
    reaches.get(from)?.imports.has(to) ?? false;
  const paths = [...reaches.keys()];
  return paths.filter((path) => !paths.some((by) => imports(by, path) && !imports(path, by)));
}

/** Of a project's entries, those that share the deepest folder with `file`, shallowest first. */
export function nearestEntries<Entry extends { readonly path: string }>(
  file: string,
  entries: readonly Entry[],
): Entry[] {
  if (entries.length < 2) return [...entries];
  const folders = dirname(file).split(sep);
  const ranked = entries.map((entry) => {
    const own = dirname(entry.path).split(sep);
    const fork = own.findIndex((name, index) => name !== folders[index]);
    return { entry, depth: own.length, shared: fork < 0 ? own.length : fork };
  });
  const most = Math.max(...ranked.map(({ shared }) => shared));
  return ranked
    .filter(({ shared }) => shared === most)
    .sort((a, b) => a.depth - b.depth)
    .map(({ entry }) => entry);
}
